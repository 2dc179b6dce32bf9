package nullcone.initial.stellar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.error.InputException;
import nullcone.numerics.Units;

/** Where in its zone the radius of a row lies. The model's own masses tell that, and are held against ∫ 4πr²ρ dr. */
final class Zoning {
    /** The factor by which the two masses may differ halfway through the zones, and the share beyond which that is warned of. */
    private static final double LARGEST_MISMATCH = 1.2;

    private static final double DOUBTFUL_MISMATCH = 0.05;

    /** The innermost zones are too coarse for that, up to this share of the mass at the halfway zone. */
    private static final double INNERMOST = 0.05;

    /** A first radius of this many times the next zone's width leaves a hole. */
    private static final double HOLLOW = 20;

    private enum Place {
        EDGE("Each radius is the outer edge of its zone"),
        CENTRE("Each radius is the centre of its zone"),
        POINT("Each row holds the values at its radius");

        private final String words;

        Place(String words) {
            this.words = words;
        }
    }

    final List<String> warnings = new ArrayList<>();

    private final String name;
    private final List<Zone> zones;
    private final double[] radii;
    private final double[] densities;
    private final Place place;
    private final boolean isTold;

    /**
     * @param isCentred whether the format says that the radii are those of the centres
     * @param hadCentre whether a row at r = 0 came before the zones
     */
    Zoning(String name, List<Zone> zones, boolean isCentred, boolean hadCentre) {
        this.name = name;
        this.zones = zones;
        radii = zones.stream().mapToDouble(Zone::radius).toArray();
        densities = zones.stream().mapToDouble(Zone::density).toArray();
        if (radii[0] > HOLLOW * (radii[2] - radii[0]) / 2) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s, line %d: its zones begin at %.3g km, so its centre is cut out; take a model with its core",
                    name,
                    zones.get(0).line(),
                    radii[0] / 1e5));
        }
        isTold = isCentred;
        // The centres of even zones lie at 1, 3, 5 half widths.
        place = hasMasses()
                ? Arrays.stream(Place.values())
                        .min(Comparator.comparingDouble(this::misfit))
                        .orElseThrow()
                : isCentred || Math.abs(radii[1] / radii[0] - 3) < 0.5
                        ? Place.CENTRE
                        : hadCentre ? Place.POINT : Place.EDGE;
        if (hasMasses()) {
            check();
        }
    }

    boolean isAtEdges() {
        return place == Place.EDGE;
    }

    /** Those that the model states, or else those that its densities give, in g. */
    double[] masses() {
        return hasMasses() ? zones.stream().mapToDouble(Zone::mass).toArray() : masses(place);
    }

    String description() {
        if (!hasMasses()) {
            return place.words + (isTold ? "" : ", to judge by the first radii")
                    + ". It has no masses to check its densities against.";
        }
        return String.format(
                Locale.ROOT,
                "%s, to judge by its masses, and its densities add up to those within %.2g %%.",
                place.words,
                100 * Math.abs(mismatch(worst())));
    }

    private boolean hasMasses() {
        return !Double.isNaN(zones.get(0).mass());
    }

    /** Within each of the outer edges of zones with these densities. */
    static double[] massesWithin(double[] edges, double[] densities) {
        double[] masses = new double[edges.length];
        Arrays.setAll(
                masses,
                n -> 4
                        * Math.PI
                        / 3
                        * (Math.pow(edges[n], 3) - (n > 0 ? Math.pow(edges[n - 1], 3) : 0))
                        * densities[n]);
        Arrays.parallelPrefix(masses, Double::sum);
        return masses;
    }

    private double[] masses(Place where) {
        int last = radii.length - 1;
        double[] edges = radii.clone();
        double[] means = densities.clone();
        if (where == Place.CENTRE) {
            Arrays.setAll(edges, n -> radii[n] + (n < last ? radii[n + 1] - radii[n] : radii[n] - radii[n - 1]) / 2);
        } else if (where == Place.POINT) {
            Arrays.setAll(means, n -> Math.sqrt(densities[n] * densities[Math.max(n - 1, 0)]));
        }
        return massesWithin(edges, means);
    }

    private double misfit(Place where) {
        double[] masses = masses(where);
        return IntStream.rangeClosed(0, zones.size() / 2)
                .mapToDouble(n -> Math.abs(masses[n] - zones.get(n).mass()) / masses[n])
                .sum();
    }

    private double mismatch(int zone) {
        return masses(place)[zone] / zones.get(zone).mass() - 1;
    }

    private int worst() {
        double[] masses = masses(place);
        return IntStream.range(0, zones.size())
                .filter(n -> masses[n] >= INNERMOST * masses[zones.size() / 2])
                .boxed()
                .max(Comparator.comparingDouble(
                        n -> Math.abs(masses[n] / zones.get(n).mass() - 1)))
                .orElseThrow();
    }

    private void check() {
        int half = zones.size() / 2;
        if (!(Math.abs(Math.log1p(mismatch(half))) < Math.log(LARGEST_MISMATCH))) {
            throw new InputException(comparison(half) + ". A column or a unit is misread, or the centre is cut out; "
                    + ModelLayout.HOW_TO_NAME);
        } else if (Math.abs(mismatch(worst())) > DOUBTFUL_MISMATCH) {
            warnings.add(comparison(worst()) + ". The densities are taken; check the file there");
        }
    }

    private String comparison(int zone) {
        return String.format(
                Locale.ROOT,
                "%s: its densities add up to %.3g Msun by line %d, where it states %.3g",
                name,
                masses(place)[zone] / Units.MASS_G,
                zones.get(zone).line(),
                zones.get(zone).mass() / Units.MASS_G);
    }
}
