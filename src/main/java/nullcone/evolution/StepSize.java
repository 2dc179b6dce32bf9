package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.function.Consumer;
import nullcone.fluid.cone.ConeFluid;
import nullcone.grid.Grid;
import nullcone.grid.Share;
import nullcone.grid.Workers;
import nullcone.numerics.SspRungeKutta;

/** Finds the cell that signals cross most often, which sets the step. */
final class StepSize {
    private final CoupledSystem system;
    private final Workers workers;
    private final double courant;
    private final double[] rates;
    private final int[] cells;
    private final Consumer<Share> search = this::searchRays;
    private int fastestRay;

    StepSize(CoupledSystem system, Workers workers, double courant) {
        this.system = system;
        this.workers = workers;
        this.courant = courant;
        rates = new double[system.grid.rays];
        cells = new int[system.grid.rays];
    }

    /** The largest stable step from the evaluated state. It is infinite if nothing moves. */
    double largest() {
        workers.run(search);
        fastestRay = 0;
        for (int j = 1; j < rates.length; j++) {
            fastestRay = rates[j] > rates[fastestRay] ? j : fastestRay;
        }
        return SspRungeKutta.STAGES_PER_STEP_LENGTH * courant / rates[fastestRay];
    }

    /** The step that ingoing light would allow within the matter. */
    double ofLight(int end) {
        Grid grid = system.grid;
        double highest = 0;
        for (int j = 0; j < grid.rays; j++) {
            for (int i = FIRST; i < Math.min(end, grid.radial.end); i++) {
                highest = Math.max(
                        highest,
                        Math.abs(system.gravity.metric.potential[grid.row(j) + i])
                                * grid.radial.inverseRadius[i]
                                * grid.radial.inverseWidth[i]);
            }
        }
        return SspRungeKutta.STAGES_PER_STEP_LENGTH * courant / highest;
    }

    /** The cell that set the last step. */
    int fastestCell() {
        return cells[fastestRay];
    }

    private void searchRays(Share share) {
        ConeFluid fluid = system.fluid;
        int fluidEnd = fluid == null ? FIRST : fluid.activeEnd();
        int end = system.grid.isSpherical() ? fluidEnd : system.grid.radial.end;
        for (int ray : share.rays) {
            if (fluid != null) {
                fluid.crossingRates(share, ray, share.scratch);
            }
            double highest = 0;
            int column = FIRST;
            for (int i = FIRST; i < end; i++) {
                double rate = system.gravity.crossingRate(ray, i);
                if (i < fluidEnd && share.scratch[i] > rate) {
                    rate = share.scratch[i];
                }
                if (rate > highest) {
                    highest = rate;
                    column = i;
                }
            }
            rates[ray] = highest;
            cells[ray] = system.grid.row(ray) + column;
        }
    }
}
