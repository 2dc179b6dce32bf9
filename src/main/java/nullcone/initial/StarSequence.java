package nullcone.initial;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.eos.Isentrope;
import nullcone.error.InputException;
import nullcone.numerics.Roots;
import nullcone.numerics.Units;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/** The equilibrium stars of one kind of matter, by their central density. */
public final class StarSequence {
    /** The factor in central density from one star of a search to the next. */
    private static final double SEARCH_STEP = 1.25;

    /** A search stops at a central p/ρ of this, far on either side of any heaviest star. */
    private static final double COLDEST = 1e-8;

    private static final double HOTTEST = 3;

    private final Isentrope matter;
    private final double surfaceDensity;
    private final double lowestDensity;
    private final double highestDensity;
    private final String range;

    /**
     * Stars of matter that is known between two densities. They end at the lower one.
     *
     * @param range that limit in words, for messages
     */
    public StarSequence(Isentrope matter, double surfaceDensity, double highestDensity, String range) {
        this.matter = matter;
        this.surfaceDensity = surfaceDensity;
        this.highestDensity = highestDensity;
        this.range = range;
        lowestDensity = Math.max(SEARCH_STEP * surfaceDensity, matter.density(COLDEST));
    }

    /** Stars of matter that is known at any density. */
    public StarSequence(Isentrope matter) {
        this(matter, 0, Double.POSITIVE_INFINITY, "");
    }

    public TovStar withCentralDensity(double density) {
        if (density <= surfaceDensity || density > highestDensity) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "a central density of %.4g g/cm3 is outside the table: %s",
                    density * Units.DENSITY_G_CM3,
                    range));
        }
        return new TovStar(matter, density, surfaceDensity);
    }

    /** The heaviest compact star, which is the last one that is stable. */
    public TovStar heaviest() {
        TovStar found = peak();
        if (found.centralDensity() >= highestDensity * (1 - 1e-3)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the mass is still rising at the end of the table, where it is %.4f: %s",
                    found.mass(),
                    range));
        }
        return found;
    }

    /** The stable star of that mass, on the branch that leads up to the heaviest. */
    public TovStar withMass(double mass) {
        TovStar above = peak();
        if (mass > above.mass()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "no star has a mass of %.6g: the heaviest has %.6g%s",
                    mass,
                    above.mass(),
                    range.isEmpty() ? "" : ", and " + range));
        }
        for (TovStar below = lighter(above); below != null; above = below, below = lighter(above)) {
            if (below.mass() <= mass) {
                double density = above.centralDensity();
                return withCentralDensity(Roots.between(
                        rho -> withCentralDensity(rho).mass() - mass,
                        below.centralDensity(),
                        density,
                        100 * matter.tolerance() * density));
            }
        }
        throw new InputException(String.format(
                Locale.ROOT,
                "no compact star has a mass of %.6g: the lightest has about %.3g%s",
                mass,
                above.mass(),
                range.isEmpty() ? "" : ", and " + range));
    }

    /** Stars evenly spaced in ln ρ_c, from a tenth of the heaviest's mass to beyond the heaviest. */
    public List<TovStar> spread(int count) {
        TovStar peak = peak();
        TovStar first = peak;
        for (TovStar next = lighter(first); next != null && first.mass() > peak.mass() / 10; next = lighter(first)) {
            first = next;
        }
        double low = first.centralDensity();
        double high = Math.min(2.5 * peak.centralDensity(), highestDensity);
        return IntStream.range(0, count)
                .mapToObj(n -> withCentralDensity(Math.min(high, low * Math.pow(high / low, n / (count - 1.0)))))
                .toList();
    }

    /** The next star down the stable branch, or null at its end. */
    private @Nullable TovStar lighter(TovStar star) {
        double density = star.centralDensity() / SEARCH_STEP;
        TovStar next = density < lowestDensity ? null : withCentralDensity(density);
        // A phase transition can make a small dip in a branch that goes on.
        return next != null && next.mass() < 1.02 * star.mass() ? next : null;
    }

    /** Walks down from the densest star, past the smaller peaks of the spiral, to the highest mass. */
    private TovStar peak() {
        double top = Math.min(highestDensity, matter.density(Math.log1p(HOTTEST * 4)));
        TovStar best = withCentralDensity(top);
        for (double density = top / SEARCH_STEP; ; density /= SEARCH_STEP) {
            if (density < lowestDensity) {
                if (best.centralDensity() > 2 * SEARCH_STEP * lowestDensity) {
                    break;
                }
                throw new InputException(
                        "no star of this matter is stable, since the mass falls as the density rises; make it stiffer");
            }
            TovStar star = withCentralDensity(density);
            if (star.mass() < best.mass() * 0.6) {
                break;
            }
            best = star.mass() > best.mass() ? star : best;
        }
        double centre = best.centralDensity();
        var bracket = new SearchInterval(centre / SEARCH_STEP, Math.min(centre * SEARCH_STEP, top), centre);
        var mass = new UnivariateObjectiveFunction(
                density -> withCentralDensity(density).mass());
        return withCentralDensity(new BrentOptimizer(Math.sqrt(matter.tolerance()), 1e-300)
                .optimize(new MaxEval(200), mass, GoalType.MAXIMIZE, bracket)
                .getPoint());
    }
}
