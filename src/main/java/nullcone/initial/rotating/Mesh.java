package nullcone.initial.rotating;

import java.util.Arrays;
import java.util.stream.IntStream;
import nullcone.numerics.GaussLegendre;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Rows;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The points on which a stationary star is found. They are even in s = R / (R + R_e) out to infinity, so the equator of
 * the star is the middle one, and lie on Gauss–Legendre rays of one hemisphere. A field is [ray][point], and an even
 * polynomial in Y = −cos ϑ. Lengths are in units of R_e.
 */
final class Mesh {
    final int intervals;
    final int rays;
    final int equator;
    final double[] y;

    /** They add up to 1. */
    final double[] weight;

    /** From the rays to the coefficients of T₀(Y), T₂(Y) and so on. */
    final double[][] toChebyshev;

    final double[][] derivative;

    Mesh(int intervals, int rays) {
        this.intervals = intervals;
        this.rays = rays;
        equator = intervals / 2;
        GaussLegendre rule = new GaussLegendre(2 * rays);
        y = IntStream.range(rays, 2 * rays).mapToDouble(rule::node).toArray();
        weight = IntStream.range(rays, 2 * rays).mapToDouble(rule::weight).toArray();
        toChebyshev = inverse(harmonics(2));
        double[][] slopes = new double[rays][rays];
        for (int j = 0; j < rays; j++) {
            double angle = Math.acos(y[j]);
            Arrays.setAll(slopes[j], n -> 2 * n * Math.sin(2 * n * angle) / Math.sin(angle));
        }
        derivative = times(slopes, toChebyshev);
    }

    double s(int point) {
        return (double) point / intervals;
    }

    double radius(int point) {
        return (double) point / (intervals - point);
    }

    double[][] newField() {
        return new double[rays][intervals + 1];
    }

    /** The even harmonics of the sphere in a space of that dimension, which are Gegenbauer's polynomials, as [ray][ℓ/2]. */
    double[][] harmonics(int dimension) {
        double[][] harmonics = new double[rays][rays];
        for (int j = 0; j < rays; j++) {
            // Each is 1 on the axis.
            double below = 1;
            double here = y[j];
            harmonics[j][0] = 1;
            for (int l = 1; l < 2 * rays - 2; l++) {
                double next = ((2 * l + dimension - 2) * y[j] * here - l * below) / (l + dimension - 2);
                below = here;
                here = next;
                harmonics[j][(l + 1) / 2] = l % 2 == 1 ? here : harmonics[j][(l + 1) / 2];
            }
        }
        return harmonics;
    }

    /** A field along the axis. */
    double[] onAxis(double[][] field) {
        return along(field, 1);
    }

    double[] onEquator(double[][] field) {
        return along(field, -1);
    }

    private double[] along(double[][] field, int sign) {
        double[][] chebyshev = {
            IntStream.range(0, rays).mapToDouble(n -> n % 2 == 0 ? 1 : sign).toArray()
        };
        return times(times(chebyshev, toChebyshev), field)[0];
    }

    /** A row at any radius. */
    double interpolate(double[] row, double radius) {
        double place = intervals * radius / (1 + radius);
        int first = Math.max(0, Math.min((int) place - 1, intervals - 3));
        return Rows.dot(Lagrange.value(new double[] {0, 1, 2, 3}, place - first), row, first);
    }

    /** R ∂/∂R of a row, between its ends. */
    double logSlope(double[] row, int point) {
        return 0.5 * point * (1 - s(point)) * (row[point + 1] - row[point - 1]);
    }

    static double[][] times(double[][] matrix, double[][] rows) {
        double[][] product = new double[matrix.length][rows[0].length];
        for (int j = 0; j < matrix.length; j++) {
            int m = 0;
            for (; m + 3 < rows.length; m += 4) {
                addFour(product[j], matrix[j], rows, m);
            }
            for (; m < rows.length; m++) {
                addScaled(product[j], matrix[j][m], rows[m]);
            }
        }
        return product;
    }

    private static void addScaled(double[] sum, double weight, double[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    /** Four rows at once, since the time goes into loading and storing the sum. */
    private static void addFour(double[] sum, double[] weights, double[][] rows, int m) {
        double a = weights[m];
        double b = weights[m + 1];
        double c = weights[m + 2];
        double d = weights[m + 3];
        double[] first = rows[m];
        double[] second = rows[m + 1];
        double[] third = rows[m + 2];
        double[] fourth = rows[m + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] + a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }

    static double[][] inverse(double[][] matrix) {
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0)
                .getSolver()
                .getInverse()
                .getData();
    }
}
