package nullcone.eos.plasma;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.eos.Invariants;
import nullcone.eos.Thermodynamics;
import nullcone.numerics.OneLane;
import nullcone.numerics.Simd;
import nullcone.numerics.Units;

/**
 * With θ = p/ρ, solves ρA = 1 + ε + θ and AB − 1 = 2ε + ε² − θ² for ρ and T, by Newton's method on a
 * vector of cells at a time. One thread owns it.
 */
final class PlasmaRecovery {
    private static final double PER_C2 = 1 / (Cgs.LIGHT_SPEED * Cgs.LIGHT_SPEED);
    private static final int MOST_ITERATIONS = 200;
    private static final double LARGEST_STEP = 0.3;

    /** Newton's method squares this, and the last step is followed to first order. */
    private static final double LAST_STEP = 1e-6;

    /** A harmless state for a lane that has no cell to solve. */
    private static final double IDLE_DENSITY = 1e-18;

    private static final double IDLE_TEMPERATURE = 1e6;

    final int length;

    private final StellarPlasma plasma;
    private final ElectronPatches electrons;

    // All by lane.
    private final boolean[] isPending = new boolean[LANES];
    private final double[] excess = new double[LANES];
    private final double[] density = new double[LANES];
    private final double[] temperature = new double[LANES];
    private final double[] x = new double[LANES];
    private final double[] y = new double[LANES];
    private final double[] epsilon = new double[LANES];
    private final double[] epsilonX = new double[LANES];
    private final double[] epsilonY = new double[LANES];
    private final double[] theta = new double[LANES];
    private final double[] thetaX = new double[LANES];
    private final double[] thetaY = new double[LANES];
    private final double[] dx = new double[LANES];
    private final double[] dy = new double[LANES];
    private final double[] size = new double[LANES];
    private final double[] nextDensity = new double[LANES];
    private final double[] nextTemperature = new double[LANES];
    private final double[] pressure = new double[LANES];
    private final double[] energyRatio = new double[LANES];
    private final double[] adiabaticIndex = new double[LANES];

    PlasmaRecovery(StellarPlasma plasma, ElectronTable table, int length) {
        this.plasma = plasma;
        this.length = length;
        electrons = new ElectronPatches(table, length);
    }

    void recover(Invariants given, Thermodynamics cells, int row, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int pending = guess(given, cells, row, i);
            for (int n = 0; n < MOST_ITERATIONS && pending > 0; n++) {
                logarithms();
                electrons.evaluate(x, y, i);
                addIonsAndRadiation();
                newtonStep(given.a, i);
                followStep();
                pending = keepSolved(cells, row + i);
            }
        }
    }

    /** Leaves each cell marked as unsolved, and returns how many are worth solving. */
    private int guess(Invariants given, Thermodynamics cells, int row, int i) {
        int pending = 0;
        for (int lane = 0; lane < LANES; lane++) {
            int k = row + i + lane;
            double a = given.a[i + lane];
            excess[lane] = OneLane.fma(a, given.b[i + lane], -1);
            isPending[lane] = a > 0 && excess[lane] > StellarPlasma.COLD;
            if (!isPending[lane]) {
                density[lane] = IDLE_DENSITY;
                temperature[lane] = IDLE_TEMPERATURE;
            } else if (cells.density[k] > 0 && cells.temperature[k] > 0) {
                density[lane] = cells.enthalpyDensity(k) / (cells.density[k] * a);
                temperature[lane] = cells.temperature[k];
            } else {
                // Without a last state, the guess is that of pure radiation.
                double heat = excess[lane] / (1 + Math.sqrt(1 + 8 * excess[lane] / 9));
                density[lane] = (1 + 4 * heat / 3) / a;
                temperature[lane] = plasma.temperatureAbove(density[lane], heat / 3);
            }
            if (a > 0) {
                cells.density[k] = 1 / a;
                cells.pressure[k] = -1;
            }
            pending += isPending[lane] ? 1 : 0;
        }
        return pending;
    }

    private void logarithms() {
        logarithm(density, Units.DENSITY_G_CM3 * plasma.electronFraction, x);
        logarithm(temperature, 1, y);
    }

    private static void logarithm(double[] in, double unit, double[] out) {
        Simd.log(load(in, 0).mul(unit)).intoArray(out, 0);
    }

    /** Finds ε and θ with their derivatives by x = ln ρ and y = ln T. */
    private void addIonsAndRadiation() {
        DoubleVector t = load(temperature, 0);
        DoubleVector ions = t.mul(plasma.ionsPerGram * Cgs.BOLTZMANN * PER_C2);
        DoubleVector light =
                t.mul(t).mul(t).mul(t).div(load(density, 0)).mul(Cgs.RADIATION / 3 / Units.PRESSURE_DYN_CM2);
        DoubleVector share = splat(plasma.electronFraction * PER_C2);
        DoubleVector fX = load(electrons.fX, 0);
        DoubleVector fY = load(electrons.fY, 0);
        DoubleVector fXY = load(electrons.fXY, 0);
        DoubleVector ionEnergy = ions.mul(1.5);
        fX.fma(share, ions.add(light)).intoArray(theta, 0);
        load(electrons.fXX, 0).fma(share, light.neg()).intoArray(thetaX, 0);
        fXY.fma(share, Simd.addScaled(ions, 4, light)).intoArray(thetaY, 0);
        load(electrons.f, 0)
                .sub(fY)
                .fma(share, Simd.addScaled(ionEnergy, 3, light))
                .intoArray(epsilon, 0);
        fX.sub(fXY).fma(share, light.mul(-3)).intoArray(epsilonX, 0);
        fY.sub(load(electrons.fYY, 0))
                .fma(share, Simd.addScaled(ionEnergy, 12, light))
                .intoArray(epsilonY, 0);
    }

    private void newtonStep(double[] a, int i) {
        DoubleVector e = load(epsilon, 0);
        DoubleVector p = load(theta, 0);
        DoubleVector enthalpy = load(density, 0).mul(load(a, i));
        // The second equation is halved.
        DoubleVector heatX = e.add(1).mul(load(epsilonX, 0)).sub(p.mul(load(thetaX, 0)));
        DoubleVector heatY = e.add(1).mul(load(epsilonY, 0)).sub(p.mul(load(thetaY, 0)));
        DoubleVector enthalpyX = load(epsilonX, 0).add(load(thetaX, 0)).sub(enthalpy);
        DoubleVector enthalpyY = load(epsilonY, 0).add(load(thetaY, 0));
        DoubleVector heatMiss =
                load(excess, 0).sub(e.add(2).mul(e).sub(p.mul(p))).mul(0.5);
        DoubleVector enthalpyMiss = enthalpy.sub(1).sub(e).sub(p);
        DoubleVector determinant = heatX.mul(enthalpyY).sub(heatY.mul(enthalpyX));
        heatMiss.mul(enthalpyY).sub(heatY.mul(enthalpyMiss)).div(determinant).intoArray(dx, 0);
        heatX.mul(enthalpyMiss).sub(heatMiss.mul(enthalpyX)).div(determinant).intoArray(dy, 0);
    }

    private void followStep() {
        DoubleVector stepX = load(dx, 0);
        DoubleVector stepY = load(dy, 0);
        DoubleVector largest = Simd.max(stepX.abs(), stepY.abs());
        DoubleVector damping = splat(LARGEST_STEP).div(Simd.max(largest, splat(LARGEST_STEP)));
        DoubleVector rho = damping.mul(stepX).fma(load(density, 0), load(density, 0));
        DoubleVector p = load(thetaX, 0).fma(stepX, load(thetaY, 0).fma(stepY, load(theta, 0)));
        largest.intoArray(size, 0);
        rho.intoArray(nextDensity, 0);
        damping.mul(stepY).fma(load(temperature, 0), load(temperature, 0)).intoArray(nextTemperature, 0);
        rho.mul(p).intoArray(pressure, 0);
        load(epsilonX, 0)
                .fma(stepX, load(epsilonY, 0).fma(stepY, load(epsilon, 0)))
                .div(p)
                .intoArray(energyRatio, 0);
        load(thetaY, 0)
                .div(load(epsilonY, 0))
                .fma(load(thetaY, 0), load(thetaX, 0))
                .div(load(theta, 0))
                .add(1)
                .intoArray(adiabaticIndex, 0);
    }

    /** Moves the other lanes on, and returns how many they are. */
    private int keepSolved(Thermodynamics cells, int first) {
        int pending = 0;
        for (int lane = 0; lane < LANES; lane++) {
            if (isPending[lane] && size[lane] < LAST_STEP) {
                isPending[lane] = false;
                cells.density[first + lane] = nextDensity[lane];
                cells.temperature[first + lane] = nextTemperature[lane];
                cells.pressure[first + lane] = pressure[lane];
                cells.energyRatio[first + lane] = energyRatio[lane];
                cells.adiabaticIndex[first + lane] = adiabaticIndex[lane];
            } else if (isPending[lane]) {
                density[lane] = nextDensity[lane];
                temperature[lane] = nextTemperature[lane];
                pending++;
            }
        }
        return pending;
    }
}
