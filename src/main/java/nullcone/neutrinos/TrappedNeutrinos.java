package nullcone.neutrinos;

import java.util.List;
import java.util.Objects;
import nullcone.fluid.PassiveScalar;
import nullcone.fluid.cone.ConeFluid;

/**
 * The neutrinos that captures have left in dense matter, which ride on it as two scalars. Their enthalpy is a part of the
 * fluid's ε, so it has inertia and weight, and stays in the Bondi mass. {@link NeutrinoPressure} adds the rest of their stress.
 */
public final class TrappedNeutrinos {
    public static final List<PassiveScalar.Kind> KINDS =
            List.of(PassiveScalar.Kind.TRAPPED_ENTHALPY, PassiveScalar.Kind.TRAPPED_LEPTONS);

    /** D times the enthalpy per rest mass, and times the number per baryon. */
    final double[] enthalpy;

    final double[] leptons;

    TrappedNeutrinos(ConeFluid fluid) {
        enthalpy = Objects.requireNonNull(fluid.scalar(PassiveScalar.Kind.TRAPPED_ENTHALPY)).amount.values;
        leptons = Objects.requireNonNull(fluid.scalar(PassiveScalar.Kind.TRAPPED_LEPTONS)).amount.values;
    }

    /** What they cannot give comes from the heat of the matter. */
    void addEnthalpy(int k, double amount) {
        enthalpy[k] = Math.max(enthalpy[k] + amount, Math.min(enthalpy[k], 0));
    }
}
