package nullcone.eos;

import java.util.Arrays;

/** All that the fluid needs from an equation of state, cell by cell. */
public final class Thermodynamics {
    /** ρ. */
    public final double[] density;

    /** p. */
    public final double[] pressure;

    /** The pressure at this density without any heat, if the matter has a {@link ColdCurve}; else empty. */
    public final double[] coldPressure;

    /** ρε / p. */
    public final double[] energyRatio;

    /** Γ₁ = ∂ln p / ∂ln ρ at fixed entropy, so that c_s² = Γ₁ p / (ρh). */
    public final double[] adiabaticIndex;

    /** In K, if the equation of state has one; else 0. */
    public final double[] temperature;

    /** Ye and ε of {@link ComposedMatter}; else empty. */
    public final double[] electronFraction;

    public final double[] specificEnergy;

    /** The part of that ε which is the enthalpy of trapped neutrinos, and no heat of the matter. */
    public final double[] trappedEnthalpy;

    /** Its p/ρ, against which a change of ε is large or small. */
    public final double[] energyScale;

    public Thermodynamics(int length, EquationOfState eos) {
        electronFraction = new double[eos instanceof ComposedMatter ? length : 0];
        specificEnergy = new double[electronFraction.length];
        trappedEnthalpy = new double[electronFraction.length];
        energyScale = new double[electronFraction.length];
        density = new double[length];
        pressure = new double[length];
        coldPressure = new double[eos instanceof ColdCurve ? length : 0];
        energyRatio = new double[length];
        adiabaticIndex = new double[length];
        temperature = new double[length];
        double gamma = eos.constantGamma().orElse(2);
        Arrays.fill(energyRatio, 1 / (gamma - 1));
        Arrays.fill(adiabaticIndex, gamma);
    }

    /** ρh. */
    public double enthalpyDensity(int k) {
        return density[k] + (1 + energyRatio[k]) * pressure[k];
    }

    public double soundSpeedSquared(int k) {
        return adiabaticIndex[k] * pressure[k] / enthalpyDensity(k);
    }
}
