package nullcone.eos;

/** Matter at one entropy, of which equilibrium stars are built. */
public interface Isentrope {
    double pressure(double density);

    /** ε. */
    double specificEnergy(double density);

    /** ln h, which rises with the density and is 0 at the surface of a star. */
    default double logEnthalpy(double density) {
        return Math.log1p(specificEnergy(density) + pressure(density) / density);
    }

    /** The inverse of {@link #logEnthalpy}, for a positive argument. */
    double density(double logEnthalpy);

    /** How closely it pays to integrate a star. Matter with many small kinks would make a tight one crawl. */
    default double tolerance() {
        return 1e-12;
    }
}
