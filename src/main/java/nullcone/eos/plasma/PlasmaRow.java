package nullcone.eos.plasma;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.RowFunctions;
import nullcone.numerics.Simd;

/** A row of plasma in the variables of the neutrino fits. */
final class PlasmaRow {
    private static final double ELECTRON_TEMPERATURE = 5.9302e9;

    /** ρYe in g/cm³. */
    final double[] electronDensity;

    /** In K. */
    final double[] temperature;

    final double[] logDensity;
    final double[] logTemperature;

    /** λ = kT / m_e c². */
    final double[] lambda;

    /** ξ = (ρYe / 1e9)^⅓ / λ. */
    final double[] xi;

    PlasmaRow(int length) {
        electronDensity = new double[length];
        temperature = new double[length];
        logDensity = new double[length];
        logTemperature = new double[length];
        lambda = new double[length];
        xi = new double[length];
    }

    /** Derives the rest from the density and the temperature. */
    void complete(int end) {
        RowFunctions.log(electronDensity, logDensity, end);
        RowFunctions.log(temperature, logTemperature, end);
        findScaledVariables(end);
    }

    private void findScaledVariables(int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector l = load(temperature, i).mul(1 / ELECTRON_TEMPERATURE);
            l.intoArray(lambda, i);
            Simd.exp(load(logDensity, i).mul(1.0 / 3)).mul(1e-3).div(l).intoArray(xi, i);
        }
    }
}
