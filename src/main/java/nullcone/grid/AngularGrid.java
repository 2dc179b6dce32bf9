package nullcone.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import nullcone.numerics.GaussLegendre;
import nullcone.numerics.Legendre;
import nullcone.numerics.Rows;
import nullcone.numerics.Simd;

/** The rays of a cone: Gauss–Legendre nodes in y = −cos θ, with spectral calculus on them. */
public final class AngularGrid {
    public final int rays;
    public final double[] y;
    public final double[] weight;

    /** S = 1 − y². */
    public final double[] sinSquared;

    public AngularGrid(int rays) {
        this.rays = rays;
        GaussLegendre rule = new GaussLegendre(rays);
        y = IntStream.range(0, rays).mapToDouble(rule::node).toArray();
        weight = IntStream.range(0, rays).mapToDouble(rule::weight).toArray();
        sinSquared = Arrays.stream(y).map(node -> 1 - node * node).toArray();
    }

    /** The highest multipole whose harmonics the quadrature keeps orthogonal. */
    public int highestMultipole() {
        return rays - 1;
    }

    /** The mean over the sphere. */
    public double mean(double[] values) {
        return Rows.dot(weight, values, 0) / 2;
    }

    /** harmonics[ℓ][j] is the spin-th derivative of Pℓ on ray j. */
    public double[][] harmonics(int spin) {
        double[][] harmonics = new double[rays][rays];
        for (int j = 0; j < rays; j++) {
            double[] onRay = Legendre.derivatives(highestMultipole(), spin, y[j]);
            for (int l = 0; l < rays; l++) {
                harmonics[l][j] = onRay[l];
            }
        }
        return harmonics;
    }

    /** Row ℓ takes values on the rays to the coefficient of that row of {@link #harmonics}. */
    public double[][] analysis(int spin) {
        double[][] analysis = harmonics(spin);
        for (int l = spin; l < rays; l++) {
            for (int j = 0; j < rays; j++) {
                analysis[l][j] *= weight[j] * Math.pow(sinSquared[j], spin) / Legendre.squaredNorm(l, spin);
            }
        }
        return analysis;
    }

    /** The matrix of the derivative of that order in y. */
    public double[][] derivative(int order) {
        return synthesis(harmonics(order), analysis(0), highestMultipole());
    }

    /** The matrix that keeps the multipoles up to highest of a field of that spin. */
    public double[][] projection(int spin, int highest) {
        return synthesis(harmonics(spin), analysis(spin), highest);
    }

    /** The matrix of the integral from the equator to each ray. */
    public double[][] integralFromEquator() {
        double[][] integrals = new double[rays][rays];
        double[] equator = Legendre.derivatives(rays, 0, 0);
        for (int j = 0; j < rays; j++) {
            double[] p = Legendre.derivatives(rays, 0, y[j]);
            integrals[0][j] = y[j];
            for (int l = 1; l < rays; l++) {
                integrals[l][j] = (p[l + 1] - equator[l + 1] - p[l - 1] + equator[l - 1]) / (2 * l + 1);
            }
        }
        return synthesis(integrals, analysis(0), highestMultipole());
    }

    /** Weights for the value at any y. */
    public double[] interpolation(double at) {
        // The barycentric form, whose weights are known for these nodes.
        double[] weights = new double[rays];
        double sum = 0;
        for (int j = 0; j < rays; j++) {
            weights[j] =
                    (j % 2 == 0 ? 1 : -1) * Math.sqrt(sinSquared[j] * weight[j]) / (at == y[j] ? Simd.TINY : at - y[j]);
            sum += weights[j];
        }
        for (int j = 0; j < rays; j++) {
            weights[j] /= sum;
        }
        return weights;
    }

    private double[][] synthesis(double[][] basis, double[][] analysis, int highest) {
        double[][] matrix = new double[rays][rays];
        for (int j = 0; j < rays; j++) {
            for (int l = 0; l <= highest; l++) {
                for (int m = 0; m < rays; m++) {
                    matrix[j][m] += basis[l][j] * analysis[l][m];
                }
            }
        }
        return matrix;
    }
}
