package nullcone.config;

import nullcone.eos.EquationOfState;
import nullcone.eos.IdealGas;
import nullcone.eos.Isentrope;
import nullcone.eos.Polytrope;

/** The equation of state that the settings name, and the isentrope of which their star is built. */
public record MatterSetup(EquationOfState eos, Isentrope isentrope) {
    public static MatterSetup from(Settings settings) {
        String kind = settings.get(Keys.EOS_KIND);
        Polytrope polytrope = new Polytrope(settings.get(Keys.EOS_K), settings.get(Keys.EOS_GAMMA));
        return new MatterSetup(kind.equals("polytrope") ? polytrope : idealGas(settings, polytrope.gamma()), polytrope);
    }

    static IdealGas idealGas(Settings settings, double gamma) {
        if (gamma > 2) {
            throw settings.error(Keys.EOS_GAMMA, "must be at most 2 for an ideal gas, or sound would outrun light");
        }
        return new IdealGas(gamma);
    }
}
