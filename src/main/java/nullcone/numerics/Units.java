package nullcone.numerics;

import java.util.Map;
import java.util.TreeMap;

/** The size of the code units G = c = M☉ = 1, and the units in which users may give values. */
public final class Units {
    public static final double LIGHT_SPEED_CM_S = 2.99792458e10;

    /** G M☉ is known far better than either factor (IAU 2015). */
    private static final double SOLAR_GM = 1.3271244e26;

    private static final double NEWTON_G = 6.6743e-8;

    public static final double MASS_G = SOLAR_GM / NEWTON_G;
    public static final double LENGTH_CM = SOLAR_GM / (LIGHT_SPEED_CM_S * LIGHT_SPEED_CM_S);
    public static final double LENGTH_KM = LENGTH_CM / 1e5;
    public static final double TIME_S = LENGTH_CM / LIGHT_SPEED_CM_S;
    public static final double TIME_MS = TIME_S * 1e3;
    public static final double DENSITY_G_CM3 = MASS_G / (LENGTH_CM * LENGTH_CM * LENGTH_CM);
    public static final double PRESSURE_DYN_CM2 = DENSITY_G_CM3 * LIGHT_SPEED_CM_S * LIGHT_SPEED_CM_S;
    public static final double ENERGY_ERG = MASS_G * LIGHT_SPEED_CM_S * LIGHT_SPEED_CM_S;
    public static final double PARSEC_CM = 3.08567758149137e18;
    public static final double MEV_ERG = 1.602176634e-6;

    public static final double HBAR_C_MEV_FM = 197.3269804;
    public static final double NEUTRON_MEV = 939.56542052;
    public static final double NEUTRON_OVER_PROTON_MEV = 1.29333;

    /** The temperature of 1 MeV, in K. */
    public static final double MEV_K = MEV_ERG / 1.380649e-16;

    /** 1 MeV/fm³ in code units, as a pressure or a density. */
    public static final double MEV_PER_FM3 = MEV_ERG * 1e39 / PRESSURE_DYN_CM2;

    /** The atomic mass unit, which stands for the rest mass of a baryon where a density is given as their number. */
    public static final double BARYON_MEV = 931.49410242;

    /** A kind of quantity. */
    public enum Dimension {
        NONE,
        TIME,
        LENGTH,
        MASS,
        DENSITY,
        PRESSURE,
        SPEED,
        RATE;

        /** Its units by name, each with its size in code units. */
        public Map<String, Double> units() {
            return new TreeMap<>(
                    switch (this) {
                        case NONE -> Map.of();
                        case TIME ->
                            Map.of(
                                    "us",
                                    1e-6 / TIME_S,
                                    "ms",
                                    1e-3 / TIME_S,
                                    "s",
                                    1 / TIME_S,
                                    "h",
                                    3600 / TIME_S,
                                    "d",
                                    86400 / TIME_S);
                        case LENGTH ->
                            Map.of(
                                    "cm",
                                    1 / LENGTH_CM,
                                    "m",
                                    100 / LENGTH_CM,
                                    "km",
                                    1 / LENGTH_KM,
                                    "pc",
                                    PARSEC_CM / LENGTH_CM,
                                    "kpc",
                                    1e3 * PARSEC_CM / LENGTH_CM,
                                    "Mpc",
                                    1e6 * PARSEC_CM / LENGTH_CM);
                        case MASS -> Map.of("Msun", 1.0, "g", 1 / MASS_G, "kg", 1e3 / MASS_G);
                        case DENSITY ->
                            Map.of(
                                    "g/cm3",
                                    1 / DENSITY_G_CM3,
                                    "kg/m3",
                                    1e-3 / DENSITY_G_CM3,
                                    "MeV/fm3",
                                    MEV_PER_FM3,
                                    "fm-3",
                                    BARYON_MEV * MEV_PER_FM3);
                        case PRESSURE ->
                            Map.of(
                                    "dyn/cm2",
                                    1 / PRESSURE_DYN_CM2,
                                    "Pa",
                                    10 / PRESSURE_DYN_CM2,
                                    "MeV/fm3",
                                    MEV_PER_FM3);
                        case RATE -> Map.of("rad/s", TIME_S, "Hz", 2 * Math.PI * TIME_S);
                        case SPEED -> Map.of("c", 1.0, "cm/s", 1 / LIGHT_SPEED_CM_S, "km/s", 1e5 / LIGHT_SPEED_CM_S);
                    });
        }
    }

    private Units() {}
}
