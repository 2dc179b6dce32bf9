package nullcone.matter.fluid;

import nullcone.config.FluidKeys;
import nullcone.config.Key;
import nullcone.config.Keys;
import nullcone.config.Settings;
import nullcone.initial.rotating.Spin;

/** The rotation that the settings give a star. */
final class SpinSetup {
    private SpinSetup() {}

    static boolean isGiven(Settings settings) {
        return isOfEquilibrium(settings) || isOfModel(settings);
    }

    static boolean isOfModel(Settings settings) {
        return HotSetup.hasModel(settings)
                && (settings.has(FluidKeys.ANGULAR_VELOCITY) || settings.has(FluidKeys.ROTATION_LAW));
    }

    static boolean isOfEquilibrium(Settings settings) {
        return settings.has(FluidKeys.AXIS_RATIO) || settings.has(FluidKeys.T_OVER_W);
    }

    /** The key that says how fast. */
    static Key<Double> key(Settings settings) {
        return settings.has(FluidKeys.T_OVER_W) ? FluidKeys.T_OVER_W : FluidKeys.AXIS_RATIO;
    }

    static Spin from(Settings settings) {
        if (settings.has(FluidKeys.ANGULAR_VELOCITY)) {
            throw settings.error(
                    FluidKeys.ANGULAR_VELOCITY,
                    "is for a stellar model; an equilibrium takes star.axis_ratio or star.t_over_w");
        } else if (!isOfEquilibrium(settings)) {
            return Spin.uniform(Spin.Measure.AXIS_RATIO, 1);
        }
        var measure = settings.has(FluidKeys.T_OVER_W) ? Spin.Measure.T_OVER_W : Spin.Measure.AXIS_RATIO;
        double amount = settings.get(key(settings));
        boolean isAbsolute = settings.has(FluidKeys.ROTATION_LENGTH);
        String law = settings.get(
                FluidKeys.ROTATION_LAW,
                isAbsolute || settings.has(FluidKeys.ROTATION_LENGTH_RATIO) ? "j-constant" : "uniform");
        if (law.equals("shellular") || law.equals("profile")) {
            throw settings.error(
                    FluidKeys.ROTATION_LAW, "is " + law + ", which no equilibrium has; take uniform or j-constant");
        }
        Spin spin = law.equals("uniform")
                ? Spin.uniform(measure, amount)
                : new Spin(
                        measure,
                        amount,
                        settings.get(isAbsolute ? FluidKeys.ROTATION_LENGTH : FluidKeys.ROTATION_LENGTH_RATIO),
                        !isAbsolute);
        if (!spin.isAtRest()) {
            requireRays(settings);
        }
        return spin;
    }

    static void requireRays(Settings settings) {
        if (settings.get(Keys.NY) == 1) {
            throw settings.error(
                    Keys.NY, "is 1, and a rotating star is not spherical; raise it, to 16 or more for a fast one");
        }
    }
}
