package nullcone.eos;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.OptionalDouble;
import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.Simd;

/** p = (Γ − 1) ρε, with 1 < Γ ≤ 2. */
public record IdealGas(double gamma) implements EquationOfState {
    /** p/ρ that is cold for every purpose, and still above the rounding of the recovery. */
    private static final double COLD = 1e-14;

    /** (1 + Γε)(1 + (2 − Γ)ε) = AB, and ρ = h/A. */
    @Override
    public void recover(Invariants given, Thermodynamics cells, int row, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector invariant = load(given.a, i);
            DoubleVector excess = invariant.mul(load(given.b, i)).sub(1);
            DoubleVector heat = Simd.max(excess, splat(0));
            DoubleVector root = heat.mul(gamma * (2 - gamma)).add(1).sqrt().add(1);
            DoubleVector density = heat.mul(gamma).add(root).div(root.mul(invariant));
            density.intoArray(cells.density, row + i);
            density.mul(excess.div(root)).mul(gamma - 1).intoArray(cells.pressure, row + i);
        }
    }

    @Override
    public void complete(Thermodynamics cells, int k) {
        // The constant Γ already says everything.
    }

    @Override
    public double coldPressure(double density) {
        return COLD * density;
    }

    @Override
    public OptionalDouble constantGamma() {
        return OptionalDouble.of(gamma);
    }
}
