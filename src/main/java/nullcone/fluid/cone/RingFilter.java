package nullcone.fluid.cone;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;

import java.util.Arrays;
import nullcone.fluid.Conserved;
import nullcone.fluid.EnergyLedger;
import nullcone.fluid.Positivity;
import nullcone.fluid.Repairs;
import nullcone.gravity.TimeTranslation;
import nullcone.grid.Grid;
import nullcone.grid.OriginFilter;
import nullcone.grid.Share;

/**
 * The origin filter for the fluid. It keeps the mean of each ring, and so the rest mass. Where it
 * rings at a shock and would leave a cell negative, the ring is drawn towards its mean.
 */
final class RingFilter {
    /** A uniform stream through the origin has no higher multipole. */
    private static final int INNERMOST_MULTIPOLE = 2;

    /** As many as the step allows: a filter rings at a shock, so it should touch few cells. */
    private static final double MULTIPOLES_PER_CELL = 4;

    private static final int BISECTIONS = 12;

    /** The share of the largest safe departure from the mean that a flattened ring keeps. */
    private static final double SAFETY = 0.99;

    private final Grid grid;
    private final Conserved conserved;
    private final Positivity positivity;
    private final Repairs repairs;
    private final TimeTranslation translation;

    /** What flattening has added to the Bondi mass in this stage, by column. */
    private final double[] added;

    private final OriginFilter scalar;
    private final OriginFilter vector;

    RingFilter(Grid grid, Conserved conserved, Positivity positivity, Repairs repairs, TimeTranslation translation) {
        this.grid = grid;
        this.conserved = conserved;
        this.positivity = positivity;
        this.repairs = repairs;
        this.translation = translation;
        added = grid.radial.newRow();
        scalar = new OriginFilter(grid, 0, INNERMOST_MULTIPOLE, MULTIPOLES_PER_CELL);
        vector = new OriginFilter(grid, 1, INNERMOST_MULTIPOLE, MULTIPOLES_PER_CELL);
    }

    /** The column after the last filtered ring. */
    int end() {
        return scalar.end();
    }

    int highestMultipole(int column) {
        return scalar.highestMultipole(column);
    }

    void apply(Share share) {
        for (int c : conserved.evolved) {
            (c == Conserved.Q ? vector : scalar).apply(conserved.fields[c], share);
        }
        for (int i = FIRST + share.index * LANES; i < end(); i += share.count * LANES) {
            if (!holdsOnAllRays(i)) {
                for (int column = i; column < Math.min(i + LANES, end()); column++) {
                    flatten(column, share.scratch);
                }
            }
        }
    }

    /** Enters what flattening has added since this was last called. */
    void enter(EnergyLedger ledger) {
        for (int column = FIRST; column < end(); column++) {
            ledger.add(Repairs.Kind.FLATTENED_RINGS, added[column]);
            added[column] = 0;
        }
    }

    /** A cell of a filtered ring whose mean density is negative, or −1. */
    int negativeRing() {
        for (int column = FIRST; column < end(); column++) {
            int k = grid.row(0) + column;
            if (positivity.isNegativeMass(k, conserved.fields[Conserved.D][k])) {
                return k;
            }
        }
        return -1;
    }

    private boolean holdsOnAllRays(int i) {
        for (int j = 0; j < grid.rays; j++) {
            if (!positivity.holdsInAllLanes(grid.row(j), i)) {
                return false;
            }
        }
        return true;
    }

    private void flatten(int column, double[] mean) {
        Arrays.fill(mean, 0, Conserved.COMPONENTS, 0);
        for (int j = 0; j < grid.rays; j++) {
            for (int c : conserved.evolved) {
                // Q has no mean that is regular on the axis, and less Q only adds to the pressure.
                mean[c] += c == Conserved.Q ? 0 : grid.weight[j] / 2 * conserved.fields[c][grid.row(j) + column];
            }
        }
        if (holds(column, mean, 1)) {
            return;
        }
        double safe = 0;
        double step = 0.5;
        for (int n = 0; n < BISECTIONS; n++, step /= 2) {
            safe += holds(column, mean, safe + step) ? step : 0;
        }
        for (int j = 0; j < grid.rays; j++) {
            int k = grid.row(j) + column;
            added[column] -= mass(j, column);
            for (int c : conserved.evolved) {
                conserved.fields[c][k] = drawn(c, k, mean, SAFETY * safe);
            }
            added[column] += mass(j, column);
        }
        repairs.add(Repairs.Kind.FLATTENED_RINGS, 1);
    }

    private double mass(int ray, int column) {
        int k = grid.row(ray) + column;
        double[][] u = conserved.fields;
        return Math.PI
                * grid.weight[ray]
                * grid.radial.width[column]
                * translation.weigh(k, u[Conserved.P][k], u[Conserved.Q][k], u[Conserved.E][k]);
    }

    private boolean holds(int column, double[] mean, double kept) {
        for (int j = 0; j < grid.rays; j++) {
            int k = grid.row(j) + column;
            double d = drawn(Conserved.D, k, mean, kept);
            double p = drawn(Conserved.P, k, mean, kept);
            if (!positivity.holds(k, d, p, drawn(Conserved.Q, k, mean, kept), drawn(Conserved.E, k, mean, kept))) {
                return false;
            }
        }
        return true;
    }

    private double drawn(int c, int k, double[] mean, double kept) {
        return mean[c] + kept * (conserved.fields[c][k] - mean[c]);
    }
}
