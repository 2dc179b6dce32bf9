package nullcone.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import nullcone.config.ConeSetup;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.config.Toml;
import nullcone.eos.table.ColdTable;
import nullcone.testing.Cli;
import nullcone.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Isolated("one test changes the locale")
class ForgivingInputTest {
    private static final Map<String, Function<String, byte[]>> WAYS = Map.of(
            "BOM", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
            "UTF-16", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            "UTF-16 without a mark", text -> text.getBytes(StandardCharsets.UTF_16BE),
            "Latin-1", text -> ("# é\n" + text).getBytes(StandardCharsets.ISO_8859_1),
            "CRLF", text -> text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
            "tabs and blank lines",
                    text -> text.replace(" ", "\t").replace("\n", "\n\n").getBytes(StandardCharsets.UTF_8),
            "Fortran", text -> text.replaceAll("(\\d)[eE](-?\\d)", "$1D$2").getBytes(StandardCharsets.UTF_8),
            "capitals", text -> text.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8));

    @TempDir
    Path folder;

    static Set<String> ways() {
        return new TreeSet<>(WAYS.keySet());
    }

    private static String resolved(Path file) {
        Settings settings = RunFile.read(file, List.of());
        ConeSetup.from(settings);
        return settings.toToml();
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aRunFileMeansTheSameHoweverItIsSaved(String way) throws IOException {
        String text =
                "[eos]\nkind = \"ideal-gas\"\nK = 100\ngamma = 2\n[star]\ncentral_density = 1.28e-3\n[time]\nend_u = \"2ms\"\n";
        Path saved = Files.write(
                folder.resolve("étoile à neutrons.toml"), WAYS.get(way).apply(text));
        assertThat(resolved(saved)).isEqualTo(resolved(Files.writeString(folder.resolve("plain.toml"), text)));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aTableMeansTheSameHoweverItIsSaved(String way) throws IOException {
        for (String format : List.of("RNS", "LORENE", "LALSimulation", "CompOSE")) {
            Path table = Tables.write(format, folder);
            double expected = new ColdTable(table).matter.pressure(1e-3);
            Files.write(table, WAYS.get(way).apply("Table 2 of my thesis\n" + Files.readString(table)));
            assertThat(new ColdTable(table).matter.pressure(1e-3)).isEqualTo(expected);
        }
    }

    @Test
    void aDecimalCommaIsNeverReadAsASeparator() throws IOException {
        Path table = Tables.write("LALSimulation", folder);
        Files.writeString(table, Files.readString(table).replace('.', ','));
        Cli.run("tov", "--max-mass", "--table", table).refused("decimal point");
    }

    @Test
    void resultsDoNotDependOnTheLocale() {
        Locale usual = Locale.getDefault();
        Cli.summaryOf("tov-stable", folder.resolve("usual"), "time.end_u=5");
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            Cli.summaryOf("tov-stable", folder.resolve("other"), "TIME.END_U=5");
        } finally {
            Locale.setDefault(usual);
        }
        for (String name : List.of("timeseries.csv", "run.toml")) {
            assertThat(folder.resolve("other").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("usual").resolve(name));
        }
    }

    @Test
    void eachLimitIsRefusedWithItsNumber() throws IOException {
        Path out = folder.resolve("out");
        Cli.runFile("star-wave", out, "grid.nr=1000000", "grid.ny=512").refused("needs about 67", "GB");
        Path file = folder.resolve("run.toml");
        Cli.run("run", Files.writeString(file, "#".repeat(2 << 20))).refused("2,097,152 bytes", "1,048,576");
        Cli.run("run", Files.writeString(file, "a = " + "[".repeat(100_000))).refused("nested more than 8");
        for (int n = 0; n < 12; n++) {
            Files.writeString(folder.resolve(n + ".toml"), "include = '" + (n + 1) + ".toml'\n");
        }
        Cli.run("run", folder.resolve("0.toml")).refused("8 levels");
    }

    @Test
    void fortranExponentsWorkWhereverANumberDoesAndTextStays() {
        String text =
                "a = [1.28D-3,-2d+2,\n  1.D0, .5d1 ] # 1d2\nb = { from = 4D-4, to = 1d0}\nc = ['1d2', \"x = 1d2, \"]\n1d2 = 3D1";
        assertThat(Toml.parse(text, "").stream().collect(Collectors.toMap(Toml.Entry::key, Toml.Entry::value)))
                .isEqualTo(Map.of(
                        "a",
                        List.of(1.28e-3, -200.0, 1.0, 5.0),
                        "b.from",
                        4e-4,
                        "b.to",
                        1.0,
                        "c",
                        List.of("1d2", "x = 1d2, "),
                        "1d2",
                        30.0));
    }
}
