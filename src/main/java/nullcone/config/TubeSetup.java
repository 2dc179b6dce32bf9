package nullcone.config;

import java.util.Locale;
import nullcone.eos.IdealGas;
import nullcone.eos.Jumps;
import nullcone.fluid.Correction;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.riemann.GasState;
import nullcone.fluid.riemann.Godunov;
import nullcone.numerics.Rows;
import nullcone.tube.ShockTube;
import nullcone.tube.Slicing;
import nullcone.tube.TubeProblem;

/** The shock tube that the settings describe. */
public record TubeSetup(ShockTube exact, TubeProblem problem, double endTime, double leftTracer, double rightTracer) {
    private static final double DEFAULT_GAMMA = 5.0 / 3;

    /** Whether the settings are those of a shock tube. */
    public static boolean isDescribedBy(Settings settings) {
        return settings.hasSection("left") || settings.hasSection("right");
    }

    public static TubeSetup from(Settings settings) {
        if (!settings.get(FluidKeys.EOS_KIND, "ideal-gas").equals("ideal-gas")) {
            throw settings.error(FluidKeys.EOS_KIND, "must be ideal-gas in a shock tube");
        }
        IdealGas gas = Schemes.idealGas(settings, settings.get(FluidKeys.EOS_GAMMA, DEFAULT_GAMMA));
        GasState left = state(settings, Keys.LEFT);
        GasState right = state(settings, Keys.RIGHT);
        if (left.density() == 0 && right.density() == 0) {
            throw settings.error(Keys.LEFT.density(), "and right.density are both 0; give one side some gas");
        }
        Slicing slicing = Slicing.valueOf(settings.get(Keys.SLICING).toUpperCase(Locale.ROOT));
        ShockTube tube = new ShockTube(left, right, gas.gamma(), settings.get(Keys.INTERFACE), slicing);
        int cells = settings.get(Keys.NX);
        String solver = settings.get(FluidKeys.RIEMANN_SOLVER, "hllc");
        FluidScheme scheme = new FluidScheme(
                gas,
                Schemes.reconstruction(settings.get(FluidKeys.RECONSTRUCTION)),
                solver.equals(Schemes.EXACT) ? new Godunov(gas, Rows.length(cells)) : Schemes.solver(solver),
                Jumps.NONE,
                Schemes.corrections(
                        settings,
                        Correction.EDGE_BOUNDS,
                        Correction.BOOST_BOUND,
                        Correction.FIVE_POINT_FLUX,
                        Correction.FIRST_ORDER_FALLBACK));
        TubeProblem problem = tube.problem(cells, scheme, settings.get(Keys.CFL));
        if (!settings.has(Keys.LEFT.tracer()) && !settings.has(Keys.RIGHT.tracer())) {
            return new TubeSetup(tube, problem, settings.get(Keys.END_T), 0, 0);
        }
        double leftTracer = settings.get(Keys.LEFT.tracer());
        double rightTracer = settings.get(Keys.RIGHT.tracer());
        double interfaceX = settings.get(Keys.INTERFACE);
        return new TubeSetup(
                tube,
                problem.withTracer(x -> x < interfaceX ? leftTracer : rightTracer),
                settings.get(Keys.END_T),
                leftTracer,
                rightTracer);
    }

    /** The exact mean of the tracer from a to b. It is 0 where there is no gas. */
    public double exactTracer(double time, double a, double b) {
        return exact.average(GasState::density, time, a, b) > 0
                ? rightTracer + (leftTracer - rightTracer) * exact.shareFromLeft(time, a, b)
                : 0;
    }

    private static GasState state(Settings settings, Keys.Side side) {
        double density = settings.get(side.density());
        if (density == 0) {
            return new GasState(0, 0, 0, 0);
        }
        double pressure = settings.get(side.pressure());
        if (!(pressure >= 1e-14 * density && pressure <= 1e14 * density)) {
            throw settings.error(
                    side.pressure(), "must be within a factor of 1e14 of the density; for vacuum set the density to 0");
        }
        double along = settings.get(side.velocity());
        double across = settings.get(side.tangentialVelocity());
        if (along * along + across * across >= 1) {
            throw settings.error(
                    side.tangentialVelocity(), "and " + side.velocity().name() + " together must be slower than light");
        }
        return GasState.moving(density, pressure, along, across);
    }
}
