package nullcone.scri;

import java.util.function.IntFunction;
import nullcone.numerics.Lagrange;
import org.apache.commons.math3.complex.Complex;

/**
 * Reads the strain from the state of each cone. With the cone's own shear c, its mass aspect 𝓜 S = 1 − y_B² and the
 * isotropic luminosity L of any null dust, the law for the mass aspect gives
 *
 * <pre>(S r h₊)_yy = 4 [ 𝓜 − (S c₊)_yy / 2 + ∫ (|N|² + L) du_B ]          r h× = 2 c×</pre>
 *
 * The evolution never uses that law. Where the fluid's scheme fails to conserve energy or momentum, the field equations send
 * the difference out along the rays. Its memory adds up in the integral of the news, and is absent here.
 */
final class AspectStrain {
    private static final int NODES = 4;

    private AspectStrain() {}

    /** r (h₊ + i h×) as [cone][direction]. It is 0 for matter at rest. */
    static Complex[][] of(LoggedCones cones) {
        Harmonics harmonics = cones.harmonics;
        double[][] radiated = radiated(cones);
        IntFunction<Complex[]> aspects = cones.series(ScriLog.ASPECT);
        IntFunction<Complex[]> shears = shearModes(cones);
        return cones.onEach(n -> {
            Complex[] aspect = aspects.apply(n);
            Complex[] mass = harmonics.modes(0, harmonics.each(j -> aspect[j].add(radiated[j][n])));
            Complex[] shear = shears.apply(n);
            return harmonics.field(
                    2,
                    harmonics.each(l -> l < 2
                            ? Complex.ZERO
                            : mass[l].multiply(4 / Harmonics.raisingTwice(l))
                                    .subtract(shear[l].conjugate().multiply(2))));
        });
    }

    /** Without the far field, the change of c since the first cone follows from the news and the shape of the cut. */
    private static IntFunction<Complex[]> shearModes(LoggedCones cones) {
        Harmonics harmonics = cones.harmonics;
        boolean isLogged = cones.has(ScriLog.SHEAR);
        IntFunction<Complex[]> series = cones.series(isLogged ? ScriLog.SHEAR : ScriLog.STRAIN);
        return n -> {
            Complex[] modes = harmonics.modes(2, series.apply(n));
            if (isLogged) {
                return modes;
            }
            Complex[] time = cones.timeModes(n);
            return harmonics.each(l -> modes[l].subtract(time[l].multiply(Harmonics.raisingTwice(l)))
                    .divide(2));
        };
    }

    /** ∫ (|N|² + L) du_B as [direction][cone]. */
    private static double[][] radiated(LoggedCones cones) {
        IntFunction<Complex[]> series = cones.series(ScriLog.NEWS);
        IntFunction<Complex[]> luminosities = cones.series(ScriLog.DUST);
        double[][] energy = new double[cones.sphere.rays][cones.count];
        for (int n = 0; n < cones.count; n++) {
            Complex[] news = series.apply(n);
            Complex[] dust = luminosities.apply(n);
            for (int j = 0; j < news.length; j++) {
                energy[j][n] = news[j].multiply(news[j].conjugate()).getReal() + dust[j].getReal();
            }
        }
        for (int j = 0; j < energy.length; j++) {
            energy[j] = Lagrange.runningIntegral(cones.times[j], energy[j], NODES);
        }
        return energy;
    }
}
