package nullcone.fluid.riemann;

import nullcone.numerics.GaussLegendre;
import nullcone.numerics.Roots;
import org.apache.commons.math3.util.FastMath;

/**
 * The states that a right-moving shock or rarefaction leaves behind in an ideal gas, by their
 * pressure. Both keep h·t, with t the transverse four-velocity. With θ = h − 1 = sinh² x:
 *
 * <pre>
 * rarefaction   dη = 2 / √(Γ − 1) · h √(h² + (ht)² (1 − c_s²)) / (h² + (ht)²) dx
 * shock         [h²] = (h_a/ρ_a + h_b/ρ_b) [p]      j² = −[p] / [h/ρ]
 * </pre>
 *
 * In the frame of the shock the gas has the rapidity −arsinh( j / (ρ √(1 + t²)) ) on either side.
 */
final class WaveCurve {
    /** A weaker shock differs from an isentrope by less than rounding, and its j² would be noise. */
    private static final double WEAKEST_SHOCK = 1e-5;

    private final GasState ahead;
    private final double gamma;
    private final double heatAhead;
    private final double transverseMomentum;

    /** The x of the state ahead. */
    private final double front;

    WaveCurve(GasState ahead, double gamma) {
        this.ahead = ahead;
        this.gamma = gamma;
        heatAhead = ahead.density() > 0 ? heat(ahead) : 0;
        transverseMomentum = (1 + heatAhead) * ahead.transverse();
        front = FastMath.asinh(Math.sqrt(heatAhead));
    }

    GasState ahead() {
        return ahead;
    }

    GasState behind(double pressure) {
        if (ahead.density() == 0) {
            return new GasState(0, 0, Double.POSITIVE_INFINITY, 0);
        }
        return isShock(pressure) ? shocked(pressure) : rarefied(fanRoot(pressure));
    }

    /** The rapidity of the wave's front. */
    double head(double pressure) {
        if (ahead.density() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return isShock(pressure)
                ? ahead.rapidity() + inflow(massFlux(pressure), ahead.density(), ahead.transverse())
                : soundRapidity(ahead, heatAhead);
    }

    /** The rapidity of the wave's back. */
    double tail(double pressure) {
        if (ahead.density() == 0 || pressure >= ahead.pressure()) {
            return head(pressure);
        }
        return fanRapidity(fanRoot(pressure));
    }

    /** The state inside a rarefaction, at a rapidity between its tail and its head. */
    GasState inFan(double rapidity, double pressure) {
        double first = Math.sqrt(heatAhead);
        double last = fanRoot(pressure);
        // On an edge of the fan, rounding may put the rapidity just outside.
        double edge = Math.abs(fanRapidity(last) - rapidity) < Math.abs(fanRapidity(first) - rapidity) ? last : first;
        return rarefied(Roots.find(root -> fanRapidity(root) - rapidity, last, first, 1e-15 * first)
                .orElse(edge));
    }

    private boolean isShock(double pressure) {
        return pressure > ahead.pressure() * (1 + WEAKEST_SHOCK);
    }

    private double heat(GasState state) {
        return gamma / (gamma - 1) * state.pressure() / state.density();
    }

    private double soundRapidity(GasState state, double heat) {
        double c2 = (gamma - 1) * heat / (1 + heat);
        return state.rapidity()
                + FastMath.asinh(Math.sqrt(c2 / ((1 - c2) * (1 + state.transverse() * state.transverse()))));
    }

    /** √θ at this pressure. */
    private double fanRoot(double pressure) {
        return Math.sqrt(heatAhead * Math.pow(pressure / ahead.pressure(), 1 - 1 / gamma));
    }

    private double fanRapidity(double root) {
        return soundRapidity(rarefied(root), root * root);
    }

    /** The state at this √θ. */
    private GasState rarefied(double root) {
        double heat = root * root;
        double density = ahead.density() * Math.pow(heat / heatAhead, 1 / (gamma - 1));
        double x = FastMath.asinh(root);
        double integral = transverseMomentum == 0 ? x - front : 0;
        int pieces = transverseMomentum == 0 ? 0 : 1 + (int) Math.abs(x - front);
        for (int n = 0; n < pieces; n++) {
            double length = (x - front) / pieces;
            integral += GaussLegendre.SIXTEEN_POINTS.integrate(
                    this::transverseInertia, front + n * length, front + (n + 1) * length);
        }
        double rapidity = ahead.rapidity() + 2 / Math.sqrt(gamma - 1) * integral;
        return new GasState(density, density * heat * (gamma - 1) / gamma, rapidity, transverseMomentum / (1 + heat));
    }

    private double transverseInertia(double x) {
        double h = Math.pow(Math.cosh(x), 2);
        double squared = transverseMomentum * transverseMomentum;
        return h * Math.sqrt(h * h + squared * (1 - (gamma - 1) * (h - 1) / h)) / (h * h + squared);
    }

    /** θ behind a shock: Taub's adiabat is a quadratic in it. */
    private double shockedHeat(double pressure) {
        double jump = pressure - ahead.pressure();
        double k = (gamma - 1) / gamma * jump / pressure;
        double constant = heatAhead * (2 + heatAhead) + jump * (1 + heatAhead) / ahead.density();
        return 2 * constant / (2 - k + Math.sqrt((2 - k) * (2 - k) + 4 * (1 - k) * constant));
    }

    private double massFlux(double pressure) {
        double heat = shockedHeat(pressure);
        double volume = (1 + heat) * heat * (gamma - 1) / (gamma * pressure);
        return Math.sqrt((pressure - ahead.pressure()) / ((1 + heatAhead) / ahead.density() - volume));
    }

    private GasState shocked(double pressure) {
        double heat = shockedHeat(pressure);
        double density = gamma / (gamma - 1) * pressure / heat;
        double transverse = transverseMomentum / (1 + heat);
        double flux = massFlux(pressure);
        double jump = inflow(flux, ahead.density(), ahead.transverse()) - inflow(flux, density, transverse);
        return new GasState(density, pressure, ahead.rapidity() + jump, transverse);
    }

    private static double inflow(double massFlux, double density, double transverse) {
        return FastMath.asinh(massFlux / (density * Math.sqrt(1 + transverse * transverse)));
    }
}
