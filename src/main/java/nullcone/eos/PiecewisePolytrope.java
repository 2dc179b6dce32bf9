package nullcone.eos;

import static nullcone.numerics.Rows.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cold matter as a chain of polytropes p = p_k (ρ/ρ_k)^{Γ_k}, with ε from the first law. It is monotone
 * and thermodynamically consistent by construction. The first link reaches down to ρ = 0, where ε = 0,
 * and the last has no upper end.
 */
public final class PiecewisePolytrope implements Isentrope {
    /** The Γ of a plateau. With 0, the pressure would not tell the density. */
    public static final double PLATEAU_GAMMA = 1e-6;

    /** Links below this Γ that together raise the density by this factor count as a first-order transition. */
    private static final double JUMP_GAMMA = 0.05;

    private static final double SMALLEST_JUMP = 1.01;
    private static final double SEAM_GAMMA = 8;

    /** So do those below this Γ and this p/ρ, as under the crust of a quark star, since they make a layer of no thickness. */
    private static final double THIN_LAYER_GAMMA = 0.5;

    private static final double THIN_LAYER_PRESSURE = 2e-3;

    /** ε divides by Γ − 1, so Γ is kept this far from 1. */
    private static final double LEAST_DISTANCE_FROM_ISOTHERMAL = 1e-5;

    /** The share of a joint's density from which on {@link #continuousGamma} heads for the next link. */
    private static final double RAMP_START = 0.8;

    /** Where each link is anchored: at its lower end, or for the first link at its upper end. */
    private final double[] anchors;

    private final double[] gammas;

    /** p/ρ at the anchors. */
    private final double[] temperatures;

    private final double[] energyOffsets;
    private final double[] logEnthalpies;
    private final LinkSearch byDensity;
    private final LinkSearch byPressure;
    private final boolean isSelfBound;

    /**
     * @param joints the rising densities at which two links meet; at least one
     * @param gammas one more than there are joints, of which the first is above 1
     * @param firstPressure the pressure at the first joint
     */
    public PiecewisePolytrope(double[] joints, double[] gammas, double firstPressure) {
        this(joints, gammas, firstPressure, false);
    }

    /** Self-bound matter has its surface at the first joint. */
    public PiecewisePolytrope(double[] joints, double[] gammas, double firstPressure, boolean isSelfBound) {
        this.isSelfBound = isSelfBound;
        int links = gammas.length;
        this.gammas =
                Arrays.stream(gammas).map(PiecewisePolytrope::notIsothermal).toArray();
        anchors = IntStream.range(0, links)
                .mapToDouble(k -> joints[Math.max(k - 1, 0)])
                .toArray();
        temperatures = new double[links];
        energyOffsets = new double[links];
        logEnthalpies = new double[links];
        temperatures[0] = firstPressure / joints[0];

        for (int k = 1; k < links; k++) {
            temperatures[k] = temperature(k - 1, anchors[k]);
            double energy = energy(k - 1, temperatures[k]);
            energyOffsets[k] = energy - temperatures[k] / (this.gammas[k] - 1);
            logEnthalpies[k] = Math.log1p(energy + temperatures[k]);
        }
        byDensity = new LinkSearch(anchors);
        byPressure = new LinkSearch(IntStream.range(0, links)
                .mapToDouble(k -> anchors[k] * temperatures[k])
                .toArray());
    }

    /** The Γ that a link gets when this one is asked for. */
    public static double notIsothermal(double gamma) {
        return Math.abs(gamma - 1) < LEAST_DISTANCE_FROM_ISOTHERMAL ? 1 + LEAST_DISTANCE_FROM_ISOTHERMAL : gamma;
    }

    @Override
    public double pressure(double density) {
        return density * temperature(link(density), density);
    }

    @Override
    public double specificEnergy(double density) {
        int k = link(density);
        return energy(k, temperature(k, density));
    }

    @Override
    public double density(double logEnthalpy) {
        int k = LinkSearch.lastAtOrBelow(logEnthalpies, logEnthalpy);
        double temperature = (Math.expm1(logEnthalpy) - energyOffset(k)) * (gammas[k] - 1) / gammas[k];
        double density = anchors[k] * Math.pow(Math.max(temperature, 0) / temperatures[k], 1 / (gammas[k] - 1));
        // On a plateau the enthalpy hardly changes, and its rounding could leave the link.
        return k == 0 || k + 1 == anchors.length ? density : Math.max(anchors[k], Math.min(density, anchors[k + 1]));
    }

    /** The inverse of {@link #pressure}. */
    public double densityAt(double pressure) {
        int k = byPressure.link(pressure);
        return anchors[k] * Math.pow(pressure / (anchors[k] * temperatures[k]), 1 / gammas[k]);
    }

    @Override
    public boolean hasKinks() {
        return true;
    }

    @Override
    public double surfaceDensity() {
        return isSelfBound ? anchors[0] : 0;
    }

    @Override
    public List<Jump> jumps() {
        List<Jump> jumps = new ArrayList<>();
        for (int k = 1; k < gammas.length - 1; k++) {
            int first = k;
            while (k < gammas.length - 1 && isFlat(k)) {
                k++;
            }
            if (anchors[k] > SMALLEST_JUMP * anchors[first]) {
                jumps.add(new Jump(anchors[first], anchors[k], pressure(anchors[first]), pressure(anchors[k])));
            }
        }
        return jumps;
    }

    private boolean isFlat(int link) {
        return gammas[link] < JUMP_GAMMA
                || (gammas[link] < THIN_LAYER_GAMMA && temperatures[link] < THIN_LAYER_PRESSURE);
    }

    public double soundSpeedSquared(double density) {
        int k = link(density);
        double temperature = temperature(k, density);
        return gammas[k] * temperature / (1 + energy(k, temperature) + temperature);
    }

    /** Whether a link that starts above a density is steeper than any gas. */
    public boolean hasSeamAbove(double density) {
        return IntStream.range(0, gammas.length).anyMatch(k -> anchors[k] > density && gammas[k] > SEAM_GAMMA);
    }

    /** The first joint at which sound is faster than this, or infinity. */
    public double firstJointWithSoundAbove(double speedSquared) {
        return Arrays.stream(anchors)
                .filter(rho -> soundSpeedSquared(rho) > speedSquared)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The density up to which sound is no faster than this, to a hundredth, and at most the given one. */
    public double lastDensityWithSoundBelow(double speedSquared, double highest) {
        double density = anchors[0];
        while (density < highest && soundSpeedSquared(1.01 * density) < speedSquared) {
            density *= 1.01;
        }
        return density;
    }

    /** The same matter up to a density, and one more link with this Γ from there on. */
    public PiecewisePolytrope continuedFrom(double density, double gamma) {
        int kept = (int) Arrays.stream(anchors, 1, anchors.length)
                .filter(joint -> joint < density)
                .count();
        double[] joints = DoubleStream.concat(Arrays.stream(anchors, 1, kept + 1), DoubleStream.of(density))
                .toArray();
        double[] indices = DoubleStream.concat(Arrays.stream(gammas, 0, kept + 1), DoubleStream.of(gamma))
                .toArray();
        return new PiecewisePolytrope(joints, indices, pressure(joints[0]), isSelfBound);
    }

    int link(double density) {
        return byDensity.link(density);
    }

    void followDensities(LinkRows links, double[] density, int row, int from, int end) {
        links.follow(this, byDensity, density, row, from, end);
    }

    void followPressures(LinkRows links, double[] pressure, int end) {
        links.follow(this, byPressure, pressure, 0, FIRST, end);
    }

    double gamma(int link) {
        return gammas[link];
    }

    /**
     * Γ with each jump spread over the densities just below it. If the solver's viscosity jumped, a ring
     * that straddles a joint would get a kick that does not shrink with its departure from a sphere.
     */
    double continuousGamma(int link, double density) {
        return gammas[link] + rampSlope(link) * Math.max(density - rampStart(link), 0);
    }

    double rampStart(int link) {
        double start = RAMP_START * anchors[Math.min(link + 1, anchors.length - 1)];
        return link > 0 ? Math.max(anchors[link], start) : start;
    }

    double rampSlope(int link) {
        return link + 1 == anchors.length
                ? 0
                : (gammas[link + 1] - gammas[link]) / (anchors[link + 1] - rampStart(link));
    }

    double anchor(int link) {
        return anchors[link];
    }

    double anchorTemperature(int link) {
        return temperatures[link];
    }

    /** ε less p / ((Γ − 1) ρ). */
    double energyOffset(int link) {
        return energyOffsets[link];
    }

    private double temperature(int link, double density) {
        return temperatures[link] * Math.pow(density / anchors[link], gammas[link] - 1);
    }

    private double energy(int link, double temperature) {
        return energyOffset(link) + temperature / (gammas[link] - 1);
    }
}
