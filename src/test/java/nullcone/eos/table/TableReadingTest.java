package nullcone.eos.table;

import static nullcone.testing.Cli.tov;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nullcone.eos.NamedFit;
import nullcone.eos.PiecewisePolytrope;
import nullcone.numerics.Units;
import nullcone.testing.Cli;
import nullcone.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table is read rightly, or refused with the cause. */
class TableReadingTest {
    private static final PiecewisePolytrope SLY = NamedFit.SLY.matter();
    private static final double DENSITY = 1.5e-3;

    @TempDir
    Path folder;

    /** Tables of the same matter in other layouts and units must give the same stars. */
    @ParameterizedTest
    @CsvSource({
        "control.dat, 1.310, 1.2, 10.18",
        "rho-p-e-cs2.dat, 1.310, 1.2, 10.18",
        "cm2.dat, 1.310, 1.2, 10.18",
        "n-e-p-cs2.dat, 1.310, 1.2, 10.18",
        "lal-9-columns.dat, 1.818, 1.4, 11.24",
        "three-columns-g-cm3.dat, 1.818, 1.4, 11.24",
        "mev.csv, 1.818, 1.4, 11.24",
        "e-p-cgs.dat, 1.818, 1.4, 11.24",
        "rns-5-columns, 1.818, 1.4, 11.24",
        "eos.table, 1.818, 1.4, 11.24",
        "seam.dat, 1.818, 1.4, 10.88",
        "bag-zero.dat, 1.96, 1.4, 10.75",
        "bag-small-p.dat, 1.96, 1.4, 10.75",
        "nudged.dat, 2.154, 1.4, 13.43",
        "polytrope-h-p-e.dat, 1.637, 1.4, 14.155"
    })
    void theMadeTablesGiveTheirStars(String name, double heaviest, double mass, double radius) {
        Cli cli = Cli.run("tov", "--json", "--table", Tables.made(name), "--max-mass");
        assertThat(cli.json().get("mass").getAsDouble()).isCloseTo(heaviest, withinPercentage(0.3));
        assertThat(cli.err())
                .contains("as the pressure in", "as the energy density in")
                .doesNotContain("warning");
        assertThat(tov("radius_km", "--table", Tables.made(name), "--mass", mass))
                .isCloseTo(radius, withinPercentage(0.3));
    }

    @Test
    void aTableThatEndsTooSoonHasNoHeaviestStar() throws IOException {
        List<String> rows = Files.readAllLines(Tables.made("e-p-cgs.dat"));
        Path cut = Files.write(folder.resolve("cut.dat"), rows.subList(0, 28));
        Cli.run("tov", "--max-mass", "--table", cut).refused("still rising");
    }

    /** A column of SLy by a short name: the quantity, and after an underscore its unit. */
    private static String field(String name, int row) {
        double rho = 4e-3 * Math.pow(1e-7, Math.pow(1 - row / 119.0, 2));
        double e = rho * (1 + SLY.specificEnergy(rho));
        double p = SLY.pressure(rho);
        double baryon = Units.BARYON_MEV * Units.MEV_PER_FM3;
        String[] parts = name.replace("log", "").split("_", -1);
        double value = switch (parts[0]) {
            case "p" -> p;
            case "e" -> e;
            case "rho" -> rho;
            case "n" -> rho / baryon;
            case "eps" -> SLY.specificEnergy(rho);
            case "mu" -> Units.BARYON_MEV * (e + p) / rho;
            case "cs2" -> SLY.soundSpeedSquared(rho);
            case "h" -> (e + p) / rho;
            case "hm1" -> (e + p) / rho - 1;
            case "lnh" -> Math.log((e + p) / rho);
            case "i" -> row;
            default -> Double.NaN;
        };
        value *= switch (parts.length > 1 ? parts[1] : "") {
            case "mev" -> 1 / Units.MEV_PER_FM3;
            case "g" -> Units.DENSITY_G_CM3;
            case "g14" -> Units.DENSITY_G_CM3 / 1e14;
            case "dyn" -> Units.PRESSURE_DYN_CM2;
            case "kg" -> 1e3 * Units.DENSITY_G_CM3;
            case "pa" -> Units.PRESSURE_DYN_CM2 / 10;
            case "km" -> Math.pow(Units.LENGTH_KM, -2);
            case "cm" -> Math.pow(Units.LENGTH_CM, -2);
            case "fm4" -> 1 / Units.MEV_PER_FM3 / 197.327;
            case "cc" -> 1e39;
            case "erg" -> Units.ENERGY_ERG / Units.MASS_G;
            default -> 1;
        };
        return name.equals("text") ? "core" : Double.toString(name.startsWith("log") ? Math.log10(value) : value);
    }

    private Path table(String header, String columns, boolean falls) throws IOException {
        String separator = header.startsWith("#") || !header.contains(",") ? "  " : ",";
        return Files.writeString(
                folder.resolve("table.txt"),
                header.replace("\\n", "\n") + "\n"
                        + IntStream.range(0, 120)
                                .mapToObj(row -> Arrays.stream(columns.split(" "))
                                        .map(name -> field(name, falls ? 119 - row : row))
                                        .collect(Collectors.joining(separator)))
                                .collect(Collectors.joining("\n")));
    }

    private static void assertIsSly(ColdTable table) {
        assertThat(table.matter.pressure(DENSITY))
                .as(table.description())
                .isCloseTo(SLY.pressure(DENSITY), withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "~~ | e_mev p_mev",
                "~~ | p_cm e_cm",
                "~~ | p_dyn e_dyn",
                "~~ | rho_g p_dyn e_g",
                "~~ | e_g rho_g p_g",
                "~~ | n e_mev p_mev",
                "~~ | lnh_erg p_g e_g",
                "~~ | e_mev hm1 p_mev",
                "~~ | rho_g p_dyn cs2",
                "~~ | rho_g p_dyn h",
                "~~ | rho_kg eps p_pa cs2 hm1",
                "isentropic = 1 | rho_kg eps p_pa cs2 hm1",
                "# rho[g/cm3] p[dyn/cm2] enthalpy | rho_g p_dyn h",
                "# rho[g/cm3] p[dyn/cm2] h-1 | rho_g p_dyn hm1",
                "# n[fm-3] p[MeV/fm3] ln(h) [cm2/s2] | n p_mev lnh_erg",
                "~~ | mu p_mev e_mev",
                "~~ | e_mev p_mev cs2",
                "~~ | i n p_mev e_mev mu cs2",
                "~~ | n p_km e_km",
                "~~ | n e_fm4 p_fm4",
                "~~ | n_cc e_g p_dyn nan",
                "# all in km^-2 | p_km e_km",
                "pressure (MeV/fm^3),energy density (MeV/fm^3),phase | p_mev e_mev text",
                "\"P [MeV fm⁻³]\",\"ε [MeV fm⁻³]\" | p_mev e_mev",
                ",n_fm3,energy_density_MeV_fm3,pressure_MeV_fm3 | i n e_mev p_mev",
                "# baryon density [fm^-3] energy density [g/cm^3] pressure [dyn/cm^2] | n e_g p_dyn",
                "# rho P eps | rho_g p_dyn e_g",
                "# nb rho p\\n# fm^-3 g/cm^3 dyn/cm^2 | n e_g p_dyn",
                "# rho[g/cm3] eps p[dyn/cm2] | rho_g eps p_dyn",
                "# rest_mass_density[g/cm3] pressure[dyn/cm2] | rho_g p_dyn",
                "# n[1/fm^3] P[MeV/fm^3] | n p_mev",
                "# 1:p[km-2] 2:e[km-2] | p_km e_km",
                "# column 1: energy density [10^14 g/cm^3]\\n# column 2: pressure [Pa] | e_g14 p_pa",
                "# log10(e) [g/cm3]  log10(p) [dyn/cm2] | loge_g logp_dyn",
                "# e[fm^-4] p[fm^-4] | e_fm4 p_fm4",
                "# energy pressure | e_mev p_mev",
                "# e[g/cm3] p[g/cm3] cs2 n[fm-3] | e_g p_g cs2 n",
                "# n_B [1/fm^3] eps[g/cm^3] P[dyn/cm^2] mu_B [MeV] sound speed c2 [c] | i n e_g p_dyn mu cs2"
            })
    void headersAndPhysicsTellTheColumns(String header, String columns) throws IOException {
        assertIsSly(new ColdTable(table(header, columns, false)));
        assertIsSly(new ColdTable(table(header, columns, true)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "~~ | p_km e_km | p:km-2,e:km-2 | p:code,e:code",
                "# rho[g/cm3] p[dyn/cm2] | rho_g p_dyn | rho:g/cm3,p:dyn/cm2 | e:g/cm3,p:dyn/cm2",
                "~~ | e_g p_dyn | e:g/cm3,p:dyn/cm2 | its sound outruns light",
                "~~ | p_pa e_kg | p:Pa,e:kg/m3 | its sound outruns light",
                "~~ | n p_mev lnh_erg | n:fm-3,p:MeV/fm3,ln-h:cm2/s2 | --table-columns",
                "~~ | n p_mev hm1 | n:fm-3,p:MeV/fm3,h | --table-columns",
                "~~ | mu n p_mev | -,n:fm-3,p:MeV/fm3 | --table-columns",
                "# p[atm] e[g/cm3] | p_dyn e_g | p:dyn/cm2,e:g/cm3 | p[atm]",
                "~~ | logp_dyn loge_g | log-p:dyn/cm2,log-e:g/cm3 | no two of its 2 columns"
            })
    void whereReadingsRemainItAsksAndTakesTheAnswer(String header, String columns, String answer, String doubt)
            throws IOException {
        Path file = table(header, columns, false);
        Cli.run("tov", "--max-mass", "--table", file).refused("--table-columns", "eos.table_columns", doubt);
        assertIsSly(new ColdTable(file, answer));
    }

    @Test
    void aPizzaTableHoldsTheRestMassWithOrWithoutItsHeaderAndPackedToo() throws IOException {
        Path file = Tables.made("polytrope.pizza");
        Path packed = folder.resolve("bare.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(Files.readString(file).replaceAll(".*=.*\n", "").getBytes(StandardCharsets.UTF_8));
        }
        Path pair = Files.writeString(
                folder.resolve("pair"),
                Files.readString(file)
                        .replaceAll("(?m)^(\\d\\S+) +\\S+( +\\S+).*", "$1$2")
                        .replaceAll(".*=.*\n", ""));
        Cli.run("tov", "--max-mass", "--table", pair).refused("its sound outruns light", "rho:kg/m3,p:Pa");
        assertThat(new ColdTable(file).format).isEqualTo("Pizza");
        for (Path each : List.of(file, packed)) {
            assertThat(tov("mass", "--table", each, "--max-mass")).isCloseTo(1.637, within(1e-3));
        }
    }

    @Test
    void namedColumnsServeTheCommandAndTheRunFile() {
        Path file = Tables.made("eos.table");
        String columns = "-,-,-,p:MeV/fm3,e:MeV/fm3";
        assertThat(tov("mass", "--table", file, "--table-columns", columns, "--max-mass"))
                .isCloseTo(1.818, withinPercentage(0.3));
        assertThat(Cli.summaryOf(
                                "tov-stable",
                                folder,
                                "eos.kind=table",
                                "eos.table=" + file,
                                "eos.table_columns=" + columns,
                                "time.end_u=0")
                        .get("eos_table_reading"))
                .asString()
                .contains("the list of its columns", "column 4 as the pressure in MeV/fm3");
        Cli.run("tov", "--max-mass", "--table", file, "--table-columns", "p:MeV/fm3")
                .refused("needs p, and one of");
        Cli.run("tov", "--max-mass", "--table", file, "--table-columns", "p:bar,e:m-2")
                .refused("p:bar", "dyn/cm2");
    }

    /** The slice lacks the first three rows, and counts its own from 1. */
    private void writeSlice() throws IOException {
        List<String> thermo = Files.readAllLines(Tables.write("CompOSE", folder));
        List<String> grid = Files.readAllLines(folder.resolve("eos.nb"));
        Files.write(
                folder.resolve("eos.thermo.ns"),
                Stream.concat(
                                Stream.of(thermo.get(0)),
                                IntStream.range(4, thermo.size())
                                        .mapToObj(n -> thermo.get(n).replaceFirst("^1 \\d+", "1 " + (n - 3))))
                        .toList());
        Files.write(
                folder.resolve("eos.nb.ns"),
                Stream.concat(Stream.of("1", "117"), grid.stream().skip(5)).toList());
    }

    @Test
    void aComposeSliceHasItsOwnDensitiesAlsoInAZip() throws IOException {
        writeSlice();
        Path zip = folder.resolve("eos.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("eos.thermo", "eos.nb", "eos.thermo.ns", "eos.nb.ns")) {
                out.putNextEntry(new ZipEntry("model/" + name));
                Files.copy(folder.resolve(name), out);
            }
        }
        for (Path table : List.of(folder.resolve("eos.thermo.ns"), folder.resolve("eos.nb.ns"), folder, zip)) {
            assertThat(tov("mass", "--table", table, "--central-density", "1.28e-3"))
                    .isCloseTo(1.400160, within(1e-5));
        }
        Files.delete(folder.resolve("eos.nb.ns"));
        Cli.run("tov", "--max-mass", "--table", folder.resolve("eos.thermo.ns")).refused("needs eos.nb.ns");
        Cli.run("tov", "--max-mass", "--table", Files.writeString(zip, "PK")).refused("not a whole zip");
    }

    @Test
    void aComposeTableThatIsNotColdMatterSaysSo() throws IOException {
        Path file = Tables.write("CompOSE", folder);
        String text = Files.readString(file);
        Cli.run("tov", "--max-mass", "--table", Files.writeString(file, text.replaceFirst(" 1\n", " 0\n")))
                .refused("no leptons");
        Cli.run("tov", "--max-mass", "--table", Files.writeString(file, text + "2 1 1 1 0 0 0 0 0 0 0\n"))
                .refused("several temperatures");
        Files.writeString(folder.resolve("eos.t"), "1\n1\n10.0\n");
        Cli.run("tov", "--max-mass", "--table", Files.writeString(file, text)).refused("is hot, at 10");
    }

    @ParameterizedTest
    @CsvSource({
        "rns/eosFP, line 72",
        "qmc/eos.table, --table-columns",
        "bilby/polytrope_table.dat, no two of its 5 columns"
    })
    void realFilesThatCannotBeUsedGetTheCause(String name, String cause) {
        Cli.run("tov", "--max-mass", "--table", Tables.shared("eos-tables/more/" + name))
                .refused(cause);
    }
}
