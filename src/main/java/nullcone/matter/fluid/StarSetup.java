package nullcone.matter.fluid;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.config.ColdMatter;
import nullcone.config.FluidKeys;
import nullcone.config.Key;
import nullcone.config.Schemes;
import nullcone.config.Settings;
import nullcone.eos.EquationOfState;
import nullcone.eos.HybridEos;
import nullcone.eos.NamedFit;
import nullcone.eos.PiecewisePolytrope;
import nullcone.eos.Polytrope;
import nullcone.eos.hot.HotTable;
import nullcone.eos.plasma.ElectronTable;
import nullcone.eos.plasma.ElectronTableFile;
import nullcone.eos.plasma.StellarPlasma;
import nullcone.eos.table.ColdTable;
import nullcone.error.InputException;
import nullcone.initial.Star;
import nullcone.initial.StarSequence;
import nullcone.initial.SupermassiveStar;
import nullcone.initial.TovStar;
import nullcone.initial.rotating.RotatingStar;
import nullcone.initial.rotating.RotatingStars;
import nullcone.initial.rotating.RotatingSupermassiveStar;
import nullcone.initial.rotating.Spin;
import nullcone.numerics.Units;

/**
 * The star that the settings name.
 *
 * @param eos what it is evolved with
 * @param star the equilibrium that it starts from
 */
record StarSetup(EquationOfState eos, Star star) {
    static StarSetup from(Settings settings) {
        String kind = settings.get(
                FluidKeys.EOS_KIND,
                settings.has(FluidKeys.EOS_TABLE)
                        ? "table"
                        : settings.has(FluidKeys.EOS_NAME) || settings.has(FluidKeys.EOS_GAMMAS)
                                ? ColdMatter.PIECEWISE
                                : "ideal-gas");
        if (settings.has(FluidKeys.PROFILE)) {
            throw settings.error(
                    FluidKeys.PROFILE, "needs eos.kind = hot-table, which alone takes a model's temperature and Ye");
        } else if (kind.equals("table")) {
            return table(settings);
        } else if (kind.equals(ColdMatter.PIECEWISE)) {
            return pieces(settings);
        } else if (kind.equals("stellar-plasma")) {
            return plasma(settings);
        }
        double gamma = settings.get(FluidKeys.EOS_GAMMA);
        Polytrope polytrope = new Polytrope(constant(settings, gamma), gamma);
        EquationOfState eos = switch (kind) {
            case "polytrope" -> polytrope;
            case "hybrid" -> hybrid(settings, polytrope);
            default -> Schemes.idealGas(settings, gamma);
        };
        return new StarSetup(eos, equilibrium(settings, new StarSequence(polytrope)));
    }

    private static double constant(Settings settings, double gamma) {
        return settings.has(FluidKeys.EOS_K_CGS)
                ? settings.get(FluidKeys.EOS_K_CGS) * Polytrope.constantPerCgs(gamma)
                : settings.get(FluidKeys.EOS_K);
    }

    private static HybridEos hybrid(Settings settings, Polytrope initial) {
        return HybridEos.softened(
                initial,
                settings.get(FluidKeys.EOS_GAMMA1),
                settings.get(FluidKeys.NUCLEAR_DENSITY),
                settings.get(FluidKeys.EOS_GAMMA2),
                settings.get(FluidKeys.THERMAL_GAMMA, 1.5));
    }

    private static StarSetup table(Settings settings) {
        if (HotTable.isAt(Path.of(settings.get(FluidKeys.EOS_TABLE)))) {
            throw settings.error(FluidKeys.EOS_TABLE, "is hot matter and not cold; take eos.kind = hot-table");
        }
        ColdTable table = new ColdTable(
                Path.of(settings.get(FluidKeys.EOS_TABLE)),
                settings.has(FluidKeys.TABLE_COLUMNS) ? settings.get(FluidKeys.TABLE_COLUMNS) : "");
        settings.inform(table.description());
        table.warnings().forEach(settings::warn);
        table.files.forEach(settings::dependsOn);
        return withHeat(
                settings,
                ColdMatter.of(table),
                Math.min(table.highestDensity, table.matter.firstJointWithSoundAbove(HybridEos.FASTEST_SOUND_SQUARED)));
    }

    private static StarSetup pieces(Settings settings) {
        ColdMatter cold;
        if (settings.has(FluidKeys.EOS_NAME)) {
            cold = ColdMatter.of(NamedFit.named(settings.get(FluidKeys.EOS_NAME))
                    .orElseThrow()
                    .matter());
        } else if (!settings.has(FluidKeys.EOS_GAMMAS)) {
            throw settings.error(FluidKeys.EOS_KIND, "needs eos.name, or eos.gammas with eos.K and eos.densities");
        } else {
            List<Double> gammas = settings.get(FluidKeys.EOS_GAMMAS);
            boolean isCore = settings.has(FluidKeys.EOS_LOG_P1);
            double scale = isCore
                    ? settings.get(FluidKeys.EOS_LOG_P1)
                    : constant(settings, gammas.isEmpty() ? 1 : gammas.get(0));
            List<Double> densities = !isCore && settings.has(FluidKeys.EOS_DENSITIES)
                    ? settings.get(FluidKeys.EOS_DENSITIES)
                    : List.of();
            try {
                cold = isCore ? ColdMatter.ofCore(scale, gammas) : ColdMatter.ofPieces(scale, gammas, densities);
            } catch (InputException e) {
                throw settings.error(FluidKeys.EOS_GAMMAS, "gives no matter: " + e.getMessage());
            }
        }
        return withHeat(settings, cold, HybridEos.highestCausalDensity(cold.chain()));
    }

    /** The cold matter is taken up to that density. */
    private static StarSetup withHeat(Settings settings, ColdMatter cold, double highest) {
        String causal = String.format(
                Locale.ROOT, "is causal enough to evolve up to %.4g g/cm3", highest * Units.DENSITY_G_CM3);
        String range = cold.range().isEmpty()
                ? "the matter " + causal
                : cold.range() + (highest < cold.highestDensity() ? ", and " + causal : "");
        HybridEos eos = HybridEos.upTo(highest, cold.chain(), settings.get(FluidKeys.THERMAL_GAMMA, 1.75));
        PiecewisePolytrope chain = eos.cold();
        // The star goes on below a table's first row, as a surface under pressure would not stay put.
        return new StarSetup(
                eos, equilibrium(settings, new StarSequence(chain, chain.surfaceDensity(), highest, range)));
    }

    private static StarSetup plasma(Settings settings) {
        double mass = settings.get(FluidKeys.STAR_MASS);
        boolean isOwn = settings.has(FluidKeys.EOS_TABLE);
        Path file = isOwn ? Path.of(settings.get(FluidKeys.EOS_TABLE)) : ElectronTableFile.cached();
        ElectronTable table = isOwn ? ElectronTableFile.read(file) : ElectronTableFile.standard(settings::warn);
        settings.dependsOn(file);
        StellarPlasma plasma = new StellarPlasma(table, settings.get(FluidKeys.HYDROGEN));
        double factor = settings.get(FluidKeys.DENSITY_FACTOR);
        Spin spin = SpinSetup.from(settings);
        return new StarSetup(
                plasma,
                spin.isAtRest()
                        ? found(settings, FluidKeys.STAR_MASS, () -> SupermassiveStar.of(plasma, mass, factor))
                        : found(
                                settings,
                                SpinSetup.key(settings),
                                () -> RotatingSupermassiveStar.of(plasma, mass, factor, spin)));
    }

    static Star equilibrium(Settings settings, StarSequence stars) {
        Spin spin = SpinSetup.from(settings);
        if (!spin.isAtRest()) {
            return rotating(settings, stars, spin);
        } else if (settings.has(FluidKeys.STAR_MASS)) {
            return ofMass(settings, stars);
        }
        double density = settings.get(FluidKeys.CENTRAL_DENSITY);
        return found(settings, FluidKeys.CENTRAL_DENSITY, () -> stars.withCentralDensity(density));
    }

    private static Star rotating(Settings settings, StarSequence resting, Spin spin) {
        RotatingStars stars = new RotatingStars(resting);
        Supplier<RotatingStar> search;
        if (settings.has(FluidKeys.STAR_MASS)) {
            double mass = settings.get(FluidKeys.STAR_MASS);
            TovStar near = settings.has(FluidKeys.BRANCH)
                    ? ofMass(settings, resting)
                    : found(settings, FluidKeys.STAR_MASS, () -> stars.restingNear(mass));
            search = () -> stars.withMass(mass, spin, near);
        } else {
            double density = settings.get(FluidKeys.CENTRAL_DENSITY);
            found(settings, FluidKeys.CENTRAL_DENSITY, () -> resting.withCentralDensity(density));
            search = () -> stars.withCentralDensity(density, spin);
        }
        return found(settings, SpinSetup.key(settings), () -> stars.onCone(search.get()));
    }

    private static TovStar ofMass(Settings settings, StarSequence sequence) {
        double mass = settings.get(FluidKeys.STAR_MASS);
        List<TovStar> stars = found(settings, FluidKeys.STAR_MASS, () -> sequence.allWithMass(mass));
        if (stars.size() == 1 && !settings.has(FluidKeys.BRANCH)) {
            return stars.get(0);
        }
        int branch = settings.get(FluidKeys.BRANCH, sequence.usualBranch(mass));
        String choices = IntStream.range(0, stars.size())
                .mapToObj(n -> String.format(
                        Locale.ROOT,
                        "%d has a radius of %.4g km",
                        n + 1,
                        stars.get(n).radius() * Units.LENGTH_KM))
                .collect(Collectors.joining(", "));
        if (branch > stars.size()) {
            throw settings.error(
                    FluidKeys.BRANCH,
                    "is " + branch + ", but there are only " + stars.size() + " stable star(s) of this mass: "
                            + choices);
        } else if (!settings.has(FluidKeys.BRANCH)) {
            settings.warn("this mass has twins, and star.branch = " + branch + " is taken: " + choices);
        }
        return stars.get(branch - 1);
    }

    static <T> T found(Settings settings, Key<?> key, Supplier<T> search) {
        try {
            return search.get();
        } catch (InputException e) {
            throw settings.error(key, "gives no star: " + e.getMessage());
        }
    }
}
