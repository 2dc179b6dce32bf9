package nullcone.neutrinos;

/** The three kinds of neutrino, as indices. */
public final class Species {
    /** ν_e, ν̄_e, and the four heavy ones as one. */
    public static final int ELECTRON = 0;

    public static final int ANTI = 1;
    public static final int HEAVY = 2;
    public static final int COUNT = 3;

    /** How many kinds the last stands for. */
    public static final int HEAVY_KINDS = 4;

    private static final String[] LABELS = {"nue", "anue", "nux"};

    private Species() {}

    static int leptonNumber(int kind) {
        return kind == ELECTRON ? 1 : kind == ANTI ? -1 : 0;
    }

    /** As in the names of columns. */
    public static String label(int kind) {
        return LABELS[kind];
    }

    public static String luminosityColumn(int kind) {
        return "luminosity_" + label(kind) + "_erg_s";
    }

    public static String rmsColumn(int kind) {
        return "rms_energy_" + label(kind) + "_mev";
    }

    public static String energyColumn(int kind) {
        return "mean_energy_" + label(kind) + "_mev";
    }
}
