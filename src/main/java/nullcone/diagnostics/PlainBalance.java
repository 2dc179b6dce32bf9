package nullcone.diagnostics;

import java.util.Map;
import nullcone.evolution.MassBalance;

/** The energy balance that no correction has helped. */
record PlainBalance(MassBalance balance) implements Diagnostic {
    @Override
    public Place place() {
        return Place.BALANCE;
    }

    @Override
    public void addColumns(Map<String, Double> row) {
        row.put("ec_plain", balance.plainEnergyBalance());
    }
}
