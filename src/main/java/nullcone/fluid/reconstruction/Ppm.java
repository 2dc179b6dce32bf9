package nullcone.fluid.reconstruction;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import nullcone.fluid.Reconstruction;
import nullcone.numerics.Simd;

/**
 * The piecewise parabolic method of Colella and Woodward (1984), for point values. With s the
 * monotonised central slopes, a face has the value
 *
 * <pre>(a_i + a_{i+1}) / 2 − (s_{i+1} − s_i) / 8</pre>
 *
 * and an edge is then pulled in until the parabola through the cell is monotone. That would flatten every smooth
 * extremum, the centre of a star among them. Colella and Sekora (2008) know one by three second differences of one
 * sign. Here an edge may move by half the least of them, towards the polynomial through five cells.
 */
public final class Ppm implements Reconstruction {
    /** A parabola is monotone while neither edge is more than this much farther out than the other. */
    private static final double MOST_LOPSIDED = 3;

    @Override
    public void edges(double[] cells, double[] scale, int row, int stride, double[] lower, double[] upper, int end) {
        rises(cells, row, -stride, lower, end);
        rises(cells, row, stride, upper, end);
        makeMonotone(cells, row, lower, upper, end);
        restoreCurvature(cells, row, stride, lower, upper, end);
    }

    /** The face towards the neighbour at stride, less the cell. */
    private static void rises(double[] cells, int row, int stride, double[] out, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector behind = load(cells, k).sub(load(cells, k - stride));
            DoubleVector across = load(cells, k + stride).sub(load(cells, k));
            DoubleVector ahead = load(cells, k + 2 * stride).sub(load(cells, k + stride));
            DoubleVector bend = Muscl.slopeLanes(across, ahead, 2).sub(Muscl.slopeLanes(behind, across, 2));
            Simd.addScaled(across.mul(0.5), -1.0 / 8, bend).intoArray(out, i);
        }
    }

    private static void makeMonotone(double[] cells, int row, double[] lower, double[] upper, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector down = load(lower, i).neg();
            DoubleVector up = load(upper, i);
            DoubleVector centre = load(cells, row + i);
            VectorMask<Double> isExtremum = down.mul(up).lt(0);
            centre.sub(Muscl.gentlerLanes(down, up.mul(MOST_LOPSIDED)).blend(0, isExtremum))
                    .intoArray(lower, i);
            centre.add(Muscl.gentlerLanes(up, down.mul(MOST_LOPSIDED)).blend(0, isExtremum))
                    .intoArray(upper, i);
        }
    }

    private static void restoreCurvature(double[] cells, int row, int stride, double[] lower, double[] upper, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector centre = load(cells, k);
            DoubleVector below = centre.sub(load(cells, k - stride));
            DoubleVector above = load(cells, k + stride).sub(centre);
            DoubleVector behind = below.sub(load(cells, k - stride).sub(load(cells, k - 2 * stride)));
            DoubleVector here = above.sub(below);
            DoubleVector ahead =
                    load(cells, k + 2 * stride).sub(load(cells, k + stride)).sub(above);
            DoubleVector least = Simd.min(Simd.min(behind.abs(), ahead.abs()), here.abs());
            DoubleVector leeway = least.mul(0.5)
                    .blend(0, Simd.min(behind.mul(here), ahead.mul(here)).lt(0));
            DoubleVector mean = Simd.addScaled(Simd.addScaled(centre, 18.0 / 128, here), -1.0 / 128, ahead.add(behind));
            DoubleVector rise = Simd.addScaled(above.add(below).mul(0.25), -4.0 / 128, ahead.sub(behind));
            approachLanes(lower, i, mean.sub(rise), leeway);
            approachLanes(upper, i, mean.add(rise), leeway);
        }
    }

    private static void approachLanes(double[] edges, int i, DoubleVector goal, DoubleVector leeway) {
        DoubleVector edge = load(edges, i);
        DoubleVector way = goal.sub(edge);
        // Twice the way, or twice the leeway if that is shorter.
        Simd.addScaled(edge, 0.5, way.add(leeway).abs().sub(way.sub(leeway).abs()))
                .intoArray(edges, i);
    }

    @Override
    public int order() {
        return 5;
    }
}
