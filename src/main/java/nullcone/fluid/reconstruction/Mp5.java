package nullcone.fluid.reconstruction;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.fluid.Reconstruction;
import nullcone.numerics.Simd;

/**
 * The monotonicity-preserving scheme of Suresh and Huynh (1997): the quartic through five cells, held
 * within bounds that leave room for a smooth extremum but not for an overshoot at a jump.
 */
public final class Mp5 implements Reconstruction {
    /** How far the edge may run on along the upwind slope. */
    private static final double REACH_OF_SLOPE = 4;

    @Override
    public void edges(double[] cells, double[] scale, int row, int stride, double[] lower, double[] upper, int end) {
        edge(cells, row, -stride, lower, end);
        edge(cells, row, stride, upper, end);
    }

    /** The edge towards the neighbour at stride. */
    private static void edge(double[] cells, int row, int stride, double[] out, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            if (!interpolate(cells, row + i, stride, out, i)) {
                limit(cells, row + i, stride, out, i);
            }
        }
    }

    /** Returns whether all lanes are so plainly monotone that no bound can bite. */
    private static boolean interpolate(double[] cells, int k, int stride, double[] out, int i) {
        DoubleVector centre = load(cells, k);
        DoubleVector behind = centre.sub(load(cells, k - stride));
        DoubleVector ahead = load(cells, k + stride).sub(centre);
        DoubleVector rise = Simd.addScaled(behind.mul(20.0 / 128), 60.0 / 128, ahead);
        rise = Simd.addScaled(rise, 3.0 / 128, load(cells, k - 2 * stride).sub(centre));
        rise = Simd.addScaled(rise, -5.0 / 128, load(cells, k + 2 * stride).sub(centre));
        centre.add(rise).intoArray(out, i);
        DoubleVector steep = behind.mul(REACH_OF_SLOPE);
        DoubleVector lowest = Simd.min(Simd.max(ahead, steep), splat(0));
        DoubleVector highest = Simd.max(Simd.min(ahead, steep), splat(0));
        return !Simd.min(rise.sub(lowest), highest.sub(rise)).lt(0).anyTrue();
    }

    private static void limit(double[] cells, int k, int stride, double[] out, int i) {
        DoubleVector centre = load(cells, k);
        DoubleVector behind = centre.sub(load(cells, k - stride));
        DoubleVector ahead = load(cells, k + stride).sub(centre);
        DoubleVector bend = ahead.sub(behind);
        DoubleVector bendBehind = behind.sub(load(cells, k - stride).sub(load(cells, k - 2 * stride)));
        DoubleVector bendAhead =
                load(cells, k + 2 * stride).sub(load(cells, k + stride)).sub(ahead);
        DoubleVector curvatureBehind = agreedCurvatureLanes(bend, bendBehind);
        DoubleVector median = ahead.sub(agreedCurvatureLanes(bend, bendAhead)).mul(0.5);
        DoubleVector curved = Simd.addScaled(behind.mul(0.5), 4.0 / 3, curvatureBehind);
        DoubleVector steep = behind.mul(REACH_OF_SLOPE);
        DoubleVector zero = splat(0);
        DoubleVector lowest = Simd.min(Simd.max(Simd.min(ahead, median), Simd.min(steep, curved)), zero);
        DoubleVector highest = Simd.max(Simd.min(Simd.max(ahead, median), Simd.max(steep, curved)), zero);
        Simd.min(Simd.max(load(out, i), centre.add(lowest)), centre.add(highest))
                .intoArray(out, i);
    }

    /** minmod(4a − b, 4b − a, a, b). */
    private static DoubleVector agreedCurvatureLanes(DoubleVector a, DoubleVector b) {
        DoubleVector low = Simd.min(a, b);
        DoubleVector high = Simd.max(a, b);
        DoubleVector zero = splat(0);
        DoubleVector ifPositive = Simd.max(Simd.min(low, low.mul(4).sub(high)), zero);
        return ifPositive.add(Simd.min(Simd.max(high, high.mul(4).sub(low)), zero));
    }

    @Override
    public int order() {
        return 5;
    }
}
