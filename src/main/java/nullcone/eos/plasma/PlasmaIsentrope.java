package nullcone.eos.plasma;

import nullcone.eos.Isentrope;
import nullcone.numerics.Units;

/** Stellar plasma at one entropy. It remembers its last state as a guess, so one thread owns it. */
public final class PlasmaIsentrope implements Isentrope {
    private static final double C2 = Cgs.LIGHT_SPEED * Cgs.LIGHT_SPEED;
    private static final int MOST_ITERATIONS = 200;

    private final StellarPlasma plasma;
    private final double entropy;
    private final FreeEnergy state = new FreeEnergy();
    private double density = 1;
    private double temperature = 1e6;

    /** The entropy is in units of k per atomic mass. */
    public PlasmaIsentrope(StellarPlasma plasma, double entropy) {
        this.plasma = plasma;
        this.entropy = entropy * Cgs.BOLTZMANN / Cgs.ATOMIC_MASS;
    }

    /** In units of k per atomic mass. */
    public double entropy() {
        return entropy * Cgs.ATOMIC_MASS / Cgs.BOLTZMANN;
    }

    @Override
    public double pressure(double rho) {
        moveTo(rho * Units.DENSITY_G_CM3);
        return rho * state.pressureOverDensity() / C2;
    }

    @Override
    public double specificEnergy(double rho) {
        moveTo(rho * Units.DENSITY_G_CM3);
        return state.specificEnergy() / C2;
    }

    @Override
    public double density(double logEnthalpy) {
        double wanted = Math.expm1(logEnthalpy) * C2;
        moveTo(density);
        for (int n = 0; n < MOST_ITERATIONS; n++) {
            double enthalpy = state.specificEnergy() + state.pressureOverDensity();
            double step =
                    Math.log(wanted / enthalpy) * enthalpy / (state.adiabaticIndex() * state.pressureOverDensity());
            moveTo(density * Math.exp(step));
            if (Math.abs(step) < 1e-7) {
                break;
            }
        }
        return density / Units.DENSITY_G_CM3;
    }

    private void moveTo(double next) {
        if (next == density && state.heat() > 0) {
            return;
        }
        temperature *= Math.cbrt(next / density);
        density = next;
        boolean isClose = false;
        for (int n = 0; n < MOST_ITERATIONS; n++) {
            plasma.at(density, temperature, state);
            if (isClose) {
                return;
            }
            double step = Math.max(-1, Math.min((entropy * temperature - state.heat()) / state.heatCapacity(), 1));
            temperature *= Math.exp(step);
            isClose = Math.abs(step) < 1e-7;
        }
    }
}
