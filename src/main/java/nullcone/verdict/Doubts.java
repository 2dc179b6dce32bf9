package nullcone.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;
import nullcone.evolution.MassBalance;
import nullcone.fluid.EnergyLedger;
import nullcone.fluid.Repairs;
import nullcone.initial.Ball;
import nullcone.numerics.Units;
import nullcone.verdict.Vitals.Sign;
import org.jspecify.annotations.Nullable;

/** The reasons to doubt a run that has not broken down, each as what not to trust and what to change. */
final class Doubts {
    /** The share of the mass that ec and the work residual may reach. */
    static final double MASS_TOLERANCE = 1e-3;

    /** The share of a radiated energy that ec may reach. */
    static final double RADIATION_TOLERANCE = 0.1;

    /** The share of the rest mass that may lie in the innermost cells. */
    static final double CORE_TOLERANCE = 0.1;

    /** The share by which the density may change over one cell at the centre. */
    private static final double CUSP_TOLERANCE = 0.01;

    private static final double SLOWNESS_TOLERANCE = 100;

    /** The share of the rest mass that may be far below a hot table. */
    private static final double BELOW_TABLE_TOLERANCE = 0.01;

    /** By this time after bounce, the neutrinos that the deleptonisation leaves out have stalled a real shock. */
    private static final double LIFE_OF_CAPTURE_FIT = 20 / Units.TIME_MS;

    /** Less than this share of the mass is rounding, and no claim to have radiated. */
    private static final double ROUNDING = 1e-15;

    private final Evolution evolution;
    private final MassBalance balance;
    private final Vitals vitals;
    private final @Nullable Ball star;

    private final double firstDensity;
    private final double largestBetaStep;
    private final double mass;

    Doubts(
            Evolution evolution,
            MassBalance balance,
            Vitals vitals,
            @Nullable Ball star,
            double mass,
            double largestBetaStep) {
        this.evolution = evolution;
        this.balance = balance;
        this.vitals = vitals;
        this.star = star;

        firstDensity = evolution.system().centralDensity();
        this.largestBetaStep = largestBetaStep;
        this.mass = mass;
    }

    /** The name of what is judged. */
    String errorName() {
        return balance.shockLoss() > 0 ? "ec - shock_loss" : "ec";
    }

    /** A grid that matter has left loses its energy, which is no breakdown. */
    boolean hasLostMatter() {
        CoupledSystem system = evolution.system();
        return system.hasFluid()
                && !system.grid.radial.map.reachesScri()
                && system.fluid().sunkenRestMass() > MASS_TOLERANCE / 2 * mass;
    }

    List<String> lasting() {
        List<String> doubts = new ArrayList<>();
        if (vitals.get(Sign.MASS_ERROR) > MASS_TOLERANCE * mass) {
            doubts.add(format(
                    "|%s| reached %.2g %% of the mass, so do not trust the masses to better than that after u = %.4g; %s.",
                    errorName(),
                    100 * vitals.get(Sign.MASS_ERROR) / mass,
                    vitals.get(Sign.SOUND_UNTIL),
                    remedyForEc()));
        }
        if (vitals.get(Sign.BETA_STEP) > largestBetaStep) {
            doubts.add(format(
                    "The expansion of the cone fell by a factor of %.2f in one cell, so do not trust the redshift, the Bondi time or the waves; raise grid.nr.",
                    Math.exp(2 * vitals.get(Sign.BETA_STEP))));
        }
        if (star != null && vitals.get(Sign.CORE_SHARE) > CORE_TOLERANCE) {
            doubts.add(format(
                    "The innermost %d cells held %.0f %% of the rest mass, so do not trust the central density; raise grid.nr or grid.stretch, or set grid.regrid.",
                    Vitals.CORE_CELLS, 100 * vitals.get(Sign.CORE_SHARE)));
        }
        if (vitals.get(Sign.PEAK_SLOWNESS) > Math.log(SLOWNESS_TOLERANCE)) {
            doubts.add(format(
                    "Matter near the speed of light forced steps %.0f times shorter than light's, so do not trust the fastest ejecta; if they are thin, raise fluid.thin_density or lower fluid.thin_speed.",
                    Math.exp(vitals.get(Sign.PEAK_SLOWNESS))));
        }
        if (vitals.get(Sign.SHARE_BELOW_TABLE) > BELOW_TABLE_TOLERANCE) {
            doubts.add(format(
                    "%.1f %% of the rest mass was thinner or colder than the table, which was continued by a rule, so do not trust those layers; raise grid.nr, or use a table that reaches lower.",
                    100 * vitals.get(Sign.SHARE_BELOW_TABLE)));
        }
        if (evolution.problem().extras().captures() != null && evolution.timeSinceBounce() > LIFE_OF_CAPTURE_FIT) {
            doubts.add(format(
                    "The run goes on for more than %.0f ms after bounce, and the deleptonisation knows neither the burst of neutrinos nor their cooling and heating, so do not trust the shock or the core from then on; set time.after_bounce.",
                    LIFE_OF_CAPTURE_FIT * Units.TIME_MS));
        }
        addRepairs(doubts, evolution.system());
        return doubts;
    }

    private void addRepairs(List<String> doubts, CoupledSystem system) {
        if (system.repairs.count(Repairs.Kind.CELLS_OUTSIDE_TABLE) > 0) {
            doubts.add(
                    "Matter left the range of its equation of state, which was continued by a rule, so do not trust the densest or hottest stage; use a table that reaches further, or a lighter star.");
        }
        if (system.repairs.count(Repairs.Kind.COOLING_LIMITS) > 0) {
            doubts.add(
                    "The cooling was too fast for the step and was held back, so do not trust the neutrino luminosity; lower time.cfl.");
        }
        if (system.repairs.count(Repairs.Kind.SOUND_SPEED_CAPS) > 0) {
            doubts.add(
                    "Sound became as fast as light, or faster, so do not trust the densest matter; use a causal equation of state, or a lighter star.");
        }
    }

    /** The doubts that hold on the present cone, and that a later one may lift. */
    List<String> passing() {
        CoupledSystem system = evolution.system();
        List<String> doubts = new ArrayList<>();
        double ec = Math.abs(balance.error());
        if (system.hasFluid()) {
            addLedger(doubts, system.fluid().ledger, Double.isNaN(ec));
            double cusp = vitals.get(Sign.CUSP);
            if (star != null && cusp > CUSP_TOLERANCE) {
                doubts.add(format(
                        "The density has a cusp of %.2g %% a cell at the centre, so do not trust the central density, but core_density_g_cm3; raise grid.nr, with a reconstruction of fifth order.",
                        100 * cusp));
            }
        }
        if (star != null
                && evolution.problem().extras().captures() != null
                && system.centralDensity() < firstDensity / 2) {
            doubts.add("The core expands, because " + star.whyItMayExpand() + ".");
        }
        if (system.grid.radial.map.stretch()
                < evolution.problem().grid().radial.map.stretch()) {
            doubts.add(format(
                    "The central density has not reached grid.coarse_below, so the innermost cells are still %.1f times as wide as those asked for, and the results are those of that grid; lower grid.coarse_below, or set it to 0.",
                    system.grid.radial.map.slope(0)
                            / evolution.problem().grid().radial.map.slope(0)));
        }
        if (isClaimed(system.escapedEnergy()) && ec > RADIATION_TOLERANCE * system.escapedEnergy()) {
            doubts.add(format(
                    "|ec| is %.2g times the neutrino energy, so do not read that energy from the Bondi mass; %s.",
                    ec / system.escapedEnergy(), remedyForEc()));
        }
        return doubts;
    }

    private void addLedger(List<String> doubts, EnergyLedger ledger, boolean lacksEc) {
        if (Math.abs(ledger.workResidual()) > MASS_TOLERANCE * mass) {
            doubts.add(format(
                    "The fluid's truncation error moved %.2g %% of the mass into or out of heat (work_residual), so do not trust the heat, or slow changes of the density; raise grid.nr.",
                    100 * Math.abs(ledger.workResidual()) / mass));
        }
        if (lacksEc && Math.abs(ledger.total()) > MASS_TOLERANCE * mass) {
            doubts.add(format(
                    "Repairs changed the mass by %.2g %%, so do not trust it to better than that; raise grid.nr.",
                    100 * ledger.total() / mass));
        }
    }

    boolean isClaimed(double energy) {
        return energy > ROUNDING * mass;
    }

    String remedyForEc() {
        CoupledSystem system = evolution.system();
        double ec = balance.error();
        if (hasLostMatter()) {
            return "matter has left the grid, so raise or drop grid.outer_radius";
        } else if (system.hasFluid() && -system.fluid().ledger.energy(Repairs.Kind.ATMOSPHERE_CEILINGS) / ec > 0.5) {
            return "the ceilings on thin matter made most of it, so lower fluid.thin_density";
        }
        return system.grid.isSpherical() ? "raise grid.nr" : "raise grid.nr and grid.ny";
    }

    static String format(String sentence, Object... values) {
        return String.format(Locale.ROOT, sentence, values);
    }
}
