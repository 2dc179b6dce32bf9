package nullcone.fluid.riemann;

import nullcone.fluid.Primitives;
import org.apache.commons.math3.util.FastMath;

/**
 * A uniform gas in flat space. Rapidities keep their precision at any Lorentz factor.
 *
 * @param rapidity artanh of the velocity along x
 * @param transverse the four-velocity across x
 */
public record GasState(double density, double pressure, double rapidity, double transverse) {
    /** From three-velocities. */
    public static GasState moving(double density, double pressure, double velocity, double tangentialVelocity) {
        double lorentz = 1 / Math.sqrt((1 - velocity) * (1 + velocity) - tangentialVelocity * tangentialVelocity);
        return new GasState(density, pressure, FastMath.atanh(velocity), lorentz * tangentialVelocity);
    }

    public double velocity() {
        return Math.tanh(rapidity);
    }

    public double tangentialVelocity() {
        return transverse / (Math.sqrt(1 + transverse * transverse) * Math.cosh(rapidity));
    }

    /** The same gas seen in a mirror across x. */
    public GasState mirrored() {
        return new GasState(density, pressure, -rapidity, transverse);
    }

    public static GasState of(Primitives cells, int k) {
        return new GasState(
                cells.thermal.density[k], cells.thermal.pressure[k], cells.rapidity[k], cells.transverse[k]);
    }

    public void store(Primitives cells, int k) {
        cells.thermal.density[k] = density;
        cells.thermal.pressure[k] = pressure;
        cells.rapidity[k] = rapidity;
        cells.transverse[k] = transverse;
    }
}
