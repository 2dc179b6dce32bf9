package nullcone.matter.fluid;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import nullcone.config.FluidKeys;
import nullcone.config.Settings;
import nullcone.eos.hot.BuiltInMatter;
import nullcone.eos.hot.CaptureFit;
import nullcone.eos.hot.CaptureTable;
import nullcone.eos.hot.HotEos;
import nullcone.eos.hot.HotTable;
import nullcone.initial.stellar.IronCore;
import nullcone.initial.stellar.ModelStar;
import nullcone.initial.stellar.StellarModel;
import nullcone.neutrinos.Deleptonisation;
import nullcone.neutrinos.Leakage;
import org.jspecify.annotations.Nullable;

/** Hot nuclear matter as the settings name it: its table, a stellar model, and its electron captures. */
final class HotSetup {
    static final String KIND = "hot-table";

    /** Rotation is laid on a spherical model, which it must not lift by more than this share of its weight. */
    private static final double GENTLE_LIFT = 0.3;

    private HotSetup() {}

    static boolean isWanted(Settings settings) {
        return settings.has(FluidKeys.EOS_KIND)
                ? settings.value(FluidKeys.EOS_KIND).equals(KIND)
                : settings.has(FluidKeys.PROFILE)
                        || (settings.has(FluidKeys.EOS_TABLE)
                                && HotTable.isAt(Path.of((String) settings.value(FluidKeys.EOS_TABLE))));
    }

    /** Whether the star is a stellar model, from a file or built in, and no equilibrium. */
    static boolean hasModel(Settings settings) {
        return isWanted(settings) && !settings.has(FluidKeys.STAR_MASS) && !settings.has(FluidKeys.CENTRAL_DENSITY);
    }

    static HotEos matter(Settings settings) {
        settings.get(FluidKeys.EOS_KIND, KIND);
        Path path = settings.has(FluidKeys.EOS_TABLE) ? Path.of(settings.get(FluidKeys.EOS_TABLE)) : null;
        HotTable table = path == null ? BuiltInMatter.table() : HotTable.read(path, leaks(settings));
        settings.inform(table.description());
        if (leaks(settings)) {
            settings.inform(
                    "Leakage stands in for neutrino transport. Trust its luminosities to tens of per cent, and the growth of the protoneutron star; but not the late shock, an explosion, or the energies of the heavy kinds, which are too high.");
        }
        table.warnings().forEach(settings::warn);
        if (path != null) {
            HotTable.filesOf(path, leaks(settings)).forEach(settings::dependsOn);
        }
        return new HotEos(table);
    }

    private static StellarModel read(Settings settings) {
        Path path = Path.of(settings.get(FluidKeys.PROFILE));
        settings.dependsOn(path);
        return StellarModel.read(
                path, settings.has(FluidKeys.PROFILE_COLUMNS) ? settings.get(FluidKeys.PROFILE_COLUMNS) : "");
    }

    static ModelStar model(Settings settings, HotEos eos) {
        if (SpinSetup.isOfEquilibrium(settings)) {
            throw settings.error(
                    SpinSetup.key(settings), "is for an equilibrium; a stellar model takes star.angular_velocity");
        }
        StellarModel model = settings.has(FluidKeys.PROFILE) ? read(settings) : IronCore.on(eos.table);
        DoubleBinaryOperator rotation = rotation(settings, model);
        double cut = settings.get(FluidKeys.CUT_DENSITY);
        boolean keepsPressure = settings.get(FluidKeys.KEEP).equals("pressure");
        if (keepsPressure && !model.hasPressure()) {
            throw settings.error(
                    FluidKeys.KEEP,
                    "is pressure, but " + model.name
                            + " does not give one above 0 in every zone; keep the temperature, or take a model with that column");
        }
        ModelStar star = StarSetup.found(
                settings, FluidKeys.PROFILE, () -> new ModelStar(model, eos, cut, keepsPressure, rotation));
        settings.inform(model.reading + " " + star.description());
        model.warnings.forEach(settings::warn);
        star.warnings().forEach(settings::warn);
        double share = star.largestLift();
        String lift =
                String.format(Locale.ROOT, "the centrifugal force is up to %.3g of gravity on the equator", share);
        if (share >= 1) {
            throw settings.error(
                    settings.has(FluidKeys.ANGULAR_VELOCITY) ? FluidKeys.ANGULAR_VELOCITY : FluidKeys.ROTATION_LAW,
                    "would shed mass, since " + lift
                            + "; slow the star, give it a shorter star.rotation_length, or raise star.cut_density");
        } else if (share > GENTLE_LIFT) {
            settings.warn(lift + ", so this spherical model starts far from balance");
        }
        return star;
    }

    /** As a function of r and the distance from the axis. */
    private static DoubleBinaryOperator rotation(Settings settings, StellarModel model) {
        if (!SpinSetup.isOfModel(settings)) {
            return (r, distance) -> 0;
        }
        String law = settings.get(
                FluidKeys.ROTATION_LAW, settings.has(FluidKeys.ROTATION_LENGTH) ? "j-constant" : "uniform");
        if (law.equals("profile")) {
            if (!model.rotates()) {
                throw settings.error(
                        FluidKeys.ROTATION_LAW,
                        "is profile, but " + model.name
                                + " does not rotate; take another law, with star.angular_velocity");
            }
            SpinSetup.requireRays(settings);
            return (r, distance) -> model.angularVelocity(r);
        }
        double central = settings.get(FluidKeys.ANGULAR_VELOCITY);
        if (central > 0) {
            SpinSetup.requireRays(settings);
        }
        if (law.equals("uniform")) {
            return (r, distance) -> central;
        }
        double length = settings.get(FluidKeys.ROTATION_LENGTH);
        boolean isShellular = law.equals("shellular");
        return (r, distance) -> central / (1 + Math.pow((isShellular ? r : distance) / length, 2));
    }

    /** Unlike {@link #leaks}, it does not enter the key among those that a run has used. */
    static boolean asksForLeakage(Settings settings) {
        return settings.has(FluidKeys.NEUTRINO_SCHEME)
                && settings.value(FluidKeys.NEUTRINO_SCHEME).equals("leakage");
    }

    private static boolean leaks(Settings settings) {
        return settings.get(FluidKeys.NEUTRINO_SCHEME).equals("leakage");
    }

    static Leakage.@Nullable Scheme leakage(Settings settings, boolean hasTrapped) {
        return leaks(settings) ? new Leakage.Scheme(settings.get(FluidKeys.NEUTRINO_HEATING), hasTrapped) : null;
    }

    static Deleptonisation.@Nullable Scheme captures(Settings settings) {
        if (settings.has(FluidKeys.CAPTURE_TABLE)
                && !(settings.has(FluidKeys.CAPTURE_FIT)
                        && settings.value(FluidKeys.CAPTURE_FIT).equals("none"))) {
            Path path = Path.of(settings.get(FluidKeys.CAPTURE_TABLE));
            CaptureTable table = new CaptureTable(path);
            settings.dependsOn(path);
            return new Deleptonisation.Scheme(table, settings.get(FluidKeys.NEUTRINO_PRESSURE), leaks(settings));
        }
        String name = settings.get(
                FluidKeys.CAPTURE_FIT, hasModel(settings) || settings.hasSection("deleptonisation") ? "g15" : "none");
        if (name.equals("none")) {
            return null;
        }
        CaptureFit named = name.equals("g15") ? CaptureFit.G15 : CaptureFit.N13;
        CaptureFit fit = new CaptureFit(
                settings.get(FluidKeys.CAPTURE_DENSITY1, named.density1()),
                settings.get(FluidKeys.CAPTURE_DENSITY2, named.density2()),
                settings.get(FluidKeys.CAPTURE_YE1, named.ye1()),
                settings.get(FluidKeys.CAPTURE_YE2, named.ye2()),
                settings.get(FluidKeys.CAPTURE_CORRECTION, named.correction()));
        if (fit.density2() <= fit.density1()) {
            throw settings.error(FluidKeys.CAPTURE_DENSITY2, "must be above deleptonisation.density1");
        }
        return new Deleptonisation.Scheme(fit, settings.get(FluidKeys.NEUTRINO_PRESSURE), leaks(settings));
    }
}
