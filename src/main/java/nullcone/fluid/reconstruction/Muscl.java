package nullcone.fluid.reconstruction;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import nullcone.fluid.Reconstruction;
import nullcone.numerics.Simd;

/**
 * A straight line in each cell, with the slope
 *
 * <pre>minmod( θ d₋, (d₋ + d₊) / 2, θ d₊ )</pre>
 *
 * @param steepness θ: 1 is the minmod limiter, and 2 the monotonised central one
 */
public record Muscl(double steepness) implements Reconstruction {
    @Override
    public void edges(double[] cells, double[] scale, int row, int stride, double[] lower, double[] upper, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector centre = load(cells, row + i);
            DoubleVector below = centre.sub(load(cells, row + i - stride));
            DoubleVector above = load(cells, row + i + stride).sub(centre);
            DoubleVector slope = slopeLanes(below, above, steepness);
            Simd.addScaled(centre, -0.5, slope).intoArray(lower, i);
            Simd.addScaled(centre, 0.5, slope).intoArray(upper, i);
        }
    }

    static DoubleVector slopeLanes(DoubleVector below, DoubleVector above, double steepness) {
        DoubleVector steepest = gentlerLanes(below, above).mul(steepness);
        return gentlerLanes(below.add(above).mul(0.5), steepest)
                .blend(0, below.mul(above).lt(0));
    }

    /** Whichever is nearer to zero. */
    static DoubleVector gentlerLanes(DoubleVector a, DoubleVector b) {
        return a.blend(b, b.abs().lt(a.abs()));
    }

    @Override
    public int order() {
        return 2;
    }
}
