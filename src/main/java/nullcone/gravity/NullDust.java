package nullcone.gravity;

/** A model that sends energy out along the rays, as a stress T_uu alone. Where that is uneven, it leaves a memory in the strain. */
public interface NullDust extends MatterModel {
    /** 4π times the energy per Bondi time and solid angle at the end of an evolved ray. */
    double luminosity(int ray);
}
