package nullcone.eos;

import static nullcone.numerics.Rows.FIRST;

import java.util.function.DoubleBinaryOperator;
import nullcone.numerics.OneLane;
import nullcone.numerics.Roots;

/** Any equation of state that is given as p(ρ, ε). Its derivatives are taken by differences. */
public record FormulaEos(DoubleBinaryOperator pressure) implements EquationOfState {
    private static final int MOST_ITERATIONS = 100;
    private static final double DIFFERENCE = 1e-6;
    private static final double COLD = 1e-14;

    /** Solves for θ = p/ρ, which gives 1 + ε = √(AB + θ²) and ρ = (1 + ε + θ) / A, by Newton's method. */
    @Override
    public void recover(Invariants given, Thermodynamics cells, int row, int end) {
        for (int i = FIRST; i < end; i++) {
            double a = given.a[i];
            double excess = OneLane.fma(a, given.b[i], -1);
            int k = row + i;
            cells.density[k] = 1 / a;
            cells.pressure[k] = -1;
            double theta = excess / 4;
            for (int n = 0; n < MOST_ITERATIONS && a > 0 && excess > 0; n++) {
                double miss = miss(a, excess, theta);
                double step = -miss * DIFFERENCE * theta / (miss(a, excess, theta * (1 + DIFFERENCE)) - miss);
                theta += Math.max(step, -0.9 * theta);
                if (Math.abs(step) < 1e-11 * theta) {
                    double epsilon = energy(excess, theta);
                    cells.density[k] = (1 + epsilon + theta) / a;
                    cells.pressure[k] = cells.density[k] * theta;
                    describe(cells, k, epsilon);
                    break;
                }
            }
        }
    }

    private static double energy(double excess, double theta) {
        double square = excess + theta * theta;
        return square / (1 + Math.sqrt(1 + square));
    }

    private double miss(double a, double excess, double theta) {
        double epsilon = energy(excess, theta);
        double rho = (1 + epsilon + theta) / a;
        return pressure.applyAsDouble(rho, epsilon) / rho - theta;
    }

    @Override
    public void complete(Thermodynamics cells, int k) {
        double rho = cells.density[k];
        double p = cells.pressure[k];
        // Matter that no heat brings to that pressure, such as a polytrope, is cold.
        double epsilon = Math.exp(Roots.find(
                        x -> pressure.applyAsDouble(rho, Math.exp(x)) - p, Math.log(COLD), Math.log(1 / COLD), 1e-15)
                .orElse(Math.log(COLD)));
        cells.pressure[k] = pressure.applyAsDouble(rho, epsilon);
        describe(cells, k, epsilon);
    }

    /** Γ₁ is the slope of ln p along dε = (p/ρ) d ln ρ. */
    private void describe(Thermodynamics cells, int k, double epsilon) {
        double rho = cells.density[k];
        double p = cells.pressure[k];
        cells.energyRatio[k] = rho * epsilon / p;
        double compressed = pressure.applyAsDouble(rho * (1 + DIFFERENCE), epsilon + DIFFERENCE * p / rho);
        cells.adiabaticIndex[k] = (compressed / pressure.applyAsDouble(rho, epsilon) - 1) / DIFFERENCE;
    }

    @Override
    public double coldPressure(double density) {
        return Math.max(pressure.applyAsDouble(density, COLD), COLD * density);
    }
}
