package nullcone.eos.plasma;

import java.util.Arrays;
import nullcone.numerics.GaussLegendre;

/**
 * Electrons and positrons at any degeneracy, from the Fermi–Dirac integrals. The energy counts the
 * rest mass of pairs, but not that of the net electrons. Momenta are in m_e c, and energies in m_e c².
 */
final class FermiGas {
    /** 8π (m_e c / h)³. */
    private static final double STATES = 8 * Math.PI * Math.pow(Cgs.ELECTRON_MASS * Cgs.LIGHT_SPEED / Cgs.PLANCK, 3);

    /** Panels of the quadrature, in kT from the Fermi surface, or from rest if there is none. */
    private static final double[] CUTS = {-44, -20, -8, -2.5, 2.5, 8, 20, 50};

    private static final int MOST_ITERATIONS = 200;

    private final double theta;

    /** The chemical potential of the electrons less their rest mass, over kT. */
    private double eta;

    /** The same with the rest mass. Among many pairs it is tiny, and then more exact than η. */
    private double alpha = Double.NaN;

    private double netNumber;
    private double pressure;
    private double entropy;

    /** Σ ∫ p² f (1 − f) tᵏ dp, with t = (E − μ)/kT, and the sign of the charge for k = 1. */
    private final double[] fluctuation = new double[3];

    FermiGas(double temperature) {
        theta = Cgs.BOLTZMANN * temperature / Cgs.ELECTRON_ENERGY;
    }

    /** The free energy per gram at ρYe = density. It is quickest if the density rises from call to call. */
    void evaluate(double density, FreeEnergy out) {
        double n = density / Cgs.ATOMIC_MASS / STATES;
        solve(n);
        // dμ at fixed T and at fixed n, each in units of kT.
        double byDensity = n / fluctuation[0];
        double byTemperature = -fluctuation[1] / fluctuation[0];
        double pressureOverN = pressure / (n * theta);
        double entropyOverN = entropy / n;
        out.f = eta - pressureOverN;
        out.fX = pressureOverN;
        out.fY = -entropyOverN;
        out.fXX = byDensity - pressureOverN;
        out.fXY = byTemperature + entropyOverN;
        out.fYY = -entropyOverN - (fluctuation[2] + byTemperature * fluctuation[1]) / n;
        out.scale(theta * Cgs.ELECTRON_ENERGY / Cgs.ATOMIC_MASS);
    }

    private void solve(double n) {
        if (Double.isNaN(alpha)) {
            double classical = Math.log(n / (Math.sqrt(Math.PI / 2) * Math.pow(theta * (1 + theta), 1.5)));
            alpha = classical + 1 / theta > 1 ? classical + 1 / theta : Math.exp(classical + 1 / theta - 1);
            eta = alpha > 1 ? classical : alpha - 1 / theta;
        }
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            integrate();
            // n goes as sinh α among pairs, as e^η in a thin gas, and as a power of η in a degenerate one.
            double misfit = Math.log(n / netNumber);
            double scale = netNumber / fluctuation[0];
            double step = alpha < 1 || eta > 3 ? scale * Math.expm1(Math.min(misfit, 1)) : scale * misfit;
            if (Math.abs(misfit) < 1e-13) {
                return;
            }
            step = Math.max(step, -0.9 * alpha);
            alpha += step;
            eta = alpha < 30 ? alpha - 1 / theta : eta + step;
        }
        throw new IllegalStateException("no chemical potential for n = " + n + " at kT = " + theta);
    }

    private void integrate() {
        netNumber = 0;
        pressure = 0;
        entropy = 0;
        Arrays.fill(fluctuation, 0);
        double surface = Math.max(eta, 0);
        double from = -surface;
        if (surface > -CUTS[0]) {
            addFermiSea(momentum(surface + CUTS[0]));
            from = CUTS[0];
        }
        for (double to : CUTS) {
            if (to > from + 1e-3) {
                addPanel(surface, from, to);
                from = to;
            }
        }
    }

    /** Below the panels every state is full. */
    private void addFermiSea(double top) {
        netNumber = top * top * top / 3;
        // The integrand turns from p⁴ to p³ near p = 1, and the rule resolves that in arsinh p.
        pressure = GaussLegendre.SIXTEEN_POINTS.integrate(
                a -> Math.pow(Math.sinh(a), 4) / 3, 0, Math.log1p(top + top * top / (1 + Math.sqrt(1 + top * top))));
    }

    /** From and to are kinetic energies over kT, counted from the surface. Near rest it integrates in their root. */
    private void addPanel(double surface, double from, double to) {
        GaussLegendre rule = GaussLegendre.SIXTEEN_POINTS;
        double low = Math.sqrt(Math.max(surface + from, 0));
        double width = (to - from) / (Math.sqrt(surface + to) + low);
        for (int q = 0; q < rule.size(); q++) {
            double rise = width * (1 + rule.node(q)) / 2;
            double above = from + rise * (2 * low + rise);
            double kinetic = (low + rise) * (low + rise);
            double p = momentum(kinetic);
            double energy = 1 + theta * kinetic;
            double measure = rule.weight(q) * width * (low + rise) * theta * energy * p;
            double electron = above + (surface - eta);
            double positron = electron + 2 * alpha;
            double filled = add(electron, 1, measure, p * p / (3 * energy));
            double antiFilled = positron < 700 && alpha < 40 ? add(positron, -1, measure, p * p / (3 * energy)) : 0;
            // f₋ − f₊ without the cancellation.
            netNumber += measure * filled * (1 - antiFilled) * -Math.expm1(-2 * alpha);
        }
    }

    /** Adds one species at t = (E − μ)/kT, and returns its occupation. */
    private double add(double t, double charge, double measure, double momentumFlux) {
        double small = Math.exp(-Math.abs(t));
        double minority = small / (1 + small);
        double occupation = t > 0 ? minority : 1 - minority;
        double variance = measure * minority * (1 - minority);
        pressure += measure * occupation * momentumFlux;
        entropy += measure * (Math.log1p(small) + Math.abs(t) * minority);
        fluctuation[0] += variance;
        fluctuation[1] += variance * charge * t;
        fluctuation[2] += variance * t * t;
        return occupation;
    }

    private double momentum(double kineticOverKt) {
        return Math.sqrt(theta * kineticOverKt * (2 + theta * kineticOverKt));
    }
}
