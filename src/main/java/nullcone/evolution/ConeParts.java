package nullcone.evolution;

import nullcone.fluid.Repairs;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.grid.Workers;
import nullcone.scri.BondiFrame;

/** What the models of matter on one grid work with. */
public record ConeParts(Grid grid, Workers workers, Metric metric, BondiFrame frame, Repairs repairs) {}
