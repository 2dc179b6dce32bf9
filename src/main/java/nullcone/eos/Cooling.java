package nullcone.eos;

/** Radiation that leaves the fluid and is never absorbed. */
@FunctionalInterface
public interface Cooling {
    /** 𝒬, the energy that cell k loses per proper volume and proper time, in code units. */
    double rate(Thermodynamics cells, int k);
}
