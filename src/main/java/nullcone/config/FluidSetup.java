package nullcone.config;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import nullcone.eos.ComposedMatter;
import nullcone.eos.Cooling;
import nullcone.eos.EquationOfState;
import nullcone.eos.HybridEos;
import nullcone.eos.Jumps;
import nullcone.eos.hot.BetaSlice;
import nullcone.eos.hot.HotEos;
import nullcone.eos.plasma.NeutrinoRates;
import nullcone.eos.plasma.StellarPlasma;
import nullcone.error.InputException;
import nullcone.evolution.Problem;
import nullcone.evolution.RestingStar;
import nullcone.fluid.Atmosphere;
import nullcone.fluid.Correction;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.PassiveScalar;
import nullcone.fluid.Reconstruction;
import nullcone.fluid.cone.FluidProfile;
import nullcone.gravity.MatterBandLimit;
import nullcone.grid.Grid;
import nullcone.initial.Ball;
import nullcone.initial.Blast;
import nullcone.initial.DustBall;
import nullcone.initial.GriddedStar;
import nullcone.initial.MarkedBall;
import nullcone.initial.Perturbation;
import nullcone.initial.Star;
import nullcone.initial.StarOnSlice;
import nullcone.initial.StarSequence;
import nullcone.initial.rotating.StarOnCone;
import nullcone.initial.stellar.ModelStar;
import org.jspecify.annotations.Nullable;

/** The matter on the first cone, and the grid that holds it. */
public record FluidSetup(
        Grid grid, Problem.@Nullable Fluid fluid, @Nullable Ball star) {
    /**
     * The thin density is this share of the central one over the square of the cells within the star. What its ceilings take
     * then falls at about second order. A steeper fall would leave ultra-relativistic ejecta to set the step on fine grids.
     */
    private static final double THIN_SHARE = 1e-3;

    private static final double LARGEST_THIN_SHARE = 1e-6;
    private static final double VACUUM_OVER_THIN = 1e-5;

    /**
     * At bounce the grid swings through the envelope of a stellar model at much of the speed of light. A ceiling at the escape
     * speed would drag its edge along, and offset the strain.
     */
    private static final double THIN_SPEED_OF_ENVELOPE = 2;

    public static FluidSetup from(Settings settings) {
        if (HotSetup.isWanted(settings)) {
            return ofHotMatter(settings);
        } else if (settings.hasSection("star")) {
            MatterSetup matter = MatterSetup.from(settings);
            return ofStar(settings, matter.star(), matter.eos());
        } else if (settings.hasSection("dust")) {
            DustBall ball = dust(settings);
            return ofStar(settings, ball, ball.matter());
        } else if (settings.hasSection("blast")) {
            return ofBlast(settings);
        }
        return new FluidSetup(GridSetup.from(settings, 0), null, null);
    }

    /** Any matter within that radius. */
    public static FluidSetup of(Settings settings, EquationOfState eos, FluidProfile profile, double radius) {
        if (!(radius > 0)) {
            throw new InputException("the radius of the fluid must be above 0, but is " + radius);
        }
        Grid grid = GridSetup.from(settings, radius);
        double densest = Arrays.stream(grid.angular.y)
                .flatMap(y -> Arrays.stream(grid.radial.radius, FIRST, grid.radial.end)
                        .map(r -> profile.at(r, y).density()))
                .max()
                .orElse(0);
        if (densest == 0) {
            throw new InputException("the fluid has no density in any cell");
        }
        // Nothing says that it is bound, so its thin edge gets the ceilings of the most compact star.
        Atmosphere atmosphere = atmosphere(settings, grid, densest, radius, 0.5, 1);
        return new FluidSetup(
                grid, fluid(settings, grid, profile, scheme(settings, eos, Jumps.NONE, "hlle"), atmosphere), null);
    }

    private static DustBall dust(Settings settings) {
        double mass = settings.get(Keys.DUST_MASS);
        if (settings.get(Keys.DUST_RADIUS) <= 4 * mass) {
            throw settings.error(
                    Keys.DUST_RADIUS, "must be above 4 times dust.mass, or light from the centre never gets out");
        }
        return new DustBall(mass, settings.get(Keys.DUST_RADIUS));
    }

    private static FluidSetup ofStar(Settings settings, Star star, EquationOfState eos) {
        Grid grid = GridSetup.from(settings, star.radius());
        FluidScheme scheme = scheme(settings, eos, star.jumps(), star.hasSeam() ? "hllc" : "hlle");
        Atmosphere atmosphere = atmosphere(settings, grid, star);
        FluidProfile profile = star instanceof StarOnCone rotating
                ? rotating.on(grid.radial)
                : RestingStar.on(grid.radial, star, scheme, atmosphere);
        if (star instanceof StarOnCone && scheme.jumps().exist()) {
            settings.warn(
                    "the density of this rotating star jumps on a surface that crosses the rays, and the flux between them smears it. The star will ring, and make false waves; tov is not affected");
        }
        if (settings.hasSection("perturbation")) {
            profile = perturbation(settings, grid, eos).appliedTo(profile, star);
        }
        if (eos instanceof HybridEos hybrid) {
            profile = star.onColdCurve(profile, hybrid);
        }
        return new FluidSetup(grid, fluid(settings, grid, profile, scheme, atmosphere), star);
    }

    private static FluidSetup ofHotMatter(Settings settings) {
        HotEos eos = HotSetup.matter(settings);
        FluidScheme scheme = scheme(settings, eos, Jumps.NONE, "hllc");
        if (HotSetup.hasModel(settings)) {
            ModelStar model = HotSetup.model(settings, eos);
            Grid grid = GridSetup.from(settings, model.radius());
            return new FluidSetup(grid, fluid(settings, grid, model, scheme, atmosphere(settings, grid, model)), model);
        }
        BetaSlice slice = new BetaSlice(eos.table, settings.get(Keys.ENTROPY));
        settings.inform(slice.description());
        Star star = MatterSetup.equilibrium(settings, new StarSequence(slice));
        Grid grid = GridSetup.from(settings, star.radius());
        FluidProfile built =
                star instanceof StarOnCone rotating ? rotating.on(grid.radial) : new GriddedStar(star, grid.radial);
        if (settings.hasSection("perturbation")) {
            built = perturbation(settings, grid, eos).appliedTo(built, star);
        }
        FluidProfile profile = new StarOnSlice(built, slice, PassiveScalar.Kind.electronsOf(eos));
        return new FluidSetup(grid, fluid(settings, grid, profile, scheme, atmosphere(settings, grid, star)), star);
    }

    /** With whatever else the settings give it. */
    private static Problem.Fluid fluid(
            Settings settings, Grid grid, FluidProfile profile, FluidScheme scheme, Atmosphere atmosphere) {
        Supplier<Cooling> cooling = null;
        if (scheme.eos() instanceof StellarPlasma plasma && settings.get(Keys.NEUTRINOS)) {
            double factor = settings.get(Keys.COOLING_FACTOR);
            cooling = () -> NeutrinoRates.cooling(plasma, factor, grid.stride);
        }
        boolean isTraced = settings.hasSection("tracer");
        var extras = new Problem.Extras(
                grid.isSpherical() ? settings.get(Keys.SHELLS) : 0,
                new Problem.Regrids(settings.get(Keys.COARSE_BELOW), settings.get(Keys.REGRID)),
                cooling,
                isTraced ? List.of(PassiveScalar.Kind.TRACER) : List.of(),
                scheme.eos() instanceof HotEos ? HotSetup.captures(settings) : null);
        return new Problem.Fluid(
                isTraced
                        ? profile.carrying(
                                PassiveScalar.Kind.TRACER,
                                new MarkedBall(settings.get(Keys.TRACER_RADIUS), settings.get(Keys.TRACER_WIDTH)))
                        : profile,
                scheme,
                atmosphere,
                extras);
    }

    private static Perturbation perturbation(Settings settings, Grid grid, EquationOfState eos) {
        var perturbation = new Perturbation(
                settings.get(Keys.PERTURBATION_L),
                settings.get(Keys.PERTURBATION_DENSITY),
                settings.get(Keys.PERTURBATION_PRESSURE),
                settings.get(Keys.PERTURBATION_VELOCITY));
        if (perturbation.pressure() != 0 && eos.isBarotropic()) {
            throw settings.error(
                    Keys.PERTURBATION_PRESSURE,
                    "needs an equation of state with heat; perturb the density or the velocity");
        }
        if (perturbation.pressure() != 0 && eos instanceof HotEos) {
            throw settings.error(
                    Keys.PERTURBATION_PRESSURE,
                    "cannot heat a star of a hot table; perturb its density or its velocity, or give it star.entropy");
        }
        boolean isNothing = perturbation.equals(new Perturbation(perturbation.multipole(), 0, 0, 0));
        if (perturbation.multipole() > MatterBandLimit.highestMultipole(grid.angular) && !isNothing) {
            throw settings.error(Keys.PERTURBATION_L, "needs a grid.ny of at least 1.5 times that, and 4");
        }
        return perturbation;
    }

    private static FluidSetup ofBlast(Settings settings) {
        Blast blast = new Blast(
                settings.get(Keys.BLAST_DENSITY),
                settings.get(Keys.BLAST_PRESSURE),
                settings.get(Keys.BLAST_RADIUS),
                settings.get(Keys.BLAST_HOT_PRESSURE),
                settings.get(Keys.BLAST_HOT_RADIUS),
                settings.get(Keys.BLAST_OFFSET));
        if (settings.get(Keys.NY) == 1 && blast.offset() != 0) {
            throw settings.error(Keys.BLAST_OFFSET, "must be 0 in spherical symmetry; or raise grid.ny");
        }
        return of(settings, MatterSetup.idealGas(settings, settings.get(Keys.EOS_GAMMA)), blast, blast.radius());
    }

    private static FluidScheme scheme(Settings settings, EquationOfState eos, Jumps jumps, String usualSolver) {
        Reconstruction reconstruction = Schemes.reconstruction(settings.get(Keys.RECONSTRUCTION));
        String solver = settings.get(Keys.RIEMANN_SOLVER, jumps.exist() ? "hllc" : usualSolver);
        if (jumps.exist() && solver.equals("marquina")) {
            throw settings.error(
                    Keys.RIEMANN_SOLVER,
                    "cannot be marquina where the density jumps, since its waves merge where sound stands still; take hllc");
        } else if (eos instanceof ComposedMatter && solver.equals("marquina")) {
            throw settings.error(
                    Keys.RIEMANN_SOLVER,
                    "cannot be marquina with a hot table, since its waves know nothing of Ye; take hllc");
        } else if (jumps.hasBareSurface() && solver.equals("hlle")) {
            settings.warn("hlle smears a bare surface, which makes this star ring; take fluid.riemann_solver = hllc");
        }
        if (solver.equals(Schemes.EXACT)) {
            throw settings.error(Keys.RIEMANN_SOLVER, "can be exact only in a shock tube; use hlle, hllc or marquina");
        }
        boolean canConvect = settings.hasSection("star") && settings.get(Keys.NY) > 1 && !eos.isBarotropic();
        if (canConvect && (reconstruction.order() < 3 || solver.equals("marquina"))) {
            settings.warn(
                    (reconstruction.order() < 3 ? settings.get(Keys.RECONSTRUCTION) : solver)
                            + " heats a star unevenly, and with grid.ny > 1 that star starts to convect after 5 to 20 ms; for longer runs take weno-z, mp5 or ppm, with hlle or hllc");
        }
        return new FluidScheme(
                eos, reconstruction, Schemes.solver(solver), jumps, Schemes.corrections(settings, Correction.values()));
    }

    private static Atmosphere atmosphere(Settings settings, Grid grid, Ball star) {
        double compactness = star.mass() / star.radius();
        double speed =
                star instanceof ModelStar && !grid.isSpherical() ? THIN_SPEED_OF_ENVELOPE : Math.sqrt(2 * compactness);
        return atmosphere(settings, grid, star.at(0, 0).density(), star.radius(), compactness, speed);
    }

    private static Atmosphere atmosphere(
            Settings settings, Grid grid, double centralDensity, double radius, double compactness, double speed) {
        double cells = (double) Arrays.stream(grid.radial.radius, FIRST, grid.radial.end)
                .filter(r -> r < radius)
                .count();
        double thin = Math.min(THIN_SHARE / (cells * cells), LARGEST_THIN_SHARE) * centralDensity;
        double vacuum = settings.get(Keys.VACUUM_DENSITY, VACUUM_OVER_THIN * thin);
        if (vacuum > centralDensity / 1000) {
            throw settings.error(
                    Keys.VACUUM_DENSITY, "would freeze much of the star; keep it below 1e-3 of the central density");
        }
        return new Atmosphere(
                vacuum,
                settings.get(Keys.THIN_DENSITY, thin),
                radius,
                settings.get(Keys.THIN_TEMPERATURE, compactness),
                settings.get(Keys.THIN_SPEED, speed));
    }
}
