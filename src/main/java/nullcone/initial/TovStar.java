package nullcone.initial;

import nullcone.eos.Isentrope;
import nullcone.error.InputException;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/**
 * A static, spherical star: the solution of the Tolman–Oppenheimer–Volkoff equations. With e the
 * energy density,
 *
 * <pre>
 * (ln h)′ = −(m + 4π r³ p) / (r (r − 2m))      m′ = 4π r² e      m₀′ = 4π r² ρ / √(1 − 2m/r)
 * </pre>
 */
public final class TovStar implements Star {

    /** The series at the centre takes over below this share of the central scale length. */
    private static final double SERIES_RADIUS = 1e-4;

    /** A star that has not ended after this many central scale lengths has no surface. */
    private static final double LARGEST_RADIUS = 1e5;

    /** The integrator refuses a step of less than a thousand units of the last place. */
    private static final double SHORTEST_STEP = 1e-12;

    private static final int LOG_ENTHALPY = 0;
    private static final int MASS = 1;
    private static final int REST_MASS = 2;

    private final Isentrope matter;
    private final double centralDensity;
    private final ContinuousOutputModel solution = new ContinuousOutputModel();
    private final double innermost;
    private final double surfaceLogEnthalpy;
    private final double radius;
    private final double[] surface;

    public TovStar(Isentrope matter, double centralDensity) {
        this(matter, centralDensity, matter.surfaceDensity());
    }

    /** A star that ends where the density has fallen to that of its surface. */
    public TovStar(Isentrope matter, double centralDensity, double surfaceDensity) {
        this.matter = matter;
        this.centralDensity = centralDensity;
        double logEnthalpy = matter.logEnthalpy(centralDensity);
        double lowest = surfaceDensity > 0 ? matter.logEnthalpy(surfaceDensity) : 0;
        surfaceLogEnthalpy = lowest;
        double scale = Math.sqrt((logEnthalpy - lowest) / centralCurvature());
        if (!(scale > 1e-30 && scale < 1e30 && logEnthalpy < 30)) {
            throw new InputException("this central density is too extreme for the equation of state to give a star");
        }
        double tolerance = matter.tolerance();
        double massScale = centralDensity * scale * scale * scale;
        innermost = SERIES_RADIUS * scale;
        double[] absolute = {tolerance * logEnthalpy, tolerance * massScale * 1e-6, tolerance * massScale * 1e-6};
        double[] relative = {tolerance, tolerance, tolerance};
        var integrator = new DormandPrince853Integrator(0, LARGEST_RADIUS * scale, absolute, relative);
        integrator.setInitialStepSize(innermost);
        integrator.addEventHandler(new Surface(lowest), LARGEST_RADIUS * scale, tolerance * scale, 200);
        Structure equations = new Structure();
        Steps steps = new Steps();
        integrator.addStepHandler(steps);
        surface = new double[3];
        double estimate =
                integrator.integrate(equations, innermost, series(innermost), LARGEST_RADIUS * scale, surface);
        if (estimate >= LARGEST_RADIUS * scale * (1 - tolerance)) {
            throw new InputException("this equation of state gives a star without a surface; make it stiffer");
        }
        // The step that crossed the surface took in its kink. Take it again, stop there, and close the gap.
        integrator.clearEventHandlers();
        steps.keepsTheLast = true;
        estimate = Math.max(estimate, steps.reached * (1 + SHORTEST_STEP));
        integrator.setInitialStepSize(estimate - steps.reached);
        integrator.integrate(equations, steps.reached, steps.state, estimate, surface);
        double[] slope = new double[3];
        equations.computeDerivatives(estimate, surface, slope);
        radius = estimate - (surface[LOG_ENTHALPY] - lowest) / slope[LOG_ENTHALPY];
        surface[MASS] += (radius - estimate) * slope[MASS];
        surface[REST_MASS] += (radius - estimate) * slope[REST_MASS];
    }

    public double centralDensity() {
        return centralDensity;
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public double mass() {
        return surface[MASS];
    }

    @Override
    public double restMass() {
        return surface[REST_MASS];
    }

    @Override
    public Isentrope matter() {
        return matter;
    }

    @Override
    public Point at(double r, double y) {
        double[] state = state(r);
        double density = densityOf(state);
        if (r >= radius || density == 0) {
            return Point.EMPTY;
        }
        return new Point(density, matter.pressure(density), r == 0 ? 1 : 1 / Math.sqrt(1 - 2 * state[MASS] / r), 0);
    }

    /** The mass within a radius. */
    double massWithin(double r) {
        return state(r)[MASS];
    }

    /** The same as that of {@link #at}, but on the surface itself it is still that of the matter. */
    double densityAt(double r) {
        return densityOf(state(r));
    }

    /** Where the series at the centre ends. */
    double innermost() {
        return innermost;
    }

    /** A step that overshoots a bare surface sees the matter go on, and no jump. */
    private double densityOf(double[] state) {
        double logEnthalpy = Math.max(state[LOG_ENTHALPY], surfaceLogEnthalpy);
        return logEnthalpy > 0 ? matter.density(logEnthalpy) : 0;
    }

    private double[] state(double r) {
        if (r <= innermost || r >= radius) {
            return r <= innermost ? series(r) : surface;
        }
        solution.setInterpolatedTime(r);
        return solution.getInterpolatedState();
    }

    /** ln h falls from the centre as this times r². */
    private double centralCurvature() {
        return 2 * Math.PI * (energyDensity(centralDensity) / 3 + matter.pressure(centralDensity));
    }

    private double[] series(double r) {
        double volume = 4 * Math.PI / 3 * r * r * r;
        double logEnthalpy = matter.logEnthalpy(centralDensity) - centralCurvature() * r * r;
        return new double[] {logEnthalpy, volume * energyDensity(centralDensity), volume * centralDensity};
    }

    private double energyDensity(double density) {
        return density * (1 + matter.specificEnergy(density));
    }

    private final class Structure implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 3;
        }

        @Override
        public void computeDerivatives(double r, double[] state, double[] slope) {
            double density = densityOf(state);
            double pressure = density > 0 ? matter.pressure(density) : 0;
            double area = 4 * Math.PI * r * r;
            double m = state[MASS];
            slope[LOG_ENTHALPY] = -(m + area * r * pressure) / (r * (r - 2 * m));
            slope[MASS] = density > 0 ? area * energyDensity(density) : 0;
            slope[REST_MASS] = area * density / Math.sqrt(Math.abs(1 - 2 * m / r));
        }
    }

    /** Keeps the steps of both integrations as one solution. */
    private final class Steps implements StepHandler {
        private boolean keepsTheLast;
        private double reached = innermost;
        private double[] state = series(innermost);

        @Override
        public void init(double r, double[] start, double end) {
            // The second integration goes on from the first.
        }

        @Override
        public void handleStep(StepInterpolator step, boolean isLast) {
            if (keepsTheLast || !isLast) {
                solution.handleStep(step, isLast);
                reached = step.getCurrentTime();
                step.setInterpolatedTime(reached);
                state = step.getInterpolatedState().clone();
            }
        }
    }

    private record Surface(double logEnthalpy) implements EventHandler {
        @Override
        public void init(double r, double[] state, double end) {
            // The surface is a plain level of ln h, with nothing to remember.
        }

        @Override
        public double g(double r, double[] state) {
            return state[LOG_ENTHALPY] - logEnthalpy;
        }

        @Override
        public Action eventOccurred(double r, double[] state, boolean increasing) {
            return Action.STOP;
        }

        @Override
        public void resetState(double r, double[] state) {
            // Never asked for: the event stops the integration.
        }
    }
}
