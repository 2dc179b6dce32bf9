package nullcone.fluid.riemann;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import nullcone.eos.IdealGas;
import nullcone.fluid.FaceState;
import nullcone.fluid.Primitives;
import nullcone.fluid.RiemannProblems;
import nullcone.fluid.RiemannSolver;

/** The flux of the exact solution on the face, for an ideal gas and a face at rest in flat space. One thread owns it. */
public final class Godunov implements RiemannSolver {
    private final double gamma;
    private final Primitives onFace;
    private final FaceState state;
    private final double[] flat;

    public Godunov(IdealGas gas, int rowLength) {
        gamma = gas.gamma();
        onFace = new Primitives(rowLength, gas);
        state = new FaceState(rowLength);
        flat = new double[rowLength];
        Arrays.fill(flat, 1);
    }

    @Override
    public void solve(RiemannProblems problems, int end) {
        for (int i = FIRST; i < end; i++) {
            GasState left = gas(problems.left, i);
            GasState right = gas(problems.right, i);
            (left.equals(right) ? left : new ExactRiemann(left, right, gamma).at(0)).store(onFace, i);
        }
        state.set(problems.frame(), onFace, 0, flat, 0, end);
        state.findCurrents(problems.frame(), false, end);
        for (int c : problems.components) {
            for (int i = FIRST; i < end; i++) {
                problems.flux[c][i] = state.flux[c][i] - problems.faceSpeed[i] * state.conserved[c][i];
            }
        }
    }

    private static GasState gas(FaceState side, int i) {
        double pressure = Math.max(side.pressure(i), Double.MIN_NORMAL * side.density(i));
        return new GasState(side.density(i), pressure, Math.log(side.m[i] / side.w[i]) / 2, side.t[i]);
    }
}
