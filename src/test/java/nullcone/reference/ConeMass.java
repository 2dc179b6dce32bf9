package nullcone.reference;

import static java.lang.Math.PI;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The Bondi mass of a first cone, from the hypersurface equations in their tensor form for the metric h_AB of the spheres, as
 * Winicour's review has them. The angle θ runs over both sides of the axis, so that Fourier series give its derivatives. The
 * mass is the limit of the Hawking mass.
 */
public final class ConeMass {
    private static final int POINTS = 96;
    private static final double PULSE_ENDS = 10;
    private static final double SMALL = 1e-3;

    private final DoubleBinaryOperator plus;
    private final DoubleBinaryOperator cross;
    private final StaticStar star;
    private final double[] theta = each(j -> 2 * PI * (j + 0.5) / POINTS);
    private final double[] sin = each(j -> Math.sin(theta[j]));

    /** What the value at one point adds to the derivative at each. */
    private final double[][] stencils = IntStream.range(0, POINTS)
            .mapToObj(j -> each(k -> k == j ? 0 : Math.pow(-1, k - j) / (2 * Math.tan(PI * (k - j) / POINTS))))
            .toArray(double[][]::new);

    private ConeMass(DoubleBinaryOperator plus, DoubleBinaryOperator cross, StaticStar star) {
        this.plus = plus;
        this.cross = cross;
        this.star = star;
    }

    /** The shipped pulse, as a function of r and y. */
    public static DoubleBinaryOperator pulse(double amplitude, double centre, double y0) {
        return (r, y) -> amplitude * Math.exp(-2 * (r - centre) * (r - centre) - 4 * (y - y0) * (y - y0));
    }

    /** For γ / sin²θ and χ. The star may be null, and has the density and the u_r that it has at rest without them. */
    public static double of(DoubleBinaryOperator plus, DoubleBinaryOperator cross, StaticStar star) {
        return new ConeMass(plus, cross, star).limit();
    }

    private double limit() {
        Ode equations = this::slope;
        double[] y = new double[5 * POINTS];
        double surface = star == null ? PULSE_ENDS / 2 : star.radius();
        y = equations.solve(1e-6, surface, 400, 1, y);
        y = equations.solve(surface, PULSE_ENDS, 200, 1, y);
        Ode inLogarithm = (x, now) -> Ode.moved(new double[now.length], slope(Math.exp(x), now), Math.exp(x));
        double[] masses = new double[3];
        for (int n = 0; n < masses.length; n++) {
            double to = 200 << n;
            y = inLogarithm.solve(Math.log(n == 0 ? PULSE_ENDS : to / 2), Math.log(to), n == 0 ? 400 : 100, 1, y);
            masses[n] = hawkingMass(to, y);
        }
        return (masses[0] - 6 * masses[1] + 8 * masses[2]) / 3;
    }

    /** h_θθ, h_θφ and h_φφ. */
    private double[][] sphere(double r) {
        double[][] h = new double[3][POINTS];
        for (int j = 0; j < POINTS; j++) {
            double y = -Math.cos(theta[j]);
            double stretch = Math.exp(2 * sin[j] * sin[j] * plus.applyAsDouble(r, y));
            double shift = 2 * cross.applyAsDouble(r, y) * sin[j];
            h[2][j] = sin[j] * sin[j] / stretch;
            h[1][j] = h[2][j] * shift;
            h[0][j] = stretch + h[1][j] * shift;
        }
        return h;
    }

    /** The state is β, Q_θ, Q_φ, U^θ and V − r on all points, with Q_A = r⁴ exp(−2β) h_AB U^B_r. */
    private double[] slope(double r, double[] state) {
        double[] beta = part(state, 0);
        double[] qTheta = part(state, 1);
        double[] qPhi = part(state, 2);
        double[][] h = sphere(r);
        double[][][] near =
                IntStream.of(-2, -1, 1, 2).mapToObj(n -> sphere(r + n * SMALL)).toArray(double[][][]::new);
        double[][] rate = new double[3][];
        double[][] turn = new double[3][];
        for (int n = 0; n < 3; n++) {
            int c = n;
            rate[c] = each(j -> (near[0][c][j] - near[3][c][j] + 8 * (near[2][c][j] - near[1][c][j])) / (12 * SMALL));
            turn[c] = derivative(h[c]);
        }
        double[][] inverse = {
            each(j -> h[2][j] / (sin[j] * sin[j])),
            each(j -> -h[1][j] / (sin[j] * sin[j])),
            each(j -> h[0][j] / (sin[j] * sin[j]))
        };
        double inertia = star == null ? 0 : star.at(r, star.matter::inertia);
        double pressure = star == null ? 0 : star.at(r, star.matter::pressure);
        double radial = star == null ? 0 : inertia / (1 - 2 * star.massWithin(r) / r);

        double[] betaRate = each(j -> r / 16 * trace(inverse, rate, rate, j) + 2 * PI * r * radial);
        double[] betaTurn = derivative(beta);
        double[] betaMixed = derivative(betaRate);
        double[] shearTheta = divergence(each(j -> inverse[0][j] * rate[0][j] + inverse[1][j] * rate[1][j]));
        double[] shearPhi = divergence(each(j -> inverse[0][j] * rate[1][j] + inverse[1][j] * rate[2][j]));
        double[] raised = each(j -> inverse[0][j] * qTheta[j] + inverse[1][j] * qPhi[j]);
        double[] shiftRate = each(j -> Math.exp(2 * beta[j]) * raised[j] / Math.pow(r, 4));
        double[] shift = part(state, 3);
        double[] spreading = divergence(each(j -> r * r * shiftRate[j] + 4 * r * shift[j]));
        double[] laplacian = divergence(each(j -> inverse[0][j] * betaTurn[j]));
        double[] curvature = divergence(each(j -> -turn[2][j] / (sin[j] * sin[j])));
        double[][] slopes = {
            betaRate,
            each(j -> r * r * (2 * betaMixed[j] - shearTheta[j] + trace(inverse, rate, turn, j) / 2)
                    - 4 * r * betaTurn[j]),
            each(j -> -r * r * shearPhi[j]),
            shiftRate,
            each(j -> {
                double squared =
                        raised[j] * qTheta[j] + (inverse[1][j] * qTheta[j] + inverse[2][j] * qPhi[j]) * qPhi[j];
                double source = curvature[j] / 2
                        - laplacian[j]
                        - inverse[0][j] * betaTurn[j] * betaTurn[j]
                        - squared / (4 * Math.pow(r, 4))
                        - 4 * PI * r * r * (inertia - 2 * pressure);
                return Math.exp(2 * beta[j]) * source + spreading[j] / 2 - 1;
            })
        };
        return Arrays.stream(slopes).flatMapToDouble(Arrays::stream).toArray();
    }

    /** h^AB a_BC h^CD b_DA. */
    private static double trace(double[][] inverse, double[][] a, double[][] b, int j) {
        double sum = 0;
        for (int n = 0; n < 16; n++) {
            int[] index = {n & 1, (n >> 1) & 1, (n >> 2) & 1, n >> 3};
            sum += inverse[index[0] + index[1]][j]
                    * a[index[1] + index[2]][j]
                    * inverse[index[2] + index[3]][j]
                    * b[index[3] + index[0]][j];
        }
        return sum;
    }

    /** By Fejér's rule over the half of the points that covers the sphere once. */
    private double hawkingMass(double r, double[] state) {
        double[] beta = part(state, 0);
        double[] spreading = divergence(part(state, 3));
        double mean = 0;
        for (int j = 0; j < POINTS / 2; j++) {
            double weight = 1;
            for (int k = 1; k < POINTS / 4; k++) {
                weight -= 2 * Math.cos(2 * k * theta[j]) / (4 * k * k - 1);
            }
            mean += 2 * weight / POINTS * Math.exp(-2 * beta[j]) * (r + state[4 * POINTS + j] - r * r * spreading[j]);
        }
        return (r - mean) / 2;
    }

    /** Of a vector with this component along θ. */
    private double[] divergence(double[] component) {
        double[] slope = derivative(each(j -> sin[j] * component[j]));
        return each(j -> slope[j] / sin[j]);
    }

    private double[] derivative(double[] values) {
        double[] slope = new double[POINTS];
        for (int j = 0; j < POINTS; j++) {
            double value = values[j];
            double[] weights = stencils[j];
            for (int k = 0; k < POINTS; k++) {
                slope[k] += weights[k] * value;
            }
        }
        return slope;
    }

    private static double[] part(double[] state, int n) {
        return Arrays.copyOfRange(state, n * POINTS, (n + 1) * POINTS);
    }

    private static double[] each(IntToDoubleFunction value) {
        double[] values = new double[POINTS];
        Arrays.setAll(values, value);
        return values;
    }
}
