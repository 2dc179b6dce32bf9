package nullcone.grid;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import nullcone.numerics.Simd;

/**
 * Removes from the innermost cells the multipoles that they cannot resolve. A regular field has
 * almost none of them there, and without them the time step scales with Δr instead of Δr Δθ².
 */
public final class OriginFilter {
    private final Grid grid;
    private final double[] field;
    private final int spin;
    private final Parity parity;
    private final int innermost;
    private final double multipolesPerCell;
    private final int end;
    private final double[][] analysis;
    private final double[][] harmonics;
    private final double[] highest;

    /** Cell i keeps the multipoles ℓ ≤ innermost + i · multipolesPerCell of the field. */
    public OriginFilter(Grid grid, Field filtered, int innermost, double multipolesPerCell) {
        this.innermost = innermost;
        this.grid = grid;
        field = filtered.values;
        spin = filtered.spin;
        parity = filtered.parity;
        this.multipolesPerCell = multipolesPerCell;
        end = Math.min(
                grid.radial.end,
                FIRST + (int) Math.ceil(Math.max(0, grid.angular.highestMultipole() - innermost) / multipolesPerCell));
        analysis = grid.angular.analysis(spin);
        if (grid.angular.rays % 2 == 1) {
            // The ray on the equator is its own partner, and would count twice.
            Arrays.stream(analysis).forEach(weights -> weights[grid.rays / 2] /= 2);
        }
        double[][] byMultipole = grid.angular.harmonics(spin);
        // One more, of 0, lets the multipoles go in twos.
        harmonics = new double[grid.rays][];
        Arrays.setAll(
                harmonics,
                j -> Arrays.copyOf(
                        Arrays.stream(byMultipole).mapToDouble(p -> p[j]).toArray(), byMultipole.length + 1));
        highest = grid.radial.newRow();
        Arrays.setAll(highest, this::highestMultipole);
    }

    /** The column after the last one that loses a multipole. */
    public int end() {
        return end;
    }

    public int highestMultipole(int column) {
        return Math.min(grid.angular.highestMultipole(), innermost + (int) ((column - FIRST) * multipolesPerCell));
    }

    /** Filters every ray in place. The shares divide the columns, so this needs a task of its own. */
    public void apply(Share share) {
        for (int i = FIRST + share.index * LANES; i < end; i += share.count * LANES) {
            int top = highestMultipole(i + LANES - 1);
            split(i, share);
            analyse(share, i, top);
            synthesise(share.modes, top, i);
        }
    }

    /** On a mirrored grid a ray stands in for its image, and so only one of the two parts is left. */
    private void split(int column, Share share) {
        int sign = grid.isMirrored ? parity.sign : 1;
        for (int j = 0, mirror = grid.angular.rays - 1; j <= mirror; j++, mirror--) {
            DoubleVector north = load(field, grid.row(j) + column);
            DoubleVector south =
                    load(field, grid.row(grid.isMirrored ? j : mirror) + column).mul(sign);
            north.add(south).intoArray(share.even[j], FIRST);
            north.sub(south).intoArray(share.odd[j], FIRST);
        }
    }

    /** An even multipole and the next odd one at a time. */
    private void analyse(Share share, int column, int top) {
        double[] modes = share.modes;
        for (int l = spin; l <= top; l += 2) {
            double[] ofEven = analysis[l];
            double[] ofOdd = analysis[Math.min(l + 1, top)];
            DoubleVector even = splat(0);
            DoubleVector odd = even;
            for (int j = 0; j < share.even.length; j++) {
                even = Simd.addScaled(even, ofEven[j], load(share.even[j], FIRST));
                odd = Simd.addScaled(odd, ofOdd[j], load(share.odd[j], FIRST));
            }
            even.blend(0, load(highest, column).lt(l)).intoArray(modes, FIRST + l * LANES);
            odd.blend(0, load(highest, column).lt(l + 1)).intoArray(modes, FIRST + (l + 1) * LANES);
        }
    }

    private void synthesise(double[] modes, int top, int column) {
        VectorMask<Double> filtered = load(highest, column).lt(grid.angular.highestMultipole());
        for (int j = 0, mirror = grid.angular.rays - 1; j <= mirror; j++, mirror--) {
            double[] onRay = harmonics[j];
            DoubleVector even = splat(0);
            DoubleVector odd = even;
            for (int l = spin; l <= top; l += 2) {
                even = Simd.addScaled(even, onRay[l], load(modes, FIRST + l * LANES));
                odd = Simd.addScaled(odd, onRay[l + 1], load(modes, FIRST + (l + 1) * LANES));
            }
            int north = grid.row(j) + column;
            int south = grid.row(grid.isMirrored ? j : mirror) + column;
            load(field, south).blend(even.sub(odd), filtered).intoArray(field, south);
            load(field, north).blend(even.add(odd), filtered).intoArray(field, north);
        }
    }
}
