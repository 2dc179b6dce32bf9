package nullcone.matter.fluid;

import java.util.Map;
import nullcone.diagnostics.Diagnostic;
import nullcone.evolution.Evolution;
import nullcone.evolution.MassBalance;

/** The heat that a barotrope's shocks have taken from the energy balance. */
record LostHeat(Evolution evolution, MassBalance balance) implements Diagnostic {
    @Override
    public Place place() {
        return Place.BALANCE;
    }

    @Override
    public void addColumns(Map<String, Double> row) {
        row.put("shock_loss", evolution.system().atScri(balance.shockLoss()));
        row.put("ec_less_shock_loss", balance.error());
    }
}
