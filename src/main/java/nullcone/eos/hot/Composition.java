package nullcone.eos.hot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import nullcone.error.InputException;

/** What neutrinos meet in a hot table, on its nodes. It is read only for a run that has leakage. */
final class Composition {
    /** X_n, X_p, Σ Y N² over the nuclei, to which their scattering is proportional, and μ_e in MeV with the rest mass. */
    static final int NEUTRONS = 0;

    static final int PROTONS = 1;
    static final int NUCLEI = 2;
    static final int ELECTRON_POTENTIAL = 3;
    static final int QUANTITIES = 4;

    /** CompOSE numbers a nucleus as 1000 A + Z. */
    static final int NEUTRON_INDEX = 10;

    static final int PROTON_INDEX = 11;
    private static final int PER_MASS_NUMBER = 1000;

    /** A table is refused if more than this share of its values is no number. */
    private static final double MOST_MISSING = 0.02;

    /** In the order of the table's nodes. */
    final float[] values;

    Composition(int nodes) {
        values = new float[nodes * QUANTITIES];
    }

    /** Refuses a table that lacks any of what is named. */
    static void require(String table, List<String> missing, String remedy) {
        if (!missing.isEmpty()) {
            throw new InputException(table + ": leakage needs its composition and chemical potentials, and it lacks "
                    + String.join(", ", missing) + "; " + remedy + ", or set neutrinos.scheme = none");
        }
    }

    /** Sets a quantity of the node whose values begin at k in the table. */
    void set(int k, int quantity, double value) {
        values[index(k, quantity)] = (float) value;
    }

    void add(int k, int quantity, double value) {
        values[index(k, quantity)] += (float) value;
    }

    /** Takes all particles from a node. */
    void empty(int k) {
        Arrays.fill(values, index(k, NEUTRONS), index(k, NUCLEI) + 1, 0);
    }

    private static int index(int k, int quantity) {
        return k / HotTable.QUANTITIES * QUANTITIES + quantity;
    }

    /** Adds that many nuclei per baryon. Where there are none, tables give any A and Z. */
    void addNuclei(int k, double abundance, double massNumber, double charge) {
        add(k, NUCLEI, abundance > 0 ? abundance * (massNumber - charge) * (massNumber - charge) : 0);
    }

    /** Adds a particle by CompOSE's index. Only nucleons and nuclei count. */
    void addParticles(int k, int index, double abundance) {
        if (index == NEUTRON_INDEX || index == PROTON_INDEX) {
            add(k, index == NEUTRON_INDEX ? NEUTRONS : PROTONS, abundance);
        } else if (index > 2 * PER_MASS_NUMBER) {
            int massNumber = index / PER_MASS_NUMBER;
            addNuclei(k, abundance, massNumber, index % PER_MASS_NUMBER);
        }
    }

    /** Gives a value that is no number that of the node before it, and keeps the fractions in their range. */
    void mend(HotTable table) {
        int mended = 0;
        for (int n = 0; n < values.length; n++) {
            int quantity = n % QUANTITIES;
            boolean isFraction = quantity == NEUTRONS || quantity == PROTONS;
            if (!Float.isFinite(values[n]) || (isFraction && Math.abs(values[n] - 0.5) > 0.51)) {
                values[n] = n < QUANTITIES ? 0 : values[n - QUANTITIES];
                mended++;
            }
            values[n] = quantity == ELECTRON_POTENTIAL ? values[n] : Math.max(values[n], 0);
        }
        String fault = String.format(
                Locale.ROOT, "%s: %,d value(s) of its composition are no number, or absurd", table.name, mended);
        if (mended > MOST_MISSING * values.length) {
            throw new InputException(fault + ", which is too many to mend. The file is damaged, or in other units");
        } else if (mended > 0) {
            table.warnings.add(fault + ", and are taken from the next node");
        }
    }
}
