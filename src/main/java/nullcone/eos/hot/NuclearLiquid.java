package nullcone.eos.hot;

import nullcone.numerics.Units;

/**
 * The free energy of a baryon at one density and Ye, in MeV and fm, counted from the neutron's rest mass. A baryon is either
 * bound in a drop of nuclear matter or free in the gas between, with the drops' share u of the volume:
 *
 * <pre>
 * f       = −T ln[ exp(−f_bound/T) + (1 − u) exp(−f_free/T) ] − (m_n − m_p) Ye
 * f_bound = E(n/u) + φ(n/u, T) + (1 − u) [ W (1 − u^{1/3}/2) + f_drops ]
 * f_free  = u E(n/u) + φ(n, T)
 * </pre>
 *
 * E is the energy of cold uniform matter in the form of Lattimer and Swesty (1991), W the surface and Coulomb energy of Bethe,
 * Brown, Applegate and Lattimer (1979), φ the heat of a Fermi gas, and f_drops that of the drops' own motion. With u → 1 both
 * states become uniform matter, so one smooth function holds at every density.
 */
final class NuclearLiquid {
    /** The density, binding, incompressibility and symmetry energy of saturated matter. */
    private static final double SATURATION = 0.155;

    private static final double BINDING = 16;
    private static final double INCOMPRESSIBILITY = 220;
    private static final double SYMMETRY = 29.3;

    /** The density in a drop is (nᵏ + n₀ᵏ)^{1/k}, with this k. */
    private static final double SHARPNESS = 6;

    static final double DROP_BARYONS = 60;
    private static final double SIZE_ENERGY = 75;

    /** s = (3/2) arsinh(this × T/E_F) is exact for a degenerate gas, and within 0.05 for a classical one. */
    private static final double DEGENERATE = Math.PI * Math.PI / 3;

    /** E = kinetic + (A + B (1 − 2Ye)²) x + C x^δ with x = n/n₀, where the four figures above fix A, B, C and δ. */
    private static final double KINETIC = 0.6 * fermiEnergy(SATURATION / 2);

    private static final double DELTA = (INCOMPRESSIBILITY + 2 * KINETIC) / (3 * KINETIC + 9 * BINDING);
    private static final double REPULSION = (KINETIC / 3 + BINDING) / (DELTA - 1);
    private static final double ATTRACTION = -BINDING - KINETIC - REPULSION;
    private static final double ASYMMETRY = SYMMETRY - (Math.cbrt(4) - 1) * KINETIC;

    private final double ye;
    private final double gasShare;
    private final double coldBound;
    private final double coldFree;
    private final double logDrops;

    /** E_F of the neutrons and the protons, in the drops and in the gas. */
    private final double[] inDrops;

    private final double[] inGas;

    NuclearLiquid(double n, double ye) {
        this.ye = ye;
        double logFilling = -Math.log1p(Math.pow(SATURATION / n, SHARPNESS)) / SHARPNESS;
        double u = Math.exp(logFilling);
        gasShare = -Math.expm1(logFilling);
        inDrops = new double[] {fermiEnergy(n / u * (1 - ye)), fermiEnergy(n / u * ye)};
        inGas = new double[] {fermiEnergy(n * (1 - ye)), fermiEnergy(n * ye)};
        double x = n / u / SATURATION;
        double uniform = 0.6 * ((1 - ye) * inDrops[0] + ye * inDrops[1])
                + (ATTRACTION + ASYMMETRY * (1 - 2 * ye) * (1 - 2 * ye)) * x
                + REPULSION * Math.pow(x, DELTA);
        coldBound = uniform + gasShare * SIZE_ENERGY * ye * ye * Math.pow(1 - ye, 4.0 / 3) * (1 - Math.cbrt(u) / 2);
        coldFree = u * uniform;
        double statesAtOneMev = Math.pow(
                DROP_BARYONS * Units.NEUTRON_MEV / (2 * Math.PI * Units.HBAR_C_MEV_FM * Units.HBAR_C_MEV_FM), 1.5);
        logDrops = Math.log(n / DROP_BARYONS / statesAtOneMev) - 1;
    }

    /** The share of the baryons that are in drops, and so neither in the gas nor in uniform matter. */
    double shareInDrops(double t) {
        return gasShare / (1 + Math.exp((bound(t) - free(t)) / t));
    }

    private double bound(double t) {
        return coldBound + heat(inDrops, t) + gasShare * t / DROP_BARYONS * (logDrops - 1.5 * Math.log(t));
    }

    private double free(double t) {
        return coldFree + heat(inGas, t) - t * Math.log(gasShare);
    }

    double freeEnergy(double t) {
        double bound = bound(t);
        double free = free(t);
        return Math.min(bound, free)
                - t * Math.log(1 + Math.exp(-Math.abs(bound - free) / t))
                - Units.NEUTRON_OVER_PROTON_MEV * ye;
    }

    private double heat(double[] fermi, double t) {
        return (1 - ye) * heat(fermi[0], t) + ye * heat(fermi[1], t);
    }

    /** −∫ s dT. */
    private static double heat(double fermi, double t) {
        double z = DEGENERATE * t / fermi;
        double rise = z * z / (1 + Math.sqrt(1 + z * z));
        return -1.5 * t * (Math.log(1 + z + rise) - rise / z);
    }

    /** Of one kind of nucleon at that density. */
    private static double fermiEnergy(double n) {
        return Math.pow(Units.HBAR_C_MEV_FM * Math.cbrt(3 * Math.PI * Math.PI * n), 2) / (2 * Units.NEUTRON_MEV);
    }
}
