package nullcone.eos.plasma;

import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.numerics.OneLane;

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

    /** A quintic has this many coefficients. */
    static final int PATCH_SIDE = 6;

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
        return compute(new Axis(-26 * decade, 9 * decade, 351), new Axis(0, 11.5 * decade, 277));
    }

    /** A smaller one, for ρYe from 10 to 3e15 g/cm³ and T from 1e8 to 2e12 K. */
    public static ElectronTable computeForNuclearMatter() {
        double decade = Math.log(10);
        return compute(new Axis(decade, 15.5 * decade, 88), new Axis(8 * decade, 12.3 * decade, 70));
    }

    private static ElectronTable compute(Axis density, Axis temperature) {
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

    public void evaluate(double x, double y, FreeEnergy out) {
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

        patch(i, j, out.patch, 0, 1);
        double t = alongX - i;
        double s = alongY - j;
        out.clear();
        for (int b = PATCH_SIDE - 1; b >= 0; b--) {
            double line = 0;
            double slope = 0;
            double bend = 0;
            for (int a = PATCH_SIDE - 1; a >= 0; a--) {
                bend = OneLane.fma(bend, t, 2 * slope);
                slope = OneLane.fma(slope, t, line);
                line = OneLane.fma(line, t, out.patch[PATCH_SIDE * b + a]);
            }
            out.fYY = OneLane.fma(out.fYY, s, 2 * out.fY);
            out.fY = OneLane.fma(out.fY, s, out.f);
            out.f = OneLane.fma(out.f, s, line);
            out.fXY = OneLane.fma(out.fXY, s, out.fX);
            out.fX = OneLane.fma(out.fX, s, slope);
            out.fXX = OneLane.fma(out.fXX, s, bend);
        }
        out.fX /= density.step();
        out.fY /= temperature.step();
        out.fXX /= density.step() * density.step();
        out.fXY /= density.step() * temperature.step();
        out.fYY /= temperature.step() * temperature.step();
    }

    /** Writes the coefficient of tᵃ sᵇ on the cell from node (i, j), which t and s cross from 0 to 1, as number 6b + a. */
    void patch(int i, int j, double[] out, int start, int stride) {
        for (int b = 0; b < PATCH_SIDE; b++) {
            int at = NODE * ((j + b / 3) * density.count + i) + b % 3;
            for (int a = 0; a < PATCH_SIDE; a++) {
                out[start + stride * (PATCH_SIDE * b + a)] = nodes[at + 3 * a];
            }
            toPowers(out, start + stride * PATCH_SIDE * b, stride, density.step());
        }
        for (int a = 0; a < PATCH_SIDE; a++) {
            toPowers(out, start + stride * a, stride * PATCH_SIDE, temperature.step());
        }
    }

    /** Turns (f, f′, f″) at both ends of an interval of length h into the coefficients of their quintic. */
    private static void toPowers(double[] c, int at, int stride, double h) {
        double linear = h * c[at + stride];
        double quadratic = h * h / 2 * c[at + 2 * stride];
        // What the parabola of the first end leaves over at the second.
        double value = c[at + 3 * stride] - c[at] - linear - quadratic;
        double slope = h * c[at + 4 * stride] - linear - 2 * quadratic;
        double bend = h * h / 2 * c[at + 5 * stride] - quadratic;
        c[at + stride] = linear;
        c[at + 2 * stride] = quadratic;
        c[at + 3 * stride] = 10 * value - 4 * slope + bend;
        c[at + 4 * stride] = -15 * value + 7 * slope - 2 * bend;
        c[at + 5 * stride] = 6 * value - 3 * slope + bend;
    }
}
