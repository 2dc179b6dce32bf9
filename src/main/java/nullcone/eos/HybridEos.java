package nullcone.eos;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import nullcone.numerics.Simd;

/**
 * Cold matter with an ideal gas for whatever heat it has on top:
 *
 * <pre>p = p_cold(ρ) + (Γ_th − 1) ρ (ε − ε_cold(ρ))</pre>
 *
 * The heat may be a little negative, so that errors of either sign can cancel.
 *
 * @param highestDensity up to which the cold matter is known, and not just continued
 */
public record HybridEos(PiecewisePolytrope cold, double thermalGamma, double highestDensity)
        implements EquationOfState, ColdCurve, DensitySearch {
    /** Cold matter is replaced from this c_s² on, because a cone cannot hold sound as fast as light. */
    public static final double FASTEST_SOUND_SQUARED = 0.95;

    private static final double CAUSAL_GAMMA = 1.9;

    /** Matter that stays causal is followed to this ln h, which no collapse outside a horizon reaches. */
    private static final double DEEPEST_LOG_ENTHALPY = 6;

    /** A cell that Newton's method circles, at a joint, counts as solved with this share of ρ left in its equation. */
    private static final double LARGEST_MISMATCH = 1e-8;

    /** A state whose pressure or stiffness is below this share of the cold one is not used. */
    private static final double LEAST_SHARE_OF_COLD = 0.1;

    /** The solver sees at least this cold Γ, so that a plateau with a little less than no heat keeps a real sound speed. */
    private static final double LEAST_GAMMA = 0.25;

    /** The cold matter up to a density, and causal matter from there on. */
    public static HybridEos upTo(double highestDensity, PiecewisePolytrope cold, double thermalGamma) {
        return new HybridEos(cold.continuedFrom(highestDensity, CAUSAL_GAMMA), thermalGamma, highestDensity);
    }

    public static double highestCausalDensity(PiecewisePolytrope cold) {
        return cold.lastDensityWithSoundBelow(FASTEST_SOUND_SQUARED, cold.density(DEEPEST_LOG_ENTHALPY));
    }

    /** As is the custom, K keeps its value in cgs when Γ drops to the soft one, and that loss of pressure starts a collapse. */
    public static HybridEos softened(
            Polytrope initial, double soft, double nuclearDensity, double stiff, double thermalGamma) {
        double constant =
                initial.constant() / Polytrope.constantPerCgs(initial.gamma()) * Polytrope.constantPerCgs(soft);
        var cold = new PiecewisePolytrope(
                new double[] {nuclearDensity}, new double[] {soft, stiff}, constant * Math.pow(nuclearDensity, soft));
        return upTo(highestCausalDensity(cold), cold, thermalGamma);
    }

    /** Solves p − p_cold = (Γ_th − 1)(e − e_cold) for ρ, with p = (Aρ² − B)/2 and e = (Aρ² + B)/2. */
    @Override
    public void recover(Invariants given, Thermodynamics cells, int row, int end) {
        boolean isSolved = DensitySearch.approach(this, given, cells, row, end);
        finish(given, cells, row, end);
        if (!isSolved) {
            markUnsolved(given, cells, row, end);
        }
        Arrays.fill(cells.density, row + end, row + end + LANES, 0);
    }

    @Override
    public void findSteps(Invariants given, Thermodynamics cells, int row, int from, int end) {
        cold.followDensities(given.links, cells.density, row, from, end);
        coldTemperatures(given.links, cells.density, row, given.coldTemperature, from, end);
        newtonSteps(given, cells.density, row, from, end);
    }

    private static void coldTemperatures(LinkRows links, double[] density, int row, double[] out, int from, int end) {
        for (int i = from; i < end; i += LANES) {
            Simd.log(load(density, row + i).div(load(links.anchor, i)))
                    .mul(load(links.gamma, i).sub(1))
                    .intoArray(out, i);
        }
        for (int i = from; i < end; i += LANES) {
            Simd.exp(load(out, i)).mul(load(links.anchorTemperature, i)).intoArray(out, i);
        }
    }

    private void newtonSteps(Invariants given, double[] density, int row, int from, int end) {
        for (int i = from; i < end; i += LANES) {
            DoubleVector rho = load(density, row + i);
            DoubleVector gamma = load(given.links.gamma, i);
            DoubleVector temperature = load(given.coldTemperature, i);
            DoubleVector energy = temperature
                    .div(gamma.sub(1))
                    .add(load(given.links.energyOffset, i))
                    .add(1);
            DoubleVector enthalpy = load(given.a, i).mul(rho).mul(2 - thermalGamma);
            // Both are divided by ρ.
            DoubleVector residual = enthalpy.sub(load(given.b, i).div(rho).mul(thermalGamma))
                    .mul(0.5)
                    .sub(temperature)
                    .add(energy.mul(thermalGamma - 1));
            DoubleVector slope = enthalpy.sub(gamma.mul(temperature))
                    .add(energy.add(temperature).mul(thermalGamma - 1));
            Simd.min(Simd.max(residual.div(slope.abs()).neg(), splat(-0.5)), splat(1))
                    .intoArray(given.step, i);
        }
    }

    private void finish(Invariants given, Thermodynamics cells, int row, int end) {
        LinkRows links = given.links;
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector before = load(cells.density, k);
            DoubleVector rho = before.fma(load(given.step, i), before);
            DoubleVector coldPressure = before.mul(load(given.coldTemperature, i))
                    .mul(load(given.step, i).fma(load(links.gamma, i), splat(1)));
            DoubleVector gamma = Simd.max(rho.sub(load(links.rampStart, i)), splat(0))
                    .fma(load(links.rampSlope, i), load(links.gamma, i));
            rho.intoArray(cells.density, k);
            coldPressure.blend(0, load(given.a, i).eq(0)).intoArray(cells.coldPressure, k);
            Simd.max(gamma, splat(LEAST_GAMMA)).intoArray(cells.adiabaticIndex, k);
        }
        addHeat(given, cells, row, end);
    }

    /** The row of Γ₁ holds the cold Γ when this begins. */
    private void addHeat(Invariants given, Thermodynamics cells, int row, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector rho = load(cells.density, k);
            DoubleVector b = load(given.b, i);
            DoubleVector p = load(given.a, i).mul(rho).mul(rho).sub(b).mul(0.5);
            DoubleVector coldPressure = load(cells.coldPressure, k);
            DoubleVector coldStiffness = coldPressure.mul(load(cells.adiabaticIndex, k));
            DoubleVector stiffness = Simd.addScaled(coldStiffness, thermalGamma, p.sub(coldPressure));
            DoubleVector internal = b.sub(rho).add(p);
            DoubleVector margin = Simd.min(
                    Simd.addScaled(p, -LEAST_SHARE_OF_COLD, coldPressure),
                    Simd.addScaled(stiffness, -LEAST_SHARE_OF_COLD, coldStiffness));
            VectorMask<Double> sound = splat(0).lt(Simd.min(margin, internal));
            splat(-1).blend(p, sound).intoArray(cells.pressure, k);
            splat(1).blend(internal.div(p), sound).intoArray(cells.energyRatio, k);
            splat(1).blend(stiffness.div(p), sound).intoArray(cells.adiabaticIndex, k);
        }
    }

    private void markUnsolved(Invariants given, Thermodynamics cells, int row, int end) {
        for (int i = FIRST; i < end; i++) {
            double rho = cells.density[row + i];
            double heat = (given.a[i] * rho * rho + given.b[i]) / 2 - rho * (1 + cold.specificEnergy(rho));
            double mismatch =
                    (given.a[i] * rho * rho - given.b[i]) / 2 - cold.pressure(rho) - (thermalGamma - 1) * heat;
            if (DensitySearch.isUnsolved(given.step[i]) && Math.abs(mismatch) > LARGEST_MISMATCH * rho) {
                cells.density[row + i] = 1 / given.a[i];
                cells.pressure[row + i] = -1;
            }
        }
    }

    @Override
    public void complete(Thermodynamics cells, int k) {
        double rho = cells.density[k];
        double p = cells.pressure[k];
        double coldPressure = cold.pressure(rho);
        cells.coldPressure[k] = coldPressure;
        cells.energyRatio[k] = (rho * cold.specificEnergy(rho) + (p - coldPressure) / (thermalGamma - 1)) / p;
        double coldGamma = Math.max(cold.continuousGamma(cold.link(rho), rho), LEAST_GAMMA);
        cells.adiabaticIndex[k] = (coldGamma * coldPressure + thermalGamma * (p - coldPressure)) / p;
    }

    @Override
    public void completeEdges(Thermodynamics edges, LinkRows links, int end) {
        cold.followPressures(links, edges.coldPressure, end);
        edgeDensities(edges, links, end);
        edgeEnergies(edges, links, end);
    }

    /** In two loops, each short enough for the processor to overlap its passes. */
    private static void edgeDensities(Thermodynamics edges, LinkRows links, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector anchorPressure = load(links.anchor, i).mul(load(links.anchorTemperature, i));
            Simd.log(load(edges.coldPressure, i).div(anchorPressure))
                    .div(load(links.gamma, i))
                    .intoArray(edges.density, i);
        }
        for (int i = FIRST; i < end; i += LANES) {
            Simd.exp(load(edges.density, i))
                    .mul(load(links.anchor, i))
                    .blend(0, load(edges.coldPressure, i).eq(0))
                    .intoArray(edges.density, i);
        }
    }

    private void edgeEnergies(Thermodynamics edges, LinkRows links, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector p = load(edges.pressure, i);
            DoubleVector coldPressure = load(edges.coldPressure, i);
            DoubleVector coldEnergy = load(edges.density, i)
                    .fma(
                            load(links.energyOffset, i),
                            coldPressure.div(load(links.gamma, i).sub(1)));
            DoubleVector energy = Simd.addScaled(coldEnergy, 1 / (thermalGamma - 1), p.sub(coldPressure));
            Simd.max(energy, splat(0)).div(p.add(Simd.TINY)).intoArray(edges.energyRatio, i);
        }
    }

    @Override
    public double coldPressure(double density) {
        return cold.pressure(density);
    }

    @Override
    public int cellsOutsideTable(Thermodynamics cells, int row, int end) {
        int count = 0;
        for (int k = row + FIRST; k < row + end; k += LANES) {
            count += splat(highestDensity).lt(load(cells.density, k)).trueCount();
        }
        return count;
    }
}
