package nullcone.fluid.cone;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import nullcone.eos.Thermodynamics;
import nullcone.fluid.Conserved;
import nullcone.gravity.Matter;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.numerics.Simd;

/**
 * The right sides −Φ(r), Φ(y) and Ψ of the equations for P, Q and E.
 *
 * <pre>
 * Φ(a) = p e^{2β} (r²)_a − e^{2β} β_a E − Q (Uʸ)_a − P (V/r)_a / 2 − r² e^{2β} ρh q² (f/r²)_a / 2
 *
 * Ψ = ρh q² f [ V/r² − 2yÛ − 2Sσ + SÛ_y ] + p [ (rV)_r − 2r² (Uʸ)_y ]
 *     − Σ_a δᵃ [ 2 β_a r² ρh n + e^{−2β} ( P (V/r)_a + 2Q (Uʸ)_a ) ]
 *
 * δʳ = e^{2β} r² ρh n / (2P)      δʸ = e^{2β} f Q / (r² P)      r² ρh n = E + 2r² p
 * </pre>
 *
 * An empty cell has no sources.
 */
final class GeometricSources {
    private final Grid grid;
    private final Metric metric;
    private final Matter matter;

    /** The fluid's own Q, which is less than gravity sees. */
    private final double[] momentum;

    private final Thermodynamics thermal;

    GeometricSources(Grid grid, Metric metric, Matter matter, double[] momentum, Thermodynamics thermal) {
        this.momentum = momentum;
        this.grid = grid;
        this.metric = metric;
        this.matter = matter;
        this.thermal = thermal;
    }

    /** The terms of −Φ(r) that spherical symmetry has too. */
    void radialForce(int ray, double[] rateP, int end) {
        int row = grid.row(ray);
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector slope = load(metric.potentialR, k)
                    .sub(load(metric.potential, k).mul(inverseR))
                    .mul(inverseR);
            DoubleVector push =
                    load(thermal.pressure, k).mul(load(grid.radial.radius, i)).mul(2);
            DoubleVector focusing = load(metric.betaR, k).mul(load(matter.energy, k));
            DoubleVector force = focusing.sub(push)
                    .fma(
                            load(metric.exp2Beta, k),
                            load(matter.radialStress, k).mul(slope).mul(0.5));
            force.blend(0, load(thermal.density, k).eq(0)).intoArray(rateP, i);
        }
    }

    /** Adds the terms of Ψ that spherical symmetry has too. */
    void addRadialWork(int ray, double[] rateE, int end) {
        int row = grid.row(ray);
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector r = load(grid.radial.radius, i);
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector p = load(thermal.pressure, k);
            DoubleVector v = load(metric.potential, k);
            DoubleVector vR = load(metric.potentialR, k);
            DoubleVector inertia = p.mul(r).fma(r.mul(2), load(matter.energy, k));
            DoubleVector focusing = load(metric.exp2Beta, k).mul(load(metric.betaR, k));
            DoubleVector halfSlope = vR.sub(v.mul(inverseR)).mul(inverseR).mul(0.5);
            DoubleVector pull = focusing.fma(inertia.div(load(matter.radialStress, k)), halfSlope);
            DoubleVector work = p.mul(r.fma(vR, v)).sub(inertia.mul(pull));
            load(rateE, i).add(work.blend(0, load(thermal.density, k).eq(0))).intoArray(rateE, i);
        }
    }

    /** Adds all other terms to the rates of a ray. */
    void addAngularTerms(int ray, double[][] rates, int end) {
        int row = grid.row(ray);
        double s = grid.angular.sinSquared[ray];
        double y = grid.angular.y[ray];
        addAngularForces(row, s, y, rates[Conserved.P], rates[Conserved.Q], end);
        addAngularWork(row, s, y, rates[Conserved.E], end);
    }

    private void addAngularForces(int row, double s, double y, double[] rateP, double[] rateQ, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector exp2Beta = load(metric.exp2Beta, k);
            DoubleVector q = load(momentum, k);
            DoubleVector divergence = shiftDivergenceLanes(k, s, y);
            DoubleVector centrifugal =
                    exp2Beta.mul(load(matter.angularStress, k)).mul(load(metric.f, k));
            VectorMask<Double> empty = load(thermal.density, k).eq(0);
            DoubleVector along = q.mul(load(metric.shiftR, k))
                    .mul(s)
                    .sub(centrifugal.mul(Simd.addScaled(inverseR, s, load(metric.gR, k))));
            DoubleVector across = centrifugal
                    .mul(load(metric.gammaY, k).add(y / s))
                    .sub(exp2Beta.mul(load(metric.betaY, k)).mul(load(matter.energy, k)))
                    .sub(q.mul(divergence))
                    .sub(load(matter.radialStress, k)
                            .mul(load(metric.potentialY, k))
                            .mul(inverseR)
                            .mul(0.5));
            load(rateP, i).add(along.blend(0, empty)).intoArray(rateP, i);
            load(rateQ, i).add(across.blend(0, empty)).intoArray(rateQ, i);
        }
    }

    private void addAngularWork(int row, double s, double y, double[] rateE, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector r = load(grid.radial.radius, i);
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector f = load(metric.f, k);
            DoubleVector stress = load(matter.radialStress, k);
            DoubleVector q = load(momentum, k);
            DoubleVector divergence = shiftDivergenceLanes(k, s, y);
            DoubleVector push = load(thermal.pressure, k).mul(r).mul(r).mul(2);
            DoubleVector inertia = load(matter.energy, k).add(push);
            DoubleVector stretching = load(metric.potential, k)
                    .mul(inverseR)
                    .fma(inverseR, Simd.addScaled(divergence, -2 * s, load(metric.ingoingShear, k)));
            DoubleVector across = load(metric.exp2Beta, k)
                    .mul(load(metric.betaY, k))
                    .fma(inertia, q.mul(divergence))
                    .mul(2)
                    .add(stress.mul(load(metric.potentialY, k)).mul(inverseR));
            DoubleVector along = inertia.mul(load(metric.shiftR, k)).mul(s);
            DoubleVector work = load(matter.angularStress, k)
                    .mul(f)
                    .mul(stretching)
                    .sub(push.mul(divergence))
                    .sub(q.div(stress).mul(across.mul(f).mul(inverseR).fma(inverseR, along)));
            load(rateE, i).add(work.blend(0, load(thermal.density, k).eq(0))).intoArray(rateE, i);
        }
    }

    /** (Uʸ)_y. */
    private DoubleVector shiftDivergenceLanes(int k, double s, double y) {
        return Simd.addScaled(load(metric.shiftY, k).mul(s), -2 * y, load(metric.shift, k));
    }
}
