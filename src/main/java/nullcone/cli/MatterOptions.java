package nullcone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import nullcone.config.ColdMatter;
import nullcone.config.FluidKeys;
import nullcone.config.Key;
import nullcone.eos.NamedFit;
import nullcone.eos.Polytrope;
import nullcone.eos.hot.BetaSlice;
import nullcone.eos.hot.HotTable;
import nullcone.eos.table.ColdTable;
import nullcone.error.InputException;
import nullcone.initial.StarSequence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The cold matter that a command is given. */
final class MatterOptions {
    private static final double STANDARD_CONSTANT = 100;
    private static final double STANDARD_GAMMA = 2;

    @Option(
            names = "--eos",
            paramLabel = "NAME",
            description = "A fit of Read et al. (2009), such as sly, apr4, h4 or ms1.")
    @Nullable
    String name;

    @Option(
            names = "--table",
            paramLabel = "PATH",
            description =
                    "A table of cold matter: text, CSV, or CompOSE's files or zip. Or a hot one, of which the slice in beta equilibrium is taken.")
    @Nullable
    Path table;

    @Option(
            names = "--table-columns",
            paramLabel = "LIST",
            parameterConsumer = Verbatim.class,
            description = "Its columns, such as '-,p:MeV/fm3,e:MeV/fm3', where they cannot be recognised.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--entropy",
            paramLabel = "S",
            description = "The entropy of that slice, in k per baryon (default 0, the lowest temperature).")
    @Nullable
    Double entropy;

    @Option(
            names = "--K",
            paramLabel = "K",
            description = "K of the polytrope or its first piece, in code units (default 100).")
    @Nullable
    Double constant;

    @Option(names = "--gamma", paramLabel = "G", description = "The index of the polytrope (default 2).")
    @Nullable
    Double gamma;

    @Option(
            names = "--gammas",
            paramLabel = "LIST",
            description = "The indices of a piecewise polytrope, such as 2,0,3.")
    @Nullable
    String gammas;

    @Option(names = "--densities", paramLabel = "LIST", description = "The densities at which its pieces meet.")
    @Nullable
    String densities;

    @Option(
            names = "--log-p1",
            paramLabel = "X",
            description = "In place of --K and --densities: three pieces on the crust of --eos.")
    @Nullable
    Double logPressure;

    /** What is to be said of the matter once the stars have been found. */
    final List<String> notes = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();

    StarSequence stars() {
        Subcommand.require(
                Stream.of(name, table, gamma, gammas).filter(Objects::nonNull).count() <= 1
                        && (constant == null || (name == null && table == null)),
                "--eos, --table, --gammas and --gamma each describe the matter, and --K only a polytrope; leave all but one out");
        Subcommand.require(columns.isEmpty() || table != null, "--table-columns needs --table");
        Subcommand.require(
                gammas != null || (densities == null && logPressure == null), "--densities and --log-p1 need --gammas");
        Subcommand.require(
                logPressure == null || (constant == null && densities == null),
                "--log-p1 takes the place of --K and --densities; leave them out");
        double k = Objects.requireNonNullElse(constant, STANDARD_CONSTANT);
        Subcommand.require(k >= 1e-20 && k <= 1e20, "--K must be 1e-20 to 1e20, but is " + k);
        boolean isHot = table != null && HotTable.isAt(table);
        Subcommand.require(entropy == null || isHot, "--entropy needs a --table of hot matter");
        if (table != null && isHot) {
            Subcommand.require(columns.isEmpty(), "the columns of a hot table are fixed; leave out --table-columns");
            HotTable hot = HotTable.read(table);
            BetaSlice slice = new BetaSlice(hot, entropy == null ? 0 : parsed("--entropy", FluidKeys.ENTROPY, entropy));
            notes.addAll(List.of(hot.description(), slice.description()));
            warnings.addAll(hot.warnings());
            return new StarSequence(slice);
        } else if (table != null) {
            ColdTable cold = new ColdTable(table, String.join(",", columns));
            notes.add(cold.description());
            warnings.addAll(cold.warnings());
            return ColdMatter.of(cold).stars();
        } else if (name != null) {
            return ColdMatter.of(NamedFit.named(parsed("--eos", FluidKeys.EOS_NAME, name))
                            .orElseThrow()
                            .matter())
                    .stars();
        } else if (gammas != null) {
            List<Double> indices = parsed("--gammas", FluidKeys.EOS_GAMMAS, gammas);
            return (logPressure != null
                            ? ColdMatter.ofCore(parsed("--log-p1", FluidKeys.EOS_LOG_P1, logPressure), indices)
                            : ColdMatter.ofPieces(
                                    k,
                                    indices,
                                    densities == null
                                            ? List.of()
                                            : parsed("--densities", FluidKeys.EOS_DENSITIES, densities)))
                    .stars();
        }
        double index = Objects.requireNonNullElse(gamma, STANDARD_GAMMA);
        Subcommand.require(
                index > 1.2 && index <= 4,
                "--gamma must be above 1.2, for a star to have a surface, and at most 4, but is " + index);
        return new StarSequence(new Polytrope(k, index));
    }

    List<Path> files() {
        return table == null
                ? List.of()
                : HotTable.isAt(table) ? HotTable.filesOf(table, false) : ColdTable.filesOf(table);
    }

    /** A flag takes what its key in a run file takes. */
    static <T> T parsed(String flag, Key<T> key, Object value) {
        try {
            return key.parser().apply(value);
        } catch (IllegalArgumentException e) {
            throw new InputException(flag + " " + e.getMessage(), e);
        }
    }
}
