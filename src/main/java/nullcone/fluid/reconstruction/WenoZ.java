package nullcone.fluid.reconstruction;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.fluid.Reconstruction;
import nullcone.numerics.Simd;

/**
 * Fifth-order WENO with the weights of Borges et al. (2008): three parabolas, weighted by
 *
 * <pre>α_k = d_k [ 1 + ( |β₀ − β₂| / (β_k + ε) )² ]      d = (1, 10, 5) / 16</pre>
 */
public final class WenoZ implements Reconstruction {
    /**
     * Steps below this share of the scale count as smooth. Without it the weights stray wherever the
     * slope and the curvature vanish together, and fill a gentle wave with high multipoles.
     */
    private static final double GENTLE = 0.01;

    /** Bounds the weights where there is no scale. */
    private static final double LEAST_SHARE_OF_ROUGHNESS = 1e-20;

    @Override
    public void edges(double[] cells, double[] scale, int row, int stride, double[] lower, double[] upper, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector centre = load(cells, k);
            DoubleVector below = load(cells, k - stride);
            DoubleVector above = load(cells, k + stride);
            DoubleVector d0 = below.sub(load(cells, k - 2 * stride));
            DoubleVector d1 = centre.sub(below);
            DoubleVector d2 = above.sub(centre);
            DoubleVector d3 = load(cells, k + 2 * stride).sub(above);

            DoubleVector gentle = load(scale, k).mul(2 * GENTLE);
            DoubleVector c0 = d1.sub(d0);
            DoubleVector c1 = d2.sub(d1);
            DoubleVector c2 = d3.sub(d2);
            DoubleVector b0 = roughnessLanes(c0, Simd.addScaled(c0, 2, d1));
            DoubleVector b1 = roughnessLanes(c1, d1.add(d2));
            DoubleVector b2 = roughnessLanes(c2, Simd.addScaled(c2, -2, d2));
            DoubleVector tau = b0.sub(b2).abs();
            DoubleVector least = Simd.addScaled(gentle.fma(gentle, splat(Simd.TINY)), LEAST_SHARE_OF_ROUGHNESS, tau);
            DoubleVector a0 = weightLanes(tau, b0.add(least));
            DoubleVector a1 = weightLanes(tau, b1.add(least));
            DoubleVector a2 = weightLanes(tau, b2.add(least));

            // The edges are those of the middle parabola, plus what the outer two have more, by their weights.
            DoubleVector first = a0.mul(c0.sub(c1));
            DoubleVector last = a2.mul(c1.sub(c2));
            DoubleVector rise =
                    Simd.addScaled(first, 5.0 / 3, last).div(Simd.addScaled(Simd.addScaled(a0, 5, a2), 10, a1));
            DoubleVector fall =
                    Simd.addScaled(last, 5.0 / 3, first).div(Simd.addScaled(Simd.addScaled(a2, 5, a0), 10, a1));
            Simd.addScaled(centre, 1.0 / 8, Simd.addScaled(d1, 3, d2.add(rise))).intoArray(upper, i);
            Simd.addScaled(centre, -1.0 / 8, Simd.addScaled(d2, 3, d1.add(fall)))
                    .intoArray(lower, i);
        }
    }

    private static DoubleVector roughnessLanes(DoubleVector curvature, DoubleVector twiceSlope) {
        return Simd.addScaled(twiceSlope.mul(twiceSlope), 13.0 / 3, curvature.mul(curvature));
    }

    private static DoubleVector weightLanes(DoubleVector tau, DoubleVector roughness) {
        DoubleVector ratio = tau.div(roughness);
        return ratio.fma(ratio, splat(1));
    }

    @Override
    public int order() {
        return 5;
    }
}
