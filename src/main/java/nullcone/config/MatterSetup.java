package nullcone.config;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import nullcone.eos.EquationOfState;
import nullcone.eos.HybridEos;
import nullcone.eos.IdealGas;
import nullcone.eos.PiecewisePolytrope;
import nullcone.eos.Polytrope;
import nullcone.eos.plasma.ElectronTable;
import nullcone.eos.plasma.ElectronTableFile;
import nullcone.eos.plasma.StellarPlasma;
import nullcone.eos.table.ColdTable;
import nullcone.error.InputException;
import nullcone.initial.Star;
import nullcone.initial.StarSequence;
import nullcone.initial.SupermassiveStar;
import nullcone.numerics.Units;

/**
 * The star that the settings name.
 *
 * @param eos what it is evolved with
 * @param star the equilibrium that it starts from
 */
record MatterSetup(EquationOfState eos, Star star) {
    /** An evolution replaces a table from this c_s² on, because a cone cannot hold sound as fast as light. */
    private static final double FASTEST_SOUND_SQUARED = 0.95;

    private static final double CAUSAL_GAMMA = 1.9;

    static MatterSetup from(Settings settings) {
        String kind = settings.get(Keys.EOS_KIND, settings.has(Keys.EOS_TABLE) ? "table" : "ideal-gas");
        if (kind.equals("table")) {
            return table(settings);
        } else if (kind.equals("stellar-plasma")) {
            return plasma(settings);
        }
        double gamma = settings.get(Keys.EOS_GAMMA);
        Polytrope polytrope = new Polytrope(constant(settings, gamma), gamma);
        EquationOfState eos = switch (kind) {
            case "polytrope" -> polytrope;
            case "hybrid" -> hybrid(settings, polytrope);
            default -> idealGas(settings, gamma);
        };
        return new MatterSetup(eos, equilibrium(settings, new StarSequence(polytrope)));
    }

    static IdealGas idealGas(Settings settings, double gamma) {
        if (gamma > 2) {
            throw settings.error(Keys.EOS_GAMMA, "must be at most 2 for an ideal gas, or sound would outrun light");
        }
        return new IdealGas(gamma);
    }

    private static double constant(Settings settings, double gamma) {
        return settings.has(Keys.EOS_K_CGS)
                ? settings.get(Keys.EOS_K_CGS) * codeUnitsPerCgs(gamma)
                : settings.get(Keys.EOS_K);
    }

    private static double codeUnitsPerCgs(double gamma) {
        return Math.pow(Units.DENSITY_G_CM3, gamma) / Units.PRESSURE_DYN_CM2;
    }

    /** As is the custom, K keeps its value in cgs when Γ drops to Γ₁, and that loss of pressure starts the collapse. */
    private static HybridEos hybrid(Settings settings, Polytrope initial) {
        double soft = settings.get(Keys.EOS_GAMMA1);
        double nuclear = settings.get(Keys.NUCLEAR_DENSITY);
        double constant = initial.constant() / codeUnitsPerCgs(initial.gamma()) * codeUnitsPerCgs(soft);
        double[] gammas = {soft, settings.get(Keys.EOS_GAMMA2)};
        var cold = new PiecewisePolytrope(new double[] {nuclear}, gammas, constant * Math.pow(nuclear, soft));
        double highest = nuclear;
        while (cold.soundSpeedSquared(1.01 * highest) < FASTEST_SOUND_SQUARED && highest < 1e6 * nuclear) {
            highest *= 1.01;
        }
        return new HybridEos(cold.continuedFrom(highest, CAUSAL_GAMMA), settings.get(Keys.THERMAL_GAMMA, 1.5), highest);
    }

    private static MatterSetup table(Settings settings) {
        ColdTable table = new ColdTable(Path.of(settings.get(Keys.EOS_TABLE)));
        table.warnings().forEach(settings::warn);
        table.files.forEach(settings::dependsOn);
        double highest = Math.min(table.highestDensity, table.matter.firstJointWithSoundAbove(FASTEST_SOUND_SQUARED));
        String range = table.range()
                + (highest < table.highestDensity
                        ? String.format(
                                Locale.ROOT,
                                ", and is causal enough to evolve up to %.4g g/cm3",
                                highest * Units.DENSITY_G_CM3)
                        : "");
        PiecewisePolytrope cold = table.matter.continuedFrom(highest, CAUSAL_GAMMA);
        // The star goes on below the table's first row, as a surface under pressure would not stay put.
        return new MatterSetup(
                new HybridEos(cold, settings.get(Keys.THERMAL_GAMMA, 1.75), highest),
                equilibrium(settings, new StarSequence(cold, 0, highest, range)));
    }

    private static MatterSetup plasma(Settings settings) {
        double mass = settings.get(Keys.STAR_MASS);
        boolean isOwn = settings.has(Keys.EOS_TABLE);
        Path file = isOwn ? Path.of(settings.get(Keys.EOS_TABLE)) : ElectronTableFile.cached();
        ElectronTable table = isOwn ? ElectronTableFile.read(file) : ElectronTableFile.standard(settings::warn);
        settings.dependsOn(file);
        StellarPlasma plasma = new StellarPlasma(table, settings.get(Keys.HYDROGEN));
        double factor = settings.get(Keys.DENSITY_FACTOR);
        return new MatterSetup(
                plasma, found(settings, Keys.STAR_MASS, () -> SupermassiveStar.of(plasma, mass, factor)));
    }

    private static Star equilibrium(Settings settings, StarSequence stars) {
        if (settings.has(Keys.STAR_MASS)) {
            return found(settings, Keys.STAR_MASS, () -> stars.withMass(settings.get(Keys.STAR_MASS)));
        }
        double density = settings.get(Keys.CENTRAL_DENSITY);
        return found(settings, Keys.CENTRAL_DENSITY, () -> stars.withCentralDensity(density));
    }

    private static Star found(Settings settings, Key<Double> key, Supplier<Star> search) {
        try {
            return search.get();
        } catch (InputException e) {
            throw settings.error(key, "gives no star: " + e.getMessage());
        }
    }
}
