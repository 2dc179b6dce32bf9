package nullcone.evolution;

import java.util.Locale;
import nullcone.error.BreakdownException;
import nullcone.fluid.Repairs;
import nullcone.grid.Workers;
import nullcone.numerics.SspRungeKutta;
import org.jspecify.annotations.Nullable;

/** Steps a problem from cone to cone. Between calls the present cone is fully solved, and sound. */
public final class Evolution implements AutoCloseable {
    private static final int MOST_RETRIES = 12;

    /** An end time counts as reached within this share of it. */
    private static final double TIME_TOLERANCE = 1e-12;

    public final CoupledSystem system;
    public final @Nullable MassShells shells;

    private final Workers workers;
    private final SspRungeKutta integrator;
    private final StepSize stepSize;
    private double u;
    private long steps;

    /** Starts at u = 0 with at most that many threads; 0 chooses. */
    public Evolution(Problem problem, int threads) {
        workers = new Workers(problem.grid(), threads);
        system = new CoupledSystem(problem, workers);
        integrator = new SspRungeKutta(system);
        stepSize = new StepSize(system, workers, problem.courant());
        system.evaluate();
        String trouble = HealthCheck.diagnose(system);
        if (trouble != null) {
            close();
            throw breakdown(0, trouble);
        }
        shells = system.fluid == null || problem.shells() == 0
                ? null
                : new MassShells(system, system.fluid, problem.shells());
    }

    public double u() {
        return u;
    }

    public long steps() {
        return steps;
    }

    public int threads() {
        return workers.count();
    }

    public double time(EndTime.Clock clock) {
        return clock == EndTime.Clock.CENTRAL ? u : system.frame.meanTime();
    }

    public boolean hasReached(EndTime end) {
        return time(end.clock()) >= end.time() * (1 - TIME_TOLERANCE);
    }

    /**
     * Takes the largest stable step that does not pass the end.
     *
     * @throws BreakdownException if the next cone is not sound. The evolution then stays on this one.
     */
    public void step(EndTime end) {
        double du = integrate(end);
        system.evaluate();
        String trouble = HealthCheck.diagnose(system);
        if (trouble != null) {
            integrator.undo();
            throw breakdown(u + du, trouble);
        }
        u = end.clock() == EndTime.Clock.CENTRAL && du == end.time() - u ? end.time() : u + du;
        steps++;
        if (shells != null) {
            shells.follow(du);
        }
    }

    /** Moves the evolved fields on, and returns by how much in u. */
    private double integrate(EndTime end) {
        boolean central = end.clock() == EndTime.Clock.CENTRAL;
        double start = time(end.clock());
        double du = Math.min(stepSize.largest(), (end.time() - start) / (central ? 1 : system.frame.redshift()));
        if (!(u + du > u)) {
            String where = system.grid.describe(stepSize.fastestCell());
            throw breakdown(u, "the time step has shrunk to nothing, because signals at " + where + " are too fast");
        }
        for (int retries = 0; ; retries++) {
            if (!integrator.step(du)) {
                system.repairs.add(Repairs.Kind.REPEATED_STEPS, 1);
                du /= 2;
            } else if (!central && time(end.clock()) > end.time() * (1 + TIME_TOLERANCE)) {
                du *= (end.time() - start) / (time(end.clock()) - start);
            } else {
                return du;
            }
            integrator.undo();
            if (retries >= MOST_RETRIES && system.negativeCell() >= 0) {
                String where = system.grid.describe(system.negativeCell());
                throw breakdown(u, "the density at " + where + " turns negative however small the step");
            }
        }
    }

    private static BreakdownException breakdown(double when, String why) {
        return new BreakdownException(String.format(Locale.ROOT, "at u = %.6g, %s", when, why));
    }

    @Override
    public void close() {
        workers.close();
    }
}
