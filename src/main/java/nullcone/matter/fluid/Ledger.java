package nullcone.matter.fluid;

import java.util.Map;
import nullcone.diagnostics.Diagnostic;
import nullcone.diagnostics.Ending;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;
import nullcone.fluid.cone.ConeFluid;

/** What the repairs and the truncation error have done to the mass. */
record Ledger(Evolution evolution, Place place) implements Diagnostic {
    @Override
    public void addColumns(Map<String, Double> row) {
        CoupledSystem system = evolution.system();
        row.put(
                "work_residual",
                system.atScri(system.model(ConeFluid.class).ledger.workResidual()));
        row.put(
                "energy_of_repairs",
                system.atScri(system.model(ConeFluid.class).ledger.total()));
    }

    @Override
    public void addFindings(Map<String, Object> summary, Ending ending) {
        if (evolution.system().grid.seesScri()) {
            summary.put(
                    "repair_energy",
                    evolution.system().model(ConeFluid.class).ledger.byName());
        }
    }
}
