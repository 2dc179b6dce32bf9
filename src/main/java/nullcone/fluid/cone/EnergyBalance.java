package nullcone.fluid.cone;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import nullcone.eos.Thermodynamics;
import nullcone.fluid.Conserved;
import nullcone.fluid.Faces;
import nullcone.gravity.Metric;
import nullcone.gravity.TimeTranslation;
import nullcone.grid.Grid;
import nullcone.numerics.Rows;
import nullcone.numerics.Simd;

/**
 * Keeps the fluid's truncation error out of the Bondi mass. With λ the {@link TimeTranslation}, and U and F the
 * fields P, Q, E and their fluxes,
 *
 * <pre>λ · div F = div 𝓕 − F · ∇λ      𝓕 = λ · F</pre>
 *
 * The two sides differ on the grid, most where a surface or a shock moves through it: gravity then works on what a
 * cell holds, while the faces let something else through. The mass follows the right side, so the difference, the
 * work defect, is given to E. Along a ray, the part of F · ∇λ that spherical symmetry has cancels the sources exactly.
 *
 * <p>Matter that is warm or at rest takes its own defect. Without that the surface of a star heats itself and boils
 * off. Cold matter in flight has no heat to pay with, and hands what it cannot afford to the cells below.
 */
final class EnergyBalance {
    /** In a stage, a cell takes on a defect of at most this share of its pressure. */
    private static final double AFFORDABLE = 0.01;

    private final Grid grid;
    private final Metric metric;
    private final TimeTranslation translation;
    private final Conserved conserved;
    private final Thermodynamics thermal;
    private final RadialFaces radial;
    private final DiffusiveMomentum diffusive;

    /** The defect that spherical symmetry lacks. */
    private final double[] aspherical;

    /** By column: what a ring is owed for that, for each unit of pressure, and its sum of the pressures. */
    private final double[] owedPerPressure;

    private final double[] ringPressure;

    /** What each cell is still owed in this stage, as λ_E δE Δr. */
    private final double[] owed;

    /** What each ray has been given in this stage, in the same measure. */
    private final double[] given;

    EnergyBalance(
            Grid grid,
            Metric metric,
            TimeTranslation translation,
            Conserved conserved,
            Thermodynamics thermal,
            RadialFaces radial,
            DiffusiveMomentum diffusive) {
        this.diffusive = diffusive;
        this.grid = grid;
        this.metric = metric;
        this.translation = translation;
        this.conserved = conserved;
        this.thermal = thermal;
        this.radial = radial;
        aspherical = grid.newField();
        owedPerPressure = grid.radial.newRow();
        ringPressure = grid.radial.newRow();
        owed = grid.newField();
        given = new double[grid.rays];
    }

    /** Starts the defect of a ray, from rates that hold the radial fluxes and the sources of spherical symmetry. */
    void sphericalDefect(int ray, double[][] rates, double[] defect, int end) {
        int row = grid.row(ray);
        double[] rateP = rates[Conserved.P];
        double[] rateE = rates[Conserved.E];
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector inflow = load(radial.energyFlux, k).sub(load(radial.energyFlux, k + 1));
            DoubleVector weight = load(translation.ofStress, k).sub(load(translation.ofStressExcess, k));
            DoubleVector gain = load(translation.ofEnergy, k).fma(load(rateE, i), weight.mul(load(rateP, i)));
            inflow.mul(load(grid.radial.inverseWidth, i)).sub(gain).intoArray(defect, i);
        }
    }

    /** Finds all that spherical symmetry lacks. The fields must still be those from before the update. */
    void asphericalDefect(int ray, AngularFaces angular, Workspace work, int end) {
        int row = grid.row(ray);
        double[] defect = work.first;
        divergences(row, angular, 1 / grid.angular.weight[ray], defect, end);
        slopeOfStress(ray, work.second, end);
        addWorkAlong(ray, work.second, defect, end);
        addWorkAcross(ray, defect, end);
        addDiffusiveWork(ray, work.diffusiveRate, defect, end);
        System.arraycopy(defect, FIRST, aspherical, row + FIRST, end - FIRST);
    }

    private void divergences(int row, AngularFaces angular, double inverseWeight, double[] defect, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector along = outflowLanes(radial.flux[Conserved.P], k, 1)
                    .fma(
                            load(translation.ofStressExcess, k),
                            outflowLanes(radial.flux[Conserved.Q], k, 1).mul(load(translation.ofMomentum, k)));
            DoubleVector across =
                    outflowLanes(angular.flux[Conserved.P], k, grid.stride).mul(load(translation.ofStress, k));
            across = outflowLanes(angular.flux[Conserved.Q], k, grid.stride)
                    .fma(load(translation.ofMomentum, k), across);
            across = outflowLanes(angular.flux[Conserved.E], k, grid.stride).fma(load(translation.ofEnergy, k), across);
            across = across.sub(outflowLanes(angular.energyFlux, k, grid.stride));
            Simd.addScaled(
                            along.sub(outflowLanes(radial.asphericalEnergyFlux, k, 1))
                                    .mul(load(grid.radial.inverseWidth, i)),
                            inverseWeight,
                            across)
                    .intoArray(defect, i);
        }
    }

    private static DoubleVector outflowLanes(double[] flux, int k, int step) {
        return load(flux, k + step).sub(load(flux, k));
    }

    /**
     * With h = e^{2β} f / S,
     *
     * <pre>
     * (λ_Q)_r = 2a (Uʸ)_r − 2 S a_y h / r²
     * (λ_P − aV/r)_r = (λ_P − aV/r) / r + r a_y (Uʸ)_r − h [ (S a_y)_y + 2 S a_y (β_y − γ_y) ] / r
     * </pre>
     */
    private void addWorkAlong(int ray, double[] slopeOfStress, double[] defect, int end) {
        int row = grid.row(ray);
        double s = grid.angular.sinSquared[ray];
        double a = translation.clockRate[ray];
        double aY = translation.clockRateY[ray];
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector exp2Beta = load(metric.exp2Beta, k);
            DoubleVector stress = load(conserved.fields[Conserved.P], k);
            DoubleVector push = pushLanes(k, i);
            DoubleVector inertia = Simd.addScaled(load(conserved.fields[Conserved.E], k), 2, push);
            DoubleVector twiceSpeed = exp2Beta.mul(inertia)
                    .div(stress)
                    .sub(load(metric.potential, k).mul(inverseR));
            DoubleVector halfSlope = Simd.addScaled(
                    load(metric.shiftR, k).mul(a * s),
                    -aY,
                    exp2Beta.mul(load(metric.f, k)).mul(inverseR).mul(inverseR));
            DoubleVector work = stress.mul(twiceSpeed)
                    .mul(0.5)
                    .sub(exp2Beta.mul(push))
                    .fma(
                            load(slopeOfStress, i),
                            load(conserved.fields[Conserved.Q], k)
                                    .mul(twiceSpeed)
                                    .mul(halfSlope));
            addInMatterLanes(work, k, defect, i);
        }
    }

    private void slopeOfStress(int ray, double[] out, int end) {
        int row = grid.row(ray);
        double s = grid.angular.sinSquared[ray];
        double aY = translation.clockRateY[ray];
        double laplacian = translation.clockRateLaplacian[ray] / s;
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector bend = load(metric.betaY, k)
                    .sub(load(metric.gammaY, k))
                    .mul(2 * aY)
                    .add(laplacian)
                    .mul(load(metric.exp2Beta, k))
                    .mul(load(metric.f, k));
            load(translation.ofStressExcess, k)
                    .sub(bend)
                    .fma(
                            load(grid.radial.inverseRadius, i),
                            load(metric.shiftR, k)
                                    .mul(load(grid.radial.radius, i))
                                    .mul(aY * s))
                    .intoArray(out, i);
        }
    }

    private void addWorkAcross(int ray, double[] defect, int end) {
        int row = grid.row(ray);
        double s = grid.angular.sinSquared[ray];
        double logSlope = translation.clockRateY[ray] / translation.clockRate[ray];
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector exp2Beta = load(metric.exp2Beta, k);
            DoubleVector stress = load(conserved.fields[Conserved.P], k);
            DoubleVector momentum = load(conserved.fields[Conserved.Q], k);
            DoubleVector push = pushLanes(k, i);
            DoubleVector drift = exp2Beta.mul(load(metric.f, k))
                    .mul(momentum)
                    .mul(inverseR)
                    .mul(inverseR)
                    .div(stress);
            DoubleVector speed = Simd.addScaled(drift, s, load(metric.shift, k));
            DoubleVector energyY = load(metric.betaY, k).mul(2).add(logSlope).mul(load(translation.ofEnergy, k));
            DoubleVector work = load(conserved.fields[Conserved.E], k)
                    .fma(speed, push.mul(drift).mul(2))
                    .mul(energyY);
            work = momentum.fma(speed, exp2Beta.mul(push)).fma(load(translation.ofMomentumY, k), work);
            addInMatterLanes(stress.mul(speed).fma(load(translation.ofStressY, k), work), k, defect, i);
        }
    }

    /** r² p. */
    private DoubleVector pushLanes(int k, int i) {
        DoubleVector r = load(grid.radial.radius, i);
        return load(thermal.pressure, k).mul(r).mul(r);
    }

    private void addInMatterLanes(DoubleVector work, int k, double[] defect, int i) {
        work.blend(0, load(thermal.density, k).eq(0)).add(load(defect, i)).intoArray(defect, i);
    }

    /** Gives the defect to the rate of E as far as the matter has settled, and notes the rest as owed. */
    void apportion(int ray, double[] defect, double[] rateE, double du, int end) {
        int row = grid.row(ray);
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector whole = load(defect, i);
            DoubleVector own = whole.mul(load(radial.surface.settled, k));
            own.div(load(translation.ofEnergy, k)).add(load(rateE, i)).intoArray(rateE, i);
            whole.sub(own).mul(load(grid.radial.width, i)).mul(du).intoArray(owed, k);
            own.intoArray(defect, i);
        }
        given[ray] = du * Rows.dot(defect, grid.radial.width, FIRST, end);
    }

    /** A face has traded its flux, which moves these changes of P, Q and E per unit of time from one weight to another. */
    void noteTrade(Faces faces, int face, double[] change, double du) {
        int below = face - faces.step;
        double gain = du * (weigh(face, change) - weigh(below, change));
        // The quadrature weights of two rays differ, and a radial face has none of its own.
        double measure =
                faces == radial ? 1 : grid.radial.width[grid.columnOf(face)] / grid.angular.weight[grid.rayOf(below)];
        owed[below] -= gain * measure;
    }

    private double weigh(int cell, double[] change) {
        return translation.weigh(cell, change[Conserved.P], change[Conserved.Q], change[Conserved.E]);
    }

    /**
     * Shares out the aspherical defect of each ring by pressure. It holds the third derivative of the metric across the
     * rays, so if each cell took its own, the highest multipoles would heat themselves and run away.
     */
    void poolRings(double du, int end) {
        Rows.combineMany(grid.weight, aspherical, grid.row(0), grid.stride, owedPerPressure, 0, end);
        Rows.combineMany(grid.weight, thermal.pressure, grid.row(0), grid.stride, ringPressure, 0, end);
        double due = 0;
        for (int i = end - 1; i >= FIRST; i--) {
            due += du * grid.radial.width[i] * owedPerPressure[i];
            boolean canPay = ringPressure[i] > 0;
            owedPerPressure[i] = canPay ? due / ringPressure[i] : 0;
            due = canPay ? 0 : due;
        }
    }

    /** Pays what a ray is owed, from its outermost cell inwards. Returns how many cells could not pay in full. */
    int settle(int ray, Workspace work, int end) {
        int row = grid.row(ray);
        double[] payments = work.first;
        double[] limits = work.second;
        findClaims(row, payments, limits, end);
        int deferrals = 0;
        double paid = 0;
        double due = 0;
        for (int i = end - 1; i >= FIRST; i--) {
            due += payments[i];
            if (Math.abs(due) > limits[i]) {
                payments[i] = Math.copySign(limits[i], due);
                due -= payments[i];
                deferrals += limits[i] > 0 ? 1 : 0;
            } else {
                payments[i] = due;
                due = 0;
            }
            paid += payments[i];
        }
        pay(row, payments, end);
        given[ray] += paid;
        return deferrals;
    }

    /** Writes what each cell is owed and the most that it can take.  */
    private void findClaims(int row, double[] claims, double[] limits, int end) {

        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector claim = load(owedPerPressure, i).fma(load(thermal.pressure, k), load(owed, k));
            DoubleVector limit = pushLanes(k, i)
                    .mul(load(translation.ofEnergy, k))
                    .mul(load(grid.radial.width, i))
                    .mul(AFFORDABLE);
            claim.intoArray(claims, i);
            limit.intoArray(limits, i);
        }
    }

    private void pay(int row, double[] payments, int end) {
        Arrays.fill(payments, end, end + LANES, 0);
        double[] energy = conserved.fields[Conserved.E];
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector weight = load(translation.ofEnergy, k).fma(load(grid.radial.width, i), splat(Simd.TINY));
            load(payments, i).div(weight).add(load(energy, k)).intoArray(energy, k);
        }
    }

    /** What the whole cone has been given in this stage. */
    double energyGiven() {
        return Math.PI * Rows.dot(grid.weight, given, 0);
    }

    /**
     * Gravity also works on the {@link DiffusiveMomentum}.
     *
     * <pre>
     * δQ [ h ((λ_P)_y − a V_y / r + a_y V / r) + (λ_P − aV/r) (Uʸ)_r + Uʸ (λ_Q)_y − λ_Q (Uʸ)_y ] − λ_Q δQ_u
     * </pre>
     *
     * with h = e^{2β} f / r².
     */
    private void addDiffusiveWork(int ray, double[] rate, double[] defect, int end) {
        int row = grid.row(ray);
        double s = grid.angular.sinSquared[ray];
        double y = grid.angular.y[ray];
        double a = translation.clockRate[ray];
        double aY = translation.clockRateY[ray];
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector shift = load(metric.shift, k);
            DoubleVector h = load(metric.exp2Beta, k)
                    .mul(load(metric.f, k))
                    .mul(inverseR)
                    .mul(inverseR);
            DoubleVector slope = Simd.addScaled(load(metric.potential, k).mul(aY), -a, load(metric.potentialY, k))
                    .fma(inverseR, load(translation.ofStressY, k));
            DoubleVector carried = load(translation.ofStressExcess, k)
                    .fma(load(metric.shiftR, k), shift.mul(load(translation.ofMomentumY, k)));
            DoubleVector divergence = Simd.addScaled(load(metric.shiftY, k).mul(s), -2 * y, shift);
            DoubleVector own = load(diffusive.field, k);
            DoubleVector spent = own.fma(divergence, load(rate, i)).mul(load(translation.ofMomentum, k));
            h.fma(slope, carried.mul(s)).fma(own, load(defect, i).sub(spent)).intoArray(defect, i);
        }
    }
}
