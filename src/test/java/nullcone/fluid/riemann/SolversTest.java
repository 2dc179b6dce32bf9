package nullcone.fluid.riemann;

import static nullcone.numerics.Rows.FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.eos.IdealGas;
import nullcone.fluid.Conserved;
import nullcone.fluid.FaceState;
import nullcone.fluid.Frame;
import nullcone.fluid.Primitives;
import nullcone.fluid.RiemannProblems;
import nullcone.fluid.RiemannSolver;
import nullcone.numerics.Rows;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

class SolversTest {
    private static final int LENGTH = Rows.length(1);
    private static final IdealGas GAS = new IdealGas(1.5);
    private static final double[] FLAT =
            DoubleStream.generate(() -> 1).limit(LENGTH).toArray();

    private static double[] randomState(SplittableRandom random) {
        double density = Math.pow(10, random.nextDouble(-1, 1));
        return new double[] {
            density,
            density * Math.pow(10, random.nextDouble(-2, 1)),
            random.nextDouble(-1, 1),
            random.nextDouble(-1.5, 1.5)
        };
    }

    private static Primitives row(double[] state) {
        Primitives row = new Primitives(LENGTH, GAS);
        new GasState(state[0], state[1], state[2], state[3]).store(row, FIRST);
        return row;
    }

    private static FaceState side(Frame frame, double[] state) {
        FaceState side = new FaceState(LENGTH);
        side.set(frame, row(state), 0, FLAT, 0, FIRST + 1);
        side.findCurrents(frame, false, FIRST + 1);
        return side;
    }

    private static RealVector vector(double[][] rows, int from) {
        return MatrixUtils.createRealVector(
                IntStream.range(from, from + 4).mapToDouble(c -> rows[c][FIRST]).toArray());
    }

    private static RealVector flux(RiemannSolver solver, Frame frame, double[] left, double[] right, double faceSpeed) {
        RiemannProblems problems = new RiemannProblems(LENGTH, new int[] {0, 1, 2, 3});
        problems.pose(frame, row(left), 0, row(right), FLAT, 0, FIRST + 1);
        problems.faceSpeed[FIRST] = faceSpeed;
        solver.solve(problems, FIRST + 1);
        return vector(problems.flux, 0);
    }

    /** ∂F/∂U by central differences in the primitives. */
    private static RealMatrix jacobian(Frame frame, double[] state) {
        RealMatrix ofState = MatrixUtils.createRealMatrix(4, 4);
        RealMatrix ofFlux = MatrixUtils.createRealMatrix(4, 4);
        for (int n = 0; n < 4; n++) {
            double[] above = state.clone();
            double[] below = state.clone();
            above[n] += 1e-5 * (n < 2 ? state[n] : 1);
            below[n] -= 1e-5 * (n < 2 ? state[n] : 1);
            ofState.setColumnVector(
                    n, vector(side(frame, above).conserved, 0).subtract(vector(side(frame, below).conserved, 0)));
            ofFlux.setColumnVector(n, vector(side(frame, above).flux, 0).subtract(vector(side(frame, below).flux, 0)));
        }
        return ofFlux.multiply(MatrixUtils.inverse(ofState));
    }

    /** The two acoustic waves, and the two that move with the fluid, must add up to the Jacobian. */
    @Property(seed = "4", tries = 300)
    void theCharacteristicDecompositionIsThatOfTheNumericalJacobian(@ForAll long seed, @ForAll Frame frame) {
        double[] state = randomState(new SplittableRandom(seed));
        FaceState side = side(frame, state);
        RealMatrix jacobian = jacobian(frame, state);
        double tolerance = 1e-6 * jacobian.getNorm();
        double flow = side.flux[Conserved.D][FIRST] / side.conserved[Conserved.D][FIRST];
        RealMatrix rebuilt = MatrixUtils.createRealIdentityMatrix(4).scalarMultiply(flow);
        for (double[] speed : List.of(side.slowest, side.fastest)) {
            double[][] rows = new double[2 * Conserved.COMPONENTS + 1][LENGTH];
            AcousticWave.eigenvectors(frame, side, speed, rows, FIRST + 1);
            RealVector right = vector(rows, AcousticWave.RIGHT);
            RealVector left = vector(rows, AcousticWave.LEFT);
            assertThat(jacobian.operate(right).getDistance(right.mapMultiply(speed[FIRST])))
                    .isLessThan(tolerance * right.getNorm());
            assertThat(jacobian.preMultiply(left).getDistance(left.mapMultiply(speed[FIRST])))
                    .isLessThan(tolerance * left.getNorm());
            assertThat(left.dotProduct(right)).isCloseTo(1, within(1e-10));
            rebuilt = rebuilt.add(right.outerProduct(left).scalarMultiply(speed[FIRST] - flow));
        }
        assertThat(rebuilt.subtract(jacobian).getNorm()).isLessThan(tolerance);
    }

    @Property(seed = "5", tries = 200)
    void everySolverGivesAUniformGasItsOwnFlux(@ForAll long seed, @ForAll Frame frame) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] state = randomState(random);
        double faceSpeed = random.nextDouble(-1, 2);
        RealVector expected = ownFlux(frame, state, faceSpeed);
        for (RiemannSolver solver : List.of(new Hlle(), new Hllc(), new Marquina())) {
            assertThat(flux(solver, frame, state, state, faceSpeed).getDistance(expected))
                    .isLessThan(1e-11 * expected.getNorm());
        }
    }

    @Property(seed = "6", tries = 200)
    void hllcLetsAContactPassUnsmeared(@ForAll long seed, @ForAll boolean onCone) {
        SplittableRandom random = new SplittableRandom(seed);
        Frame frame = onCone ? Frame.CONE_RADIAL : Frame.CONSTANT_TIME;
        double[] left = randomState(random);
        double[] right = {random.nextDouble(0.1, 10), left[1], left[2], random.nextDouble(-1, 1)};
        double faceSpeed = onCone ? 1 : 0;
        RealVector upwind = ownFlux(frame, left[2] > 0 ? left : right, faceSpeed);
        assertThat(flux(new Hllc(), frame, left, right, faceSpeed).getDistance(upwind))
                .as(frame + Arrays.toString(left) + Arrays.toString(right))
                .isLessThan(1e-10 * upwind.getNorm());
    }

    private static RealVector ownFlux(Frame frame, double[] state, double faceSpeed) {
        FaceState side = side(frame, state);
        return vector(side.flux, 0).subtract(vector(side.conserved, 0).mapMultiply(faceSpeed));
    }
}
