package nullcone.eos.hot;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import nullcone.error.InputException;
import nullcone.numerics.Units;

/** Finds the nodes of a table that no matter can have, mends them, and says so. Too many are refused. */
final class BadNodes {
    /** A table is refused if more than this share of its nodes has no number. */
    private static final double MOST_MISSING = 0.02;

    /** A Γ₁ that is worked out from p and ε is kept within these. */
    private static final double LEAST_GAMMA = 0.05;

    private static final double FASTEST_SOUND_SQUARED = 0.95;

    /** No matter has an ε below this, or a p/ρ beyond these. Strange quark matter may be bound by a tenth of its mass. */
    static final double DEEPEST_BINDING = -0.25;

    private static final double LEAST_LOG_HEAT = -40;
    private static final double MOST_LOG_HEAT = 60;

    private final HotTable table;
    private final double[] values;
    private final int temperatures;

    /** For each kind of fault, its nodes. */
    private final Map<String, BitSet> faults = new LinkedHashMap<>();

    private int missing;

    BadNodes(HotTable table) {
        this.table = table;
        values = table.values;
        temperatures = table.logTemperature.size();
    }

    void mend() {
        for (int start = 0; start < values.length; start += temperatures * HotTable.QUANTITIES) {
            dropAbsurd(start);
            fillGaps(start, HotTable.LOG_PRESSURE, "the pressure");
            fillGaps(start, HotTable.LOG_ENERGY, "the energy");
            fillGaps(start, HotTable.ENTROPY, "the entropy");
            fillGaps(start, HotTable.NEUTRINO_POTENTIAL, "the neutrinos' chemical potential");
            makeRise(start, HotTable.LOG_ENERGY, "the energy");
            makeRise(start, HotTable.ENTROPY, "the entropy");
        }
        for (int k = 0; k < values.length; k += HotTable.QUANTITIES) {
            double stiffest = 1 + (1 + energy(k)) / heat(k);
            if (table.lacksSound || !(values[k + HotTable.GAMMA] > 0 && values[k + HotTable.GAMMA] < stiffest)) {
                values[k + HotTable.GAMMA] =
                        Math.max(LEAST_GAMMA, Math.min(gamma(k), FASTEST_SOUND_SQUARED * stiffest));
                if (!table.lacksSound) {
                    note(
                            "the sound speed is not between 0 and that of light at %s, where it is worked out from p and the energy",
                            k);
                }
            }
        }
        faults.forEach((fault, nodes) -> table.warnings.add(table.name + ": " + fault.formatted(describe(nodes))));
    }

    private void dropAbsurd(int start) {
        for (int k = start; k < start + temperatures * HotTable.QUANTITIES; k += HotTable.QUANTITIES) {
            double logHeat = values[k + HotTable.LOG_PRESSURE] - table.logDensityAt(k);
            if (logHeat < LEAST_LOG_HEAT || logHeat > MOST_LOG_HEAT) {
                values[k + HotTable.LOG_PRESSURE] = Double.NaN;
            }
            if (values[k + HotTable.LOG_ENERGY] > MOST_LOG_HEAT || energy(k) < DEEPEST_BINDING) {
                values[k + HotTable.LOG_ENERGY] = Double.NaN;
            }
        }
    }

    /** Draws a straight line in ln T through each gap of one column. */
    private void fillGaps(int start, int quantity, String name) {
        for (int t = 0; t < temperatures; t++) {
            if (Double.isFinite(value(start, t, quantity))) {
                continue;
            }
            int above = t;
            while (above < temperatures && !Double.isFinite(value(start, above, quantity))) {
                above++;
            }
            BitSet nodes = note(
                    name + " is no number, or absurd, at %s, where it is taken from the next temperatures",
                    start + t * HotTable.QUANTITIES);
            if ((t == 0 && above == temperatures) || ++missing > MOST_MISSING * values.length / HotTable.QUANTITIES) {
                throw new InputException(
                        table.name + ": " + name + " is no number, or absurd, at too many nodes to mend: at least "
                                + describe(nodes) + ". The file is damaged, or in other units");
            }
            double low = value(start, t > 0 ? t - 1 : above, quantity);
            double high = above < temperatures ? value(start, above, quantity) : low;
            values[start + t * HotTable.QUANTITIES + quantity] = low + (high - low) / (above - t + 1);
        }
    }

    /** A lone spike is cut down to its neighbours, and any other fall is levelled. */
    private void makeRise(int start, int quantity, String name) {
        for (int t = 1; t < temperatures; t++) {
            double before = value(start, t - 1, quantity);
            double here = value(start, t, quantity);
            if (here < before) {
                boolean isSpike = t > 1 && value(start, t - 2, quantity) <= here;
                int k = start + (isSpike ? t - 1 : t) * HotTable.QUANTITIES;
                values[k + quantity] = isSpike ? (value(start, t - 2, quantity) + here) / 2 : before;
                note(name + " falls as the temperature rises at %s, where it is levelled", k);
            }
        }
    }

    /** Γ₁ = χ_ρ + χ_T² p / (ρ T c_v), with χ the slopes of ln p. */
    private double gamma(int k) {
        int t = k / HotTable.QUANTITIES % temperatures;
        double byDensity =
                slope(k + HotTable.LOG_PRESSURE, table.logDensity, densityOf(k), temperatures * HotTable.QUANTITIES);
        double byTemperature = slope(k + HotTable.LOG_PRESSURE, table.logTemperature, t, HotTable.QUANTITIES);
        double capacity = slope(k + HotTable.LOG_ENERGY, table.logTemperature, t, HotTable.QUANTITIES)
                * (energy(k) + table.energyShift);
        // In cold matter the last digits of p and ε are all that T changes, and their ratio is noise.
        double grueneisen = capacity > 0 ? Math.max(-1, Math.min(byTemperature * heat(k) / capacity, 1)) : 0;
        return byDensity + byTemperature * grueneisen;
    }

    private double slope(int k, TableAxis axis, int node, int stride) {
        int low = Math.max(node - 1, 0);
        int high = Math.min(node + 1, axis.size() - 1);
        return (values[k + (high - node) * stride] - values[k + (low - node) * stride])
                / (axis.node(high) - axis.node(low));
    }

    private double value(int start, int t, int quantity) {
        return values[start + t * HotTable.QUANTITIES + quantity];
    }

    private double energy(int k) {
        return Math.exp(values[k + HotTable.LOG_ENERGY]) - table.energyShift;
    }

    /** p/ρ. */
    private double heat(int k) {
        return Math.exp(values[k + HotTable.LOG_PRESSURE] - table.logDensityAt(k));
    }

    private int densityOf(int k) {
        return k / HotTable.QUANTITIES / temperatures % table.logDensity.size();
    }

    private BitSet note(String fault, int k) {
        BitSet nodes = faults.computeIfAbsent(fault, first -> new BitSet());
        nodes.set(k / HotTable.QUANTITIES);
        return nodes;
    }

    private String describe(BitSet nodes) {
        int node = nodes.nextSetBit(0);
        return String.format(
                Locale.ROOT,
                "%,d node(s), the first at %.3g g/cm3, %.3g MeV and Ye = %.3g",
                nodes.cardinality(),
                Math.exp(table.logDensityAt(node * HotTable.QUANTITIES)) * Units.DENSITY_G_CM3,
                Math.exp(table.logTemperature.node(node % temperatures)),
                table.electronFraction.node(node / temperatures / table.logDensity.size()));
    }
}
