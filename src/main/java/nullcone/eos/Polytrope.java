package nullcone.eos;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.OptionalDouble;
import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.Simd;
import nullcone.numerics.Units;

/** p = K ρ^Γ and ε = p / ((Γ − 1) ρ). Evolved as it is, it drops the heat that shocks would make. */
public record Polytrope(double constant, double gamma) implements EquationOfState, Isentrope, DensitySearch {
    /** K in code units for a K of 1 in cgs units. */
    public static double constantPerCgs(double gamma) {
        return Math.pow(Units.DENSITY_G_CM3, gamma) / Units.PRESSURE_DYN_CM2;
    }

    @Override
    public double pressure(double density) {
        return constant * Math.pow(density, gamma);
    }

    @Override
    public double specificEnergy(double density) {
        return constant * Math.pow(density, gamma - 1) / (gamma - 1);
    }

    @Override
    public double density(double logEnthalpy) {
        return Math.pow(Math.expm1(logEnthalpy) * (gamma - 1) / (gamma * constant), 1 / (gamma - 1));
    }

    /** Solves Aρ = h(ρ) by Newton's method. */
    @Override
    public void recover(Invariants given, Thermodynamics cells, int row, int end) {
        boolean isSolved = DensitySearch.approach(this, given, cells, row, end);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector density = load(cells.density, row + i);
            DoubleVector step = load(given.step, i);
            density.fma(step, density).intoArray(cells.density, row + i);
            density.mul(load(given.coldTemperature, i))
                    .mul(step.mul(gamma).add(1))
                    .intoArray(cells.pressure, row + i);
        }
        if (!isSolved) {
            markUnsolved(given, cells, row, end);
        }
    }

    @Override
    public void findSteps(Invariants given, Thermodynamics cells, int row, int from, int end) {
        for (int i = from; i < end; i += LANES) {
            Simd.log(load(cells.density, row + i)).mul(gamma - 1).intoArray(given.coldTemperature, i);
        }
        newtonSteps(given, cells.density, row, from, end);
    }

    /** The row of p/ρ holds ln(p/Kρ) when this begins. */
    private void newtonSteps(Invariants given, double[] density, int row, int from, int end) {
        for (int i = from; i < end; i += LANES) {
            DoubleVector product = load(given.a, i).mul(load(density, row + i));
            DoubleVector temperature = Simd.exp(load(given.coldTemperature, i)).mul(constant);
            DoubleVector slope = product.sub(temperature.mul(gamma));
            DoubleVector residual = product.sub(1).sub(temperature.mul(gamma / (gamma - 1)));
            // Where sound would outrun light the slope is negative: move towards the causal root.
            DoubleVector step = residual.div(slope).neg().blend(gamma > 2 ? -0.5 : 1, slope.lt(0));
            Simd.min(Simd.max(step, splat(-0.5)), splat(1)).intoArray(given.step, i);
            temperature.intoArray(given.coldTemperature, i);
        }
    }

    private void markUnsolved(Invariants given, Thermodynamics cells, int row, int end) {
        for (int i = FIRST; i < end; i++) {
            double density = cells.density[row + i];
            double mismatch = given.a[i] * density / (1 + gamma * specificEnergy(density)) - 1;
            if (DensitySearch.isUnsolved(given.step[i]) && !(Math.abs(mismatch) < LAST_STEP)) {
                cells.density[row + i] = 1 / given.a[i];
                cells.pressure[row + i] = -1;
            }
        }
    }

    @Override
    public void complete(Thermodynamics cells, int k) {
        cells.pressure[k] = pressure(cells.density[k]);
    }

    @Override
    public double coldPressure(double density) {
        return pressure(density);
    }

    @Override
    public boolean isBarotropic() {
        return true;
    }

    @Override
    public OptionalDouble constantGamma() {
        return OptionalDouble.of(gamma);
    }
}
