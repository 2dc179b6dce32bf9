package nullcone.fluid.cone;

import java.util.Arrays;
import nullcone.fluid.CellRepairs;
import nullcone.fluid.EnergyLedger;
import nullcone.fluid.Repairs;
import nullcone.gravity.TimeTranslation;
import nullcone.grid.Grid;

/**
 * The repairs of one recovery, which can be weighed only once the metric is known. Each ray keeps its own list, so
 * that their sum does not depend on the threads.
 */
final class PendingRepairs implements CellRepairs {
    /** A repair takes this many places in its list: its kind, its cell, and the changes of P, Q and E. */
    private static final int NUMBERS = 5;

    private final Grid grid;
    private final double[][] lists;
    private final int[] lengths;

    PendingRepairs(Grid grid) {
        this.grid = grid;
        lists = new double[grid.rays][16 * NUMBERS];
        lengths = new int[grid.rays];
    }

    @Override
    public void note(Repairs.Kind kind, int cell, double stress, double momentum, double energy) {
        int ray = grid.rayOf(cell);
        int n = lengths[ray];
        if (n == lists[ray].length) {
            lists[ray] = Arrays.copyOf(lists[ray], 2 * n);
        }
        double[] list = lists[ray];
        list[n] = EnergyLedger.KINDS.indexOf(kind);
        list[n + 1] = cell;
        list[n + 2] = stress;
        list[n + 3] = momentum;
        list[n + 4] = energy;
        lengths[ray] += NUMBERS;
    }

    /** Empties the lists into the ledger. */
    void enter(TimeTranslation translation, EnergyLedger ledger) {
        for (int ray = 0; ray < grid.rays; ray++) {
            double[] list = lists[ray];
            for (int n = 0; n < lengths[ray]; n += NUMBERS) {
                int cell = (int) list[n + 1];
                double volume = Math.PI * grid.weight[ray] * grid.radial.width[grid.columnOf(cell)];
                ledger.add(
                        EnergyLedger.KINDS.get((int) list[n]),
                        volume * translation.weigh(cell, list[n + 2], list[n + 3], list[n + 4]));
            }
            lengths[ray] = 0;
        }
    }
}
