package nullcone.fluid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the repairs have added to the Bondi mass, and what it took to keep the fluxes from adding to it. */
public final class EnergyLedger {
    /** The repairs that do not conserve energy. */
    public static final List<Repairs.Kind> KINDS = List.of(
            Repairs.Kind.PRESSURE_FLOORS,
            Repairs.Kind.ATMOSPHERE_CEILINGS,
            Repairs.Kind.FLATTENED_RINGS,
            Repairs.Kind.REGRIDS);

    /** One entry for each kind, and the work residual. They are integrated along with the fields. */
    public final double[] entries = new double[KINDS.size() + 1];

    public void add(Repairs.Kind kind, double energy) {
        entries[KINDS.indexOf(kind)] += energy;
    }

    public double energy(Repairs.Kind kind) {
        return entries[KINDS.indexOf(kind)];
    }

    public double total() {
        return KINDS.stream().mapToDouble(this::energy).sum();
    }

    public void addWorkResidual(double energy) {
        entries[KINDS.size()] += energy;
    }

    /** The energy that the fluid's truncation error would have lost, and that it was given back. */
    public double workResidual() {
        return entries[KINDS.size()];
    }

    /** The energies by the names of their repairs. */
    public Map<String, Double> byName() {
        Map<String, Double> named = new LinkedHashMap<>();
        KINDS.forEach(kind -> named.put(kind.label(), energy(kind)));
        return named;
    }
}
