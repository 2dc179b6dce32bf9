package nullcone.eos;

/** Radiation that leaves a spherical fluid and is never absorbed. */
@FunctionalInterface
public interface Cooling {
    /** Writes 𝒬, the energy lost per proper volume and proper time in code units, by column. It is 0 from end on. */
    void rates(Thermodynamics cells, int end, double[] out);
}
