package nullcone.eos.table;

import java.util.List;
import nullcone.io.columns.Unit;
import nullcone.numerics.Units;

/** The units of the columns of cold tables, with their sizes in code units. That of a number of baryons is their rest mass. */
final class ColdUnits {

    private static final double LIGHT_SQUARED = Units.LIGHT_SPEED_CM_S * Units.LIGHT_SPEED_CM_S;
    private static final double BARYON_PER_FM3 = Units.BARYON_MEV * Units.MEV_PER_FM3;
    private static final double SATURATION_PER_FM3 = 0.16;

    static final Unit MEV = new Unit("MeV/fm3", Units.MEV_PER_FM3, "mev(per)?fm3");
    static final Unit GRAM = new Unit("g/cm3", 1 / Units.DENSITY_G_CM3, "gr?(/|per)?(cm3|cc)|cgs");
    static final Unit DYNE = new Unit(
            "dyn/cm2", 1 / Units.PRESSURE_DYN_CM2, "dyn(es?)?(/|per)?cm2|ergs?(/|per)?cm3|barye?|ba|g/cm/s2|cgs");
    static final Unit KILOGRAM = new Unit("kg/m3", 1e-3 / Units.DENSITY_G_CM3, "kg(per)?m3|si");
    static final Unit PASCAL = new Unit("Pa", 10 / Units.PRESSURE_DYN_CM2, "pascal|j/?m3|n/?m2|si");
    static final Unit PER_M2 = new Unit("m-2", Math.pow(Units.LENGTH_CM / 100, 2), "m2|geom\\w*");
    static final Unit CODE = new Unit("code", 1, "codeunits|msun-2|/msun2|g=c=msun=?|c=g=msun=?|geom\\w*");
    static final Unit PER_FM3 = new Unit("fm-3", BARYON_PER_FM3, "(per)?fm3");
    static final Unit PER_CM3 = new Unit("cm-3", 1e-39 * BARYON_PER_FM3, "(per)?cm3|/cc|cgs");

    /** With c = 1, a pressure and a density may have the same units. */
    static final List<Unit> OF_ENERGY = List.of(
            MEV,
            GRAM,
            DYNE,
            KILOGRAM,
            PASCAL,
            PER_M2,
            new Unit("cm-2", Math.pow(Units.LENGTH_CM, 2), "cm2|geom\\w*"),
            new Unit("km-2", Math.pow(Units.LENGTH_KM, 2), "km2|geom\\w*"),
            CODE,
            new Unit("GeV/fm3", 1e3 * Units.MEV_PER_FM3, "gevfm3"),
            new Unit("fm-4", Units.HBAR_C_MEV_FM * Units.MEV_PER_FM3, "fm4"),
            new Unit("MeV4", Units.MEV_PER_FM3 / Math.pow(Units.HBAR_C_MEV_FM, 3), "mev4"));

    static final List<Unit> OF_NUMBER = List.of(
            PER_FM3,
            PER_CM3,
            new Unit("m-3", 1e-45 * BARYON_PER_FM3, "si"),
            new Unit("n0", SATURATION_PER_FM3 * BARYON_PER_FM3, "ns|nsat"));

    /** Those of a density in which a rest-mass density may be given too. */
    static final List<Unit> OF_MASS = List.of(GRAM, KILOGRAM, CODE);

    static final List<Unit> OF_SPECIFIC_ENERGY = List.of(
            new Unit("c2", 1, "1|-|dimensionless"),
            new Unit("erg/g", 1 / LIGHT_SQUARED, "cm2/s2"),
            new Unit("J/kg", 1e4 / LIGHT_SQUARED, "m2/s2"));

    private ColdUnits() {}

    /** Whether a table would give its pressure in one unit and its density in the other. */
    static boolean goTogether(Unit ofPressure, Unit ofDensity) {
        return ofPressure.equals(ofDensity)
                || (ofPressure.equals(DYNE) && List.of(GRAM, PER_CM3, PER_FM3).contains(ofDensity))
                || (ofPressure.equals(PASCAL) && ofDensity.equals(KILOGRAM))
                || (ofPressure.equals(MEV) && ofDensity.equals(PER_FM3));
    }
}
