package nullcone.eos.plasma;

/**
 * A specific free energy f and its derivatives by x = ln ρ and y = ln T. Everything else follows from
 * it, which is what makes the thermodynamics consistent. It is reused, to keep a step free of allocation.
 */
public final class FreeEnergy {
    double f;
    double fX;
    double fY;
    double fXX;
    double fXY;
    double fYY;

    /** Room for the polynomial of one cell of the electron table. */
    final double[] patch = new double[ElectronTable.PATCH_SIDE * ElectronTable.PATCH_SIDE];

    void scale(double factor) {
        f *= factor;
        fX *= factor;
        fY *= factor;
        fXX *= factor;
        fXY *= factor;
        fYY *= factor;
    }

    void clear() {
        f = 0;
        fX = 0;
        fY = 0;
        fXX = 0;
        fXY = 0;
        fYY = 0;
    }

    /** Adds f = nkT (ln(n / n_quantum) − 1), from nkT per mass and that logarithm. */
    void addIdealGas(double thermal, double logOccupation) {
        f += thermal * (logOccupation - 1);
        fX += thermal;
        fY += thermal * (logOccupation - 2.5);
        fXY += thermal;
        fYY += thermal * (logOccupation - 4);
    }

    /** Adds f = −aT⁴ / (3ρ), from its p/ρ. */
    void addRadiation(double pressureOverDensity) {
        f -= pressureOverDensity;
        fX += pressureOverDensity;
        fY -= 4 * pressureOverDensity;
        fXX -= pressureOverDensity;
        fXY += 4 * pressureOverDensity;
        fYY -= 16 * pressureOverDensity;
    }

    public double pressureOverDensity() {
        return fX;
    }

    public double specificEnergy() {
        return f - fY;
    }

    /** T s. */
    public double heat() {
        return -fY;
    }

    /** T c_v. */
    public double heatCapacity() {
        return fY - fYY;
    }

    /** Γ₁. */
    public double adiabaticIndex() {
        return 1 + (fXX + fXY * fXY / heatCapacity()) / fX;
    }
}
