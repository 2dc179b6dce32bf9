package nullcone.config;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import nullcone.eos.EquationOfState;
import nullcone.eos.IdealGas;
import nullcone.error.InputException;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.EndTime;
import nullcone.evolution.Problem;
import nullcone.fluid.Atmosphere;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.Reconstruction;
import nullcone.grid.Grid;
import nullcone.initial.Blast;
import nullcone.initial.GaussianPulse;
import nullcone.initial.GriddedStar;
import nullcone.initial.LinearWave;
import nullcone.initial.Star;
import nullcone.initial.TovStar;
import org.jspecify.annotations.Nullable;

/** The evolution on light cones that the settings describe. */
public record ConeSetup(
        Problem problem, EndTime end, @Nullable Star star) {
    private static final double VACUUM_SHARE = 1e-11;
    private static final double THIN_SHARE = 1e-6;

    public static ConeSetup from(Settings settings) {
        if (Stream.of("star", "wave", "blast").noneMatch(settings::hasSection)) {
            throw new InputException(settings.source() + ": there is nothing to evolve; add a [star] or a [wave]");
        }
        Star star = null;
        Problem.Fluid fluid = null;
        Grid grid;
        if (settings.hasSection("star")) {
            MatterSetup matter = MatterSetup.from(settings);
            star = new TovStar(matter.isentrope(), settings.get(Keys.CENTRAL_DENSITY));
            grid = GridSetup.from(settings, star.radius());
            fluid = new Problem.Fluid(
                    new GriddedStar(star, grid.radial),
                    scheme(settings, matter.eos()),
                    atmosphere(settings, star.at(0, 0).density(), star.mass() / star.radius()));
        } else if (settings.hasSection("blast")) {
            grid = GridSetup.from(settings, settings.get(Keys.BLAST_RADIUS));
            fluid = blast(settings, grid);
        } else {
            grid = GridSetup.from(settings, 0);
        }
        return new ConeSetup(
                new Problem(grid, wave(settings, grid), fluid, settings.get(Keys.CFL)), end(settings, grid), star);
    }

    private static FluidScheme scheme(Settings settings, EquationOfState eos) {
        Reconstruction reconstruction = Schemes.reconstruction(settings.get(Keys.RECONSTRUCTION));
        String solver = settings.get(Keys.RIEMANN_SOLVER, "hlle");
        if (solver.equals(Schemes.EXACT)) {
            throw settings.error(Keys.RIEMANN_SOLVER, "can be exact only in a shock tube; use hlle, hllc or marquina");
        }
        return new FluidScheme(eos, reconstruction, Schemes.solver(solver));
    }

    private static Problem.Fluid blast(Settings settings, Grid grid) {
        Blast blast = new Blast(
                settings.get(Keys.BLAST_DENSITY),
                settings.get(Keys.BLAST_PRESSURE),
                settings.get(Keys.BLAST_RADIUS),
                settings.get(Keys.BLAST_HOT_PRESSURE),
                settings.get(Keys.BLAST_HOT_RADIUS),
                settings.get(Keys.BLAST_OFFSET));
        if (grid.isSpherical() && blast.offset() != 0) {
            throw settings.error(Keys.BLAST_OFFSET, "must be 0 in spherical symmetry; or raise grid.ny");
        }
        IdealGas gas = MatterSetup.idealGas(settings, settings.get(Keys.EOS_GAMMA));
        // The ball is not bound, so its thin edge gets the ceilings of the most compact star.
        return new Problem.Fluid(blast, scheme(settings, gas), atmosphere(settings, blast.density(), 0.5));
    }

    private static Atmosphere atmosphere(Settings settings, double centralDensity, double compactness) {
        double vacuum = settings.get(Keys.VACUUM_DENSITY, VACUUM_SHARE * centralDensity);
        if (vacuum > centralDensity / 1000) {
            throw settings.error(
                    Keys.VACUUM_DENSITY, "would freeze much of the star; keep it below 1e-3 of the central density");
        }
        return new Atmosphere(
                vacuum,
                settings.get(Keys.THIN_DENSITY, THIN_SHARE * centralDensity),
                settings.get(Keys.THIN_TEMPERATURE, compactness),
                settings.get(Keys.THIN_SPEED, Math.sqrt(2 * compactness)));
    }

    private static DoubleBinaryOperator wave(Settings settings, Grid grid) {
        double amplitude = settings.hasSection("wave") ? settings.get(Keys.WAVE_AMPLITUDE) : 0;
        if (amplitude == 0) {
            return (r, y) -> 0;
        }
        if (grid.isSpherical()) {
            throw settings.error(
                    Keys.NY, "is 1, and spherical symmetry has no waves; raise it, or set wave.amplitude = 0");
        }
        double center = settings.get(Keys.WAVE_CENTER);
        if (settings.get(Keys.WAVE_KIND).equals("multipole")) {
            int multipole = settings.get(Keys.WAVE_L);
            if (multipole > grid.angular.highestMultipole()) {
                throw settings.error(Keys.WAVE_L, "must be below grid.ny, which is " + grid.rays);
            }
            // An ingoing ray from r reaches the origin at u = 2r.
            return new LinearWave(multipole, amplitude, 2 * center, settings.get(Keys.WAVE_WIDTH));
        }
        double falloff = settings.get(Keys.WAVE_RADIAL_FALLOFF);
        if (falloff * center * center < 9) {
            throw settings.error(
                    Keys.WAVE_CENTER,
                    "puts the pulse on the origin, where gamma must vanish; make radial_falloff * center^2 at least 9");
        }
        return new GaussianPulse(
                amplitude, center, falloff, settings.get(Keys.WAVE_ANGULAR_FALLOFF), settings.get(Keys.WAVE_Y0));
    }

    private static EndTime end(Settings settings, Grid grid) {
        if (!settings.has(Keys.END_BONDI_TIME)) {
            return new EndTime(EndTime.Clock.CENTRAL, settings.get(Keys.END_U));
        }
        if (!Diagnostics.seesScri(grid)) {
            throw settings.error(Keys.END_BONDI_TIME, "needs scri+; use time.end_u, or drop grid.outer_radius");
        }
        return new EndTime(EndTime.Clock.BONDI, settings.get(Keys.END_BONDI_TIME));
    }
}
