package nullcone.evolution;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import nullcone.error.BreakdownException;
import nullcone.fluid.Repairs;
import nullcone.grid.Grid;
import nullcone.grid.Workers;
import nullcone.numerics.KernelWidth;
import nullcone.numerics.Roots;
import nullcone.numerics.SspRungeKutta;
import org.jspecify.annotations.Nullable;

/** Steps a problem from cone to cone. Between calls the present cone is fully solved, and sound. */
public final class Evolution implements AutoCloseable {
    private static final int MOST_RETRIES = 12;
    private static final int STEPS_NEAR_THE_END = 4;

    /** An end time counts as reached within this share of it. */
    private static final double TIME_TOLERANCE = 1e-12;

    /** A run ends this share beyond an event, so that rounding cannot leave it short. */
    private static final double EVENT_MARGIN = 10 * TIME_TOLERANCE;

    /** Near a horizon the redshift outruns every signal. A step may raise ln(1 + z) by this over grid.nr. */
    private static final double REDSHIFT_CHANGE = 8;

    private final Problem problem;
    private final Workers workers;
    private final GridSchedule schedule;
    private final List<Follower> followers;
    private final Repairs repairs = new Repairs();
    private CoupledSystem system;
    private SspRungeKutta integrator;
    private StepSize stepSize;
    private double u;
    private long steps;
    private long earlierZoneStages;

    /** d ln(1 + z)/du over the last step. */
    private double redshiftGrowth;

    /** The last step that stability and accuracy allowed, whether or not it was taken. */
    private double allowedStep;

    private boolean hasCutStep;

    /** Starts at u = 0 with at most that many threads; 0 chooses. */
    public Evolution(Problem problem, int threads) {
        this.problem = problem;
        workers = new Workers(problem.grid(), threads);
        schedule = new GridSchedule(problem);
        adopt(CoupledSystem.start(problem, workers, repairs));
        double stretch = schedule.start(system);
        if (stretch != system.grid.radial.map.stretch()) {
            adopt(CoupledSystem.start(problem, gridOf(stretch), workers, repairs));
        }
        String trouble = HealthCheck.diagnose(system);
        if (trouble != null) {
            workers.close();
            throw breakdown(0, trouble);
        }

        followers = problem.matter().stream()
                .flatMap(each -> each.followers(system).stream())
                .toList();
    }

    /** The way by which the code of some matter finds its own. */
    public <F extends Follower> List<F> followers(Class<F> kind) {
        return followers.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The present cone. A step that changes the grid replaces it. */
    public CoupledSystem system() {
        return system;
    }

    public Problem problem() {
        return problem;
    }

    public double u() {
        return u;
    }

    public long steps() {
        return steps;
    }

    /** Cells that this process has advanced by one stage. With matter, only those that it updates count. */
    public long zoneStages() {
        return earlierZoneStages + system.zoneStages();
    }

    /** The step that ingoing light would allow within the matter, which the step taken can be held against. */
    public double stepOfLight() {
        return stepSize.ofLight(system.activeEnd());
    }

    /** The place whose signals set the last step, for a message. */
    public String whereStepIsSet() {
        return system.grid.describe(stepSize.fastestCell());
    }

    public int threads() {
        return workers.count();
    }

    public double time(EndTime.Clock clock) {
        return clock == EndTime.Clock.CENTRAL ? u : system.frame.meanTime();
    }

    public boolean hasReached(EndTime end) {
        return time(end.clock()) >= end.time() * (1 - TIME_TOLERANCE)
                || time(EndTime.Clock.BONDI) >= endAfterBounce(end)
                || hasCollapsed(end);
    }

    public boolean hasCollapsed(EndTime end) {
        return system.frame.redshift() - 1 >= end.redshift();
    }

    /** In Bondi time. It is infinite until matter has bounced. */
    private double bounceTime() {
        double time = Double.POSITIVE_INFINITY;
        for (Follower follower : followers) {
            time = Math.min(time, follower.bounceTime());
        }
        return time;
    }

    private double endAfterBounce(EndTime end) {
        return bounceTime() + end.afterBounce();
    }

    private double lastBondiTime(EndTime end) {
        double afterBounce = endAfterBounce(end) * (1 + EVENT_MARGIN);
        return end.clock() == EndTime.Clock.BONDI ? Math.min(end.time(), afterBounce) : afterBounce;
    }

    /** By what share the solved cone lies beyond an end that is not known in u. It is negative before. */
    private double overshoot(EndTime end) {
        double inRedshift = system.frame.redshift() / (1 + end.redshift()) - 1 - EVENT_MARGIN;
        return Math.max(system.frame.meanTime() / lastBondiTime(end) - 1, inRedshift);
    }

    /** In Bondi time, and 0 unless matter has bounced. */
    public double timeSinceBounce() {
        return Math.max(system.frame.meanTime() - bounceTime(), 0);
    }

    /** Whether one of the next few steps may be cut short by this end, or the last has reached it. */
    public boolean isNear(EndTime end) {
        return timeLeft(end) <= STEPS_NEAR_THE_END * allowedStep || hasReached(end);
    }

    /** Whether an end time has cut a step short. From then on the cones are not those of a longer run. */
    public boolean hasCutStep() {
        return hasCutStep;
    }

    /** In u, at the present pace of the Bondi time. */
    private double timeLeft(EndTime end) {
        double bondi = (lastBondiTime(end) - system.frame.meanTime()) / system.frame.redshift();
        return end.clock() == EndTime.Clock.CENTRAL ? Math.min(end.time() - u, bondi) : bondi;
    }

    /**
     * Takes the largest stable step that does not pass the end. The last step of a run ends on its time or its event.
     *
     * @throws BreakdownException if the next cone is not sound. The evolution then stays on this one.
     */
    public void step(EndTime end) {
        step(end, () -> false, () -> null);
    }

    /**
     * The same, and returns the state of the new cone if it is wanted, which is asked once its time is known.
     * It is taken before the cone is solved, because solving it again would not give the same bits.
     *
     * @param objection looks at the new cone, and gives a reason not to keep it, or null
     */
    public @Nullable SavedState step(EndTime end, BooleanSupplier isStateWanted, Supplier<@Nullable String> objection) {
        regridIfDue();
        double start = u;
        double redshift = system.frame.redshift();
        double before = overshoot(end);
        long began = System.nanoTime();
        long earlierWork = zoneStages();
        double du = integrate(nextStep(end));
        workers.notePace((System.nanoTime() - began) / 1e9, (double) (zoneStages() - earlierWork));
        u = end.clock() == EndTime.Clock.CENTRAL && du == end.time() - u ? end.time() : u + du;
        steps++;
        SavedState state = isStateWanted.getAsBoolean() ? save(du, redshift) : null;
        system.evaluate();
        if (before < 0 && overshoot(end) > TIME_TOLERANCE) {
            hasCutStep = true;
            du = cutBack(end, du, before);
            u = start + du;
            state = isStateWanted.getAsBoolean() ? save(du, redshift) : null;
            system.evaluate();
        }
        String trouble = HealthCheck.diagnose(system);
        trouble = trouble == null ? objection.get() : trouble;
        if (trouble != null) {
            integrator.undo();
            u = start;
            steps--;
            throw breakdown(start + du, trouble);
        }
        follow(du, redshift);
        return state;
    }

    /** Goes on from a state that an evolution of the same problem has given. */
    public void restore(SavedState state) {
        if (state.number("stretch") != system.grid.radial.map.stretch()) {
            adopt(emptySystem(state.number("stretch")));
        }
        u = state.number("u");
        steps = (long) state.number("steps");
        schedule.densityAtLastGrid = state.number("density_at_last_grid");
        SavedState whole = new SavedState(new TreeMap<>(state.arrays()));
        problem.matter().forEach(each -> each.complete(system, whole));
        StateStore.restore(system, whole);
        followers.forEach(follower -> follower.restore(whole));
        system.evaluate();
        problem.matter().forEach(each -> each.migrate(system, whole));
        follow(state.number("last_step"), state.number("last_redshift"));
    }

    private void follow(double du, double earlierRedshift) {
        redshiftGrowth = Math.log(system.frame.redshift() / earlierRedshift) / du;
        followers.forEach(follower -> follower.follow(system, u, du));
    }

    private SavedState save(double du, double earlierRedshift) {
        SavedState state = new SavedState();
        state.put("u", u);
        state.put("bondi_time", system.frame.meanTime());
        state.put("steps", (double) steps);
        state.put("last_step", du);
        state.put("last_redshift", earlierRedshift);
        state.put("stretch", system.grid.radial.map.stretch());
        state.put("density_at_last_grid", schedule.densityAtLastGrid);
        StateStore.save(system, state);
        followers.forEach(follower -> follower.save(state));
        return state;
    }

    private CoupledSystem emptySystem(double stretch) {
        return new CoupledSystem(problem, gridOf(stretch), workers, repairs);
    }

    private Grid gridOf(double stretch) {
        Grid given = problem.grid();
        return stretch == given.radial.map.stretch() ? given : given.on(given.radial.map.stretchedTo(stretch));
    }

    private void adopt(CoupledSystem next) {
        system = next;
        integrator = new SspRungeKutta(next);
        stepSize = new StepSize(next, workers, problem.courant());
    }

    private void regridIfDue() {
        double stretch = schedule.next(system.grid.radial.map, system.centralDensity());
        if (stretch != system.grid.radial.map.stretch()) {
            earlierZoneStages += system.zoneStages();
            CoupledSystem finer = emptySystem(stretch);
            finer.takeOver(system);
            adopt(finer);
        }
    }

    private double nextStep(EndTime end) {
        double accurate = REDSHIFT_CHANGE / system.grid.radial.cells / Math.max(redshiftGrowth, 0);
        allowedStep = Math.min(stepSize.largest(), accurate);
        // An end in Bondi time is passed, and then found within the step.
        double du = Math.min(allowedStep, 2 * timeLeft(end));
        du = end.clock() == EndTime.Clock.CENTRAL ? Math.min(du, end.time() - u) : du;
        hasCutStep |= du < allowedStep;
        KernelWidth.expect(zoneStages() + timeLeft(end) / allowedStep * SspRungeKutta.STAGES * system.activeCells());
        if (!(u + du > u)) {
            throw breakdown(
                    u, "the time step has shrunk to nothing, because signals at " + whereStepIsSet() + " are too fast");
        }
        return du;
    }

    /** Moves the evolved fields on by that much in u, or by less if they would turn negative, and returns by how much. */
    private double integrate(double wanted) {
        double du = wanted;
        for (int retries = 0; !integrator.step(du); retries++, du /= 2) {
            repairs.add(Repairs.Kind.REPEATED_STEPS, 1);
            integrator.undo();
            if (retries >= MOST_RETRIES) {
                String where = system.grid.describe(system.negativeCell());
                throw breakdown(u, "the density at " + where + " turns negative however small the step");
            }
        }
        return du;
    }

    /** Takes the last step again, with the length that ends on the end, and returns that length. Its cone is not yet solved. */
    private double cutBack(EndTime end, double tooLong, double overshootBefore) {
        double overshootAfter = overshoot(end);
        DoubleUnaryOperator overshootOfStep = du -> {
            if (du == 0 || du == tooLong) {
                return du == 0 ? overshootBefore : overshootAfter;
            }
            integrator.undo();
            integrate(du);
            system.evaluate();
            return Math.abs(overshoot(end)) < TIME_TOLERANCE / 4 ? 0 : overshoot(end);
        };
        double length = Roots.between(overshootOfStep, 0, tooLong, TIME_TOLERANCE / 4 * tooLong);
        integrator.undo();
        return integrate(length);
    }

    private static BreakdownException breakdown(double when, String why) {
        return new BreakdownException(String.format(Locale.ROOT, "at u = %.6g, %s", when, why));
    }

    @Override
    public void close() {
        workers.close();
    }
}
