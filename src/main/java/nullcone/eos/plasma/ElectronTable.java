package nullcone.eos.plasma;

import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The free energy of electrons and positrons per gram of ρYe, by biquintic Hermite interpolation in
 * x = ln ρYe and y = ln T. It does not depend on the composition.
 *
 * <p>Beyond the highest density or temperature the gas is continued as ultrarelativistic, and below the
 * lowest as classical and without pairs.
 */
public final class ElectronTable {
    /** A node holds ∂ᵃ/∂xᵃ ∂ᵇ/∂yᵇ f for a and b up to 2, at 3a + b. */
    static final int NODE = 9;

    private static final double LOG_ELECTRON_STATES =
            Math.log(2 * Cgs.quantumDensity(Cgs.ELECTRON_MASS) * Cgs.ATOMIC_MASS);

    /** Evenly spaced nodes. */
    record Axis(double first, double last, int count) {
        double step() {
            return (last - first) / (count - 1);
        }

        double node(int n) {
            return n == count - 1 ? last : first + step() * n;
        }
    }

    final Axis density;
    final Axis temperature;

    /** By temperature, then by density, then as {@link #NODE} says. */
    final double[] nodes;

    ElectronTable(Axis density, Axis temperature, double[] nodes) {
        this.density = density;
        this.temperature = temperature;
        this.nodes = nodes;
    }

    /** Computes the standard table, for ρYe from 1e-26 to 1e9 g/cm³ and T from 1 to 3e11 K. */
    public static ElectronTable compute() {
        double decade = Math.log(10);
        Axis density = new Axis(-26 * decade, 9 * decade, 351);
        Axis temperature = new Axis(0, 11.5 * decade, 277);
        double[] nodes = new double[NODE * density.count * temperature.count];
        IntStream.range(0, temperature.count)
                .parallel()
                .forEach(j -> computeIsotherm(density, Math.exp(temperature.node(j)), nodes, NODE * density.count * j));
        return new ElectronTable(density, temperature, nodes);
    }

    /** Second derivatives are exact. The three higher ones, which weigh little, are their differences in x. */
    private static void computeIsotherm(Axis density, double temperature, double[] nodes, int start) {
        FermiGas gas = new FermiGas(temperature);
        FreeEnergy[] line = new FreeEnergy[density.count + 4];
        for (int i = 0; i < line.length; i++) {
            line[i] = new FreeEnergy();
            gas.evaluate(Math.exp(density.node(i - 2)), line[i]);
        }
        double[] slope = {1, -8, 0, 8, -1};
        double[] bend = {-1, 16, -30, 16, -1};
        for (int i = 0; i < density.count; i++) {
            FreeEnergy at = line[i + 2];
            double[] node = {at.f, at.fY, at.fYY, at.fX, at.fXY, 0, at.fXX, 0, 0};
            for (int m = 0; m < slope.length; m++) {
                node[5] += slope[m] * line[i + m].fYY / (12 * density.step());
                node[7] += slope[m] * line[i + m].fXY / (12 * density.step());
                node[8] += bend[m] * line[i + m].fYY / (12 * density.step() * density.step());
            }
            System.arraycopy(node, 0, nodes, start + NODE * i, NODE);
        }
    }

    boolean covers(double x, double y) {
        return x >= density.first && x <= density.last() && y >= temperature.first && y <= temperature.last();
    }

    /** The range in words. */
    public String range() {
        return String.format(
                Locale.ROOT,
                "the table covers rho Ye from %.3g to %.3g g/cm3 and temperatures from %.3g to %.3g K",
                Math.exp(density.first),
                Math.exp(density.last()),
                Math.exp(temperature.first),
                Math.exp(temperature.last()));
    }

    void evaluate(double x, double y, FreeEnergy out) {
        double beyond = Math.max(0, Math.max((x - density.last()) / 3, y - temperature.last()));
        if (x - 3 * beyond < density.first || y - beyond < temperature.first) {
            out.clear();
            out.addIdealGas(Cgs.BOLTZMANN / Cgs.ATOMIC_MASS * Math.exp(y), x - 1.5 * y - LOG_ELECTRON_STATES);
            return;
        }
        interpolate(x - 3 * beyond, y - beyond, out);
        if (beyond > 0) {
            out.scale(Math.exp(beyond));
        }
    }

    private void interpolate(double x, double y, FreeEnergy out) {
        double alongX = (x - density.first) / density.step();
        double alongY = (y - temperature.first) / temperature.step();
        int i = Math.min((int) alongX, density.count - 2);
        int j = Math.min((int) alongY, temperature.count - 2);
        double[] inX = out.basisX;
        double[] inY = out.basisY;
        hermite(alongX - i, density.step(), inX);
        hermite(alongY - j, temperature.step(), inY);
        out.clear();
        for (int m = 0; m < 6; m++) {
            // Datum m in y, carried to x with its first two derivatives.
            int at = NODE * ((j + m / 3) * density.count + i) + m % 3;
            double value = 0;
            double slope = 0;
            double bend = 0;
            for (int n = 0; n < 6; n++) {
                double datum = nodes[at + 3 * n];
                value = Math.fma(datum, inX[n], value);
                slope = Math.fma(datum, inX[6 + n], slope);
                bend = Math.fma(datum, inX[12 + n], bend);
            }
            out.f += value * inY[m];
            out.fY += value * inY[6 + m];
            out.fYY += value * inY[12 + m];
            out.fX += slope * inY[m];
            out.fXY += slope * inY[6 + m];
            out.fXX += bend * inY[m];
        }
    }

    /** The weights of (f, f′, f″) at both ends of an interval, for the value, the slope and the bend at t. */
    private static void hermite(double t, double h, double[] w) {
        double s = 1 - t;
        double ts = t * s;
        double perH = 1 / h;
        w[3] = t * t * t * (10 + t * (6 * t - 15));
        w[0] = 1 - w[3];
        w[1] = h * ts * s * s * (1 + 3 * t);
        w[4] = -h * ts * t * t * (1 + 3 * s);
        w[2] = h * h * ts * ts * s / 2;
        w[5] = h * h * ts * ts * t / 2;
        w[9] = 30 * ts * ts * perH;
        w[6] = -w[9];
        w[7] = s * s * (1 + t * (2 - 15 * t));
        w[10] = t * t * (1 + s * (2 - 15 * s));
        w[8] = h * ts * s * (1 - 2.5 * t);
        w[11] = -h * ts * t * (1 - 2.5 * s);
        w[15] = 60 * ts * (s - t) * perH * perH;
        w[12] = -w[15];
        w[13] = 12 * ts * (5 * t - 3) * perH;
        w[16] = -12 * ts * (5 * s - 3) * perH;
        w[14] = s * (1 + t * (10 * t - 8));
        w[17] = t * (1 + s * (10 * s - 8));
    }
}
