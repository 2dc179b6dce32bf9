package nullcone.initial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.eos.Isentrope;
import nullcone.eos.hot.BetaSlice;
import nullcone.error.InputException;
import nullcone.numerics.Roots;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;

/** The equilibrium stars of one kind of matter, by their central density. */
public final class StarSequence {
    /** A sequence ends at this many times the central density of the heaviest star. */
    private static final double BEYOND_THE_HEAVIEST = 2.5;

    private final Isentrope matter;
    private final double surfaceDensity;

    private final double highestDensity;
    private final String range;
    private @Nullable List<StableBranches.Branch> branches;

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
    }

    public StarSequence(BetaSlice slice) {
        this(slice.matter, slice.lowestDensity, slice.highestDensity, slice.range());
    }

    /** Stars of matter that is known at any density. */
    public StarSequence(Isentrope matter) {
        this(matter, matter.surfaceDensity(), Double.POSITIVE_INFINITY, "");
    }

    public double surfaceDensity() {
        return surfaceDensity;
    }

    public double highestDensity() {
        return highestDensity;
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

    /** The heaviest stable star. */
    public TovStar heaviest() {
        TovStar found = peak();
        if (found.centralDensity() >= highestDensity * (1 - 1e-9)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the mass is still rising at the end of the table, where it is %.4f: %s",
                    found.mass(),
                    range));
        }
        return found;
    }

    /** Every stable star of that mass, by rising central density. There is at least one. */
    public List<TovStar> allWithMass(double mass) {
        List<TovStar> stars =
                holding(mass).stream().map(branch -> onBranch(branch, mass)).toList();
        if (stars.isEmpty()) {
            double lightest = branches().stream()
                    .mapToDouble(branch -> branch.lightest().mass())
                    .min()
                    .orElseThrow();
            String why = mass > peak().mass()
                    ? "no star has a mass of %.6g: the heaviest has %2$.6g%4$s"
                    : mass < lightest
                            ? "no compact star has a mass of %.6g: the lightest has about %3$.3g%4$s"
                            : "no stable star has a mass of %.6g, which lies between two branches";
            throw new InputException(String.format(
                    Locale.ROOT, why, mass, peak().mass(), lightest, range.isEmpty() ? "" : ", and " + range));
        }
        return stars;
    }

    /** Which of those stars is meant if none is named, from 1: the one whose branch reaches the highest mass. */
    public int usualBranch(double mass) {
        List<StableBranches.Branch> holding = holding(mass);
        return 1
                + IntStream.range(0, holding.size())
                        .boxed()
                        .max(Comparator.comparingDouble(
                                n -> holding.get(n).heaviest().mass()))
                        .orElse(0);
    }

    /** Whether the star withstands radial perturbations, and is compact. */
    public boolean isStable(TovStar star) {
        return branches().stream()
                .anyMatch(branch -> star.centralDensity() >= branch.lightest().centralDensity()
                        && star.centralDensity() <= branch.heaviest().centralDensity());
    }

    /** Stars from a tenth of the heaviest's mass to beyond the last stable one, evenly spaced in ln ρ_c but for its jumps. */
    public List<TovStar> spread(int count) {
        List<TovStar> stable =
                branches().stream().flatMap(branch -> branch.stars().stream()).toList();
        double low = stable.stream()
                .takeWhile(star -> star.mass() < peak().mass() / 10)
                .reduce(stable.get(0), (first, second) -> second)
                .centralDensity();
        double high =
                Math.min(BEYOND_THE_HEAVIEST * stable.get(stable.size() - 1).centralDensity(), highestDensity);
        // The mass of a self-bound star grows with the excess of its density, and is zero without one.
        double floor = matter.surfaceDensity();
        List<Isentrope.Jump> jumps = matter.jumps().stream()
                .filter(jump -> jump.lower() > low && jump.upper() < high)
                .toList();
        double span = Math.log((high - floor) / (low - floor))
                - jumps.stream()
                        .mapToDouble(jump -> Math.log((jump.upper() - floor) / (jump.lower() - floor)))
                        .sum();
        List<TovStar> stars = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            double excess = (low - floor) * Math.exp(span * n / (count - 1));
            for (Isentrope.Jump jump : jumps) {
                excess *= floor + excess > jump.lower() ? (jump.upper() - floor) / (jump.lower() - floor) : 1;
            }
            stars.add(withCentralDensity(Math.min(high, floor + excess)));
        }
        return stars;
    }

    private List<StableBranches.Branch> holding(double mass) {
        return branches().stream()
                .filter(branch -> branch.lightest().mass() <= mass
                        && mass <= branch.heaviest().mass())
                .toList();
    }

    private TovStar onBranch(StableBranches.Branch branch, double mass) {
        int above = 1;
        while (branch.stars().get(above).mass() < mass) {
            above++;
        }
        double low = branch.stars().get(above - 1).centralDensity();
        double high = branch.stars().get(above).centralDensity();
        return withCentralDensity(Roots.between(
                density -> withCentralDensity(density).mass() - mass,
                low,
                high,
                100 * matter.tolerance() * (high - low)));
    }

    /** The heaviest, which may lie at the end of a table. */
    public TovStar peak() {
        return branches().stream()
                .map(StableBranches.Branch::heaviest)
                .max(Comparator.comparingDouble(TovStar::mass))
                .orElseThrow();
    }

    private List<StableBranches.Branch> branches() {
        if (branches == null) {
            branches = StableBranches.of(matter, this::withCentralDensity, surfaceDensity, highestDensity);
        }
        if (branches.isEmpty()) {
            throw new InputException(
                    "no star of this matter is stable, since the mass falls as the density rises; make it stiffer");
        }
        return branches;
    }
}
