package nullcone.eos.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import nullcone.eos.PiecewisePolytrope;
import nullcone.numerics.Roots;
import nullcone.numerics.Units;

/**
 * Cold matter from a table. Only the pressure against the energy density is taken from the file, since that alone makes
 * a star, and other columns often disagree with it. Short polytropes follow the curve through the rows, and their
 * rest-mass density comes from the first law. So the rest mass of a baryon is its energy at zero pressure.
 */
public final class ColdTable {
    /** Below the table matter goes on as a polytrope between these, so that a star has a surface. */
    private static final double SOFTEST_SURFACE = 4.0 / 3;

    private static final double STIFFEST_SURFACE = 4;

    /** Below the density of self-bound matter there are droplets, with next to no pressure. */
    private static final double DROPLET_GAMMA = 2;

    /** Rounded digits take matter at the causal limit this far beyond it. */
    static final double ACAUSAL = 1.001;

    public final String format;
    public final List<Path> files;
    public final PiecewisePolytrope matter;
    public final double lowestDensity;
    public final double highestDensity;

    private final Path path;
    private final String reading;
    private final List<String> warnings = new ArrayList<>();

    public ColdTable(Path path) {
        this(path, "");
    }

    /** The columns are a list such as "-,p:MeV/fm3,e:MeV/fm3". If it is empty, they are recognised. */
    public ColdTable(Path path, String columns) {
        this(path, warn -> TableReader.read(path, columns, warn));
    }

    /** The slice of a hot table at that heat, as pairs of energy density and pressure. */
    public static ColdTable ofRows(Path path, String heat, List<double[]> pairs) {
        List<TableRow> rows = IntStream.range(0, pairs.size())
                .mapToObj(n -> new TableRow(pairs.get(n)[0], pairs.get(n)[1], n + 1))
                .toList();
        return new ColdTable(
                path,
                warn -> new TableReader.Content(
                        "its three dimensions", "its slice in beta equilibrium at " + heat, rows, List.of(path)));
    }

    private ColdTable(Path path, Function<Consumer<String>, TableReader.Content> reader) {
        this.path = path;
        TableReader.Content content = reader.apply(warnings::add);
        format = content.format();
        reading = content.reading();
        files = content.files();
        RisingRows rising = new RisingRows(path, content, warnings::add);
        List<TableRow> fine = Refinement.of(rising.rows, rising.isSelfBound);

        double[] joints = new double[fine.size()];
        double[] gammas = new double[fine.size() + 1];
        TableRow first = fine.get(0);
        gammas[0] = rising.isSelfBound ? DROPLET_GAMMA : gammaBelow(first, rising.rows.get(1));
        joints[0] = first.energyDensity() - first.pressure() / (gammas[0] - 1);
        for (int k = 1; k < fine.size(); k++) {
            gammas[k] = linkGamma(fine.get(k - 1), fine.get(k));
            joints[k] = joints[k - 1]
                    * Math.pow(fine.get(k).pressure() / fine.get(k - 1).pressure(), 1 / gammas[k]);
        }
        gammas[fine.size()] = gammas[fine.size() - 1];
        matter = new PiecewisePolytrope(joints, gammas, first.pressure(), rising.isSelfBound);
        lowestDensity = joints[0];
        highestDensity = joints[joints.length - 1];

        double acausal = matter.firstJointWithSoundAbove(ACAUSAL);
        if (acausal < highestDensity) {
            warn("the table is acausal (sound outruns light) from a rest-mass density of %.3g g/cm3", acausal);
        }
        if (rising.lacksCrust()) {
            warn("the table starts at %.3g g/cm3 and has no crust, so radii come out too small", lowestDensity);
        }
    }

    /** The files that a table at this path is read from; the path alone if it is no such table. */
    public static List<Path> filesOf(Path path) {
        return TableReader.files(path);
    }

    /** What was taken for what. */
    public String description() {
        return path + ": going by " + format + ", took " + reading
                + (matter.surfaceDensity() > 0
                        ? String.format(
                                Locale.ROOT,
                                ". The matter is self-bound, at %.4g g/cm3",
                                lowestDensity * Units.DENSITY_G_CM3)
                        : "");
    }

    /** What a user should know of this table. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** The rest-mass densities that the table covers, in words. */
    public String range() {
        return String.format(
                Locale.ROOT,
                "%s covers rest-mass densities from %.4g to %.4g g/cm3 (%.4g to %.4g in code units)",
                path,
                lowestDensity * Units.DENSITY_G_CM3,
                highestDensity * Units.DENSITY_G_CM3,
                lowestDensity,
                highestDensity);
    }

    /** The Γ with which matter goes on below its first two rows. */
    static double gammaBelow(TableRow first, TableRow second) {
        double slope = first.logSlopeTo(second);
        return slope > SOFTEST_SURFACE ? Math.min(slope, STIFFEST_SURFACE) : SOFTEST_SURFACE;
    }

    /** The Γ of the polytrope that starts at one row and passes through the next. */
    private static double linkGamma(TableRow lower, TableRow upper) {
        double rise = Math.log(upper.pressure() / lower.pressure());
        double growth = Math.log(upper.energyDensity() / lower.energyDensity());
        DoubleUnaryOperator miss = compression -> {
            double heating = rise - compression;
            double work = compression * (heating == 0 ? 1 : Math.expm1(heating) / heating);
            return compression + Math.log1p(lower.pressure() / lower.energyDensity() * work) - growth;
        };
        return PiecewisePolytrope.notIsothermal(
                rise / Math.max(Roots.find(miss, 0, growth, 1e-15 * growth).orElse(0), 1e-13));
    }

    private void warn(String message, double density) {
        warnings.add(path + ": " + String.format(Locale.ROOT, message, density * Units.DENSITY_G_CM3));
    }
}
