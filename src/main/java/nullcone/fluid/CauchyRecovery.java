package nullcone.fluid;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import nullcone.eos.IdealGas;
import nullcone.numerics.Simd;

/**
 * Recovery for an ideal gas on a slice of constant time, by Newton's method on the pressure. With
 * τ = (P + E)/2 the energy density, and G = ρhW:
 *
 * <pre>G² = (P + p)(E + p) − Q²      p (τ + p) = (1 − 1/Γ) G (G − D)</pre>
 *
 * Nothing here cancels at a high Lorentz factor along x.
 */
public final class CauchyRecovery implements Recovery {
    private static final int MOST_ITERATIONS = 200;

    /** Newton's method squares this, which leaves only rounding. */
    private static final double LAST_STEP = 1e-9;

    /** The least (P E − Q²) / D² − 1, which is about 2ε. */
    private static final double COLDEST = 1e-15;

    private final double share;
    private final double[] fieldD;
    private final double[] fieldP;
    private final double[] fieldQ;
    private final double[] fieldE;
    private final Primitives cells;
    private final double vacuumDensity;
    private final Repairs repairs;

    /** A solved cell takes its last step only when all in its vector are solved, so that they do not change its result. */
    private final double[] nextPressure;

    public CauchyRecovery(IdealGas gas, Conserved conserved, Primitives cells, double vacuumDensity, Repairs repairs) {
        share = 1 - 1 / gas.gamma();
        fieldD = conserved.fields[Conserved.D];
        fieldP = conserved.fields[Conserved.P];
        fieldQ = conserved.fields[Conserved.Q];
        fieldE = conserved.fields[Conserved.E];
        this.cells = cells;
        this.vacuumDensity = vacuumDensity;
        this.repairs = repairs;
        nextPressure = new double[fieldD.length];
    }

    @Override
    public void recover(int row, int end) {
        for (int k = row + FIRST; k < row + end; k += LANES) {
            if (isTooColdInAnyLanes(k)) {
                for (int lane = 0; lane < LANES; lane++) {
                    floor(k + lane);
                }
            }
            for (int n = 0; n < MOST_ITERATIONS; n++) {
                if (improve(k)) {
                    break;
                }
            }
        }
        densities(row, end);
        rapidities(row, end);
        cells.findThermalSpeed(row, end);
    }

    @Override
    public void conserve(int row, int column) {
        int k = row + column;
        double w = cells.w(k, 1);
        double m = (1 + cells.transverse[k] * cells.transverse[k]) / w;
        double inertia = cells.thermal.enthalpyDensity(k) * (w + m) / 2;
        fieldD[k] = cells.thermal.density[k] * (w + m) / 2;
        fieldP[k] = inertia * w - cells.thermal.pressure[k];
        fieldQ[k] = inertia * cells.transverse[k];
        fieldE[k] = inertia * m - cells.thermal.pressure[k];
    }

    private DoubleVector heatLanes(int k) {
        DoubleVector d = load(fieldD, k);
        DoubleVector q = load(fieldQ, k);
        return load(fieldP, k).mul(load(fieldE, k)).sub(q.mul(q)).sub(d.mul(d));
    }

    private boolean isTooColdInAnyLanes(int k) {
        return Simd.min(heatLanes(k), load(fieldP, k))
                .blend(0, emptyLanes(k))
                .lt(0)
                .anyTrue();
    }

    private VectorMask<Double> emptyLanes(int k) {
        return load(fieldD, k).compare(VectorOperators.LE, vacuumDensity);
    }

    /** Gives a cell the energy of cold gas with its rest mass and momentum. */
    private void floor(int k) {
        double cold = fieldD[k] * fieldD[k] + fieldQ[k] * fieldQ[k];
        if (fieldD[k] > vacuumDensity && (fieldP[k] < 0 || fieldP[k] * fieldE[k] < cold)) {
            double momentum = (fieldE[k] - fieldP[k]) / 2;
            double larger = Math.sqrt(cold + momentum * momentum) + Math.abs(momentum);
            fieldP[k] = momentum < 0 ? larger : cold / larger;
            fieldE[k] = cold / fieldP[k];
            repairs.add(Repairs.Kind.PRESSURE_FLOORS, 1);
        }
    }

    private boolean improve(int k) {
        VectorMask<Double> empty = emptyLanes(k);
        DoubleVector d = load(fieldD, k);
        DoubleVector heat = Simd.max(heatLanes(k), d.mul(d).mul(COLDEST));
        DoubleVector tau = load(fieldP, k).add(load(fieldE, k)).mul(0.5);
        DoubleVector p = load(cells.thermal.pressure, k);
        DoubleVector total = tau.add(p);
        DoubleVector excess = p.fma(tau.add(total), heat);
        DoubleVector g = d.fma(d, excess).sqrt();
        DoubleVector residual = p.mul(total).sub(g.mul(excess).div(g.add(d)).mul(share));
        DoubleVector slope = total.add(p).sub(total.mul(splat(2).sub(d.div(g))).mul(share));
        DoubleVector next = Simd.max(p.sub(residual.div(slope)), p.mul(0.01)).blend(0, empty);
        VectorMask<Double> isUnsolved = next.mul(LAST_STEP).lt(next.sub(p).abs());
        next.intoArray(nextPressure, k);
        p.blend(next, isUnsolved).intoArray(cells.thermal.pressure, k);
        return !isUnsolved.anyTrue();
    }

    private void densities(int row, int end) {
        for (int k = row + FIRST; k < row + end; k += LANES) {
            VectorMask<Double> empty = emptyLanes(k);
            DoubleVector p = load(nextPressure, k);
            p.intoArray(cells.thermal.pressure, k);
            DoubleVector behind = load(fieldP, k).add(p);
            DoubleVector ahead = load(fieldE, k).add(p);
            DoubleVector d = load(fieldD, k);
            DoubleVector q = load(fieldQ, k);
            DoubleVector g = Simd.max(behind.mul(ahead).sub(q.mul(q)).abs().sqrt(), d);
            d.mul(g).mul(2).div(behind.add(ahead)).blend(0, empty).intoArray(cells.thermal.density, k);
            q.div(g).blend(0, empty).intoArray(cells.transverse, k);
            ahead.div(behind).blend(1, empty).intoArray(cells.rapidity, k);
        }
    }

    /** From the e^{2η} that {@link #densities} left there. */
    private void rapidities(int row, int end) {
        for (int k = row + FIRST; k < row + end; k += LANES) {
            Simd.log(load(cells.rapidity, k)).mul(0.5).intoArray(cells.rapidity, k);
        }
    }
}
