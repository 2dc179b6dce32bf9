package nullcone.initial.stellar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import nullcone.numerics.Units;
import nullcone.testing.Cli;
import nullcone.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileCommandTest {
    @TempDir
    Path folder;

    private Cli profile(Object... words) {
        return Cli.run(
                Stream.concat(Stream.of("profile", "--json", "--out", folder.resolve("out")), Arrays.stream(words))
                        .toArray());
    }

    private static Path made(String name) {
        return Tables.made("models/" + name);
    }

    private Path edited(String name, UnaryOperator<String> edit) throws IOException {
        return Files.writeString(folder.resolve(name), edit.apply(Files.readString(made(name))));
    }

    private static double number(JsonObject values, String name) {
        return values.get(name).getAsDouble();
    }

    @ParameterizedTest
    @CsvSource({
        "control.short, .short",
        "kepler-new.txt, KEPLER",
        "kepler-new.txt.gz, KEPLER",
        "labelled-log.txt, columns",
        "labelled.csv, columns",
        "flash.1d, FLASH",
        "mesa-centre-first.data, MESA",
        "mesa-mach.data, MESA",
        "mesa-abar-zbar.data, MESA"
    })
    void everyMadeFileHoldsTheSameStar(String name, String format) {
        StellarModel model = StellarModel.read(made(name), "");
        StellarModel control = StellarModel.read(made("control.short"), "");
        assertThat(model.warnings).isEmpty();
        assertThat(model.headlines()).containsEntry("format", format).containsEntry("zones", 60);
        assertThat(Cli.number(model.headlines(), "mass"))
                .isCloseTo(2.776465156e33 / Units.MASS_G, withinPercentage(1e-5));
        assertThat(Cli.number(model.headlines(), "fastest_infall_km_s")).isCloseTo(800, within(0.3));
        for (double r : new double[] {0, 100, 1000}) {
            assertThat(model.density(r)).isCloseTo(control.density(r), withinPercentage(1e-5));
            assertThat(model.electronFraction(r)).isCloseTo(control.electronFraction(r), within(1e-8));
        }
        assertThat(model.density(0) * Units.DENSITY_G_CM3).isCloseTo(5e9, withinPercentage(0.01));
    }

    @Test
    void itSaysHowItReadAndDrawsWhatCanBeReadAgain() {
        JsonObject first = profile(made("mesa-mach.data")).json();
        assertThat(first.get("reading").getAsString())
                .contains("column 3 as log10 of the radius in Rsun", "v/c_s times c_s", "surface inwards");
        assertThat(number(first, "central_ye")).isCloseTo(0.43, within(1e-4));
        assertThat(folder.resolve("out/figures/model.png")).isNotEmptyFile();
        StellarModel again = StellarModel.read(folder.resolve("out/zones.csv"), "");
        assertThat(Cli.number(again.headlines(), "fastest_infall_km_s")).isCloseTo(800, within(1e-6));
        assertThat(Cli.number(again.headlines(), "central_density_g_cm3"))
                .isEqualTo(number(first, "central_density_g_cm3"));
    }

    @Test
    void whatIsMissingOrDoubtfulIsNamed() throws IOException {
        assertThat(warnings(made("mesa-no-velocity.data"))).contains("no column velocity");
        assertThat(warnings(edited("mesa-mach.data", text -> text.replace(" csound", " other"))))
                .contains("needs a column csound");
        assertThat(warnings(edited("labelled.csv", text -> text.replace("velocity [km/s]", "velocity"))))
                .contains("no unit", "reaches only 800");
        assertThat(warnings(edited("labelled.csv", text -> text.replace("1.395769735E+00", "1.6"))))
                .contains("by line 61, where it states 1.6");
    }

    private static String warnings(Path file) {
        return String.join("\n", StellarModel.read(file, "").warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "labelled.csv | ,Ye, | ,Yp, | no column ye",
                "labelled.csv | radius .km. | radius [m] | its densities add up to",
                "labelled.csv | radius .km. | radius [miles] | r needs one of the units cm, m, km, Rsun",
                "labelled.csv | temperature .K. | heat | no column T",
                "labelled.csv | ,6.986900385E.09 | , | line 3: the row has 5 numbers",
                "labelled.csv | 4.944120790E.09 | ******** | line 3: \"********\"",
                "labelled.csv | 4.302617472E-01 | 43 | line 3: Ye is not between 0 and 1",
                "labelled.csv | (?s)\\n2.798.*?(?=\\n8.394098745E.02) | '' | its centre is cut out",
                "labelled-log.txt | #.* | '' | --profile-columns",
                "labelled-log.txt | Ye | he4 | add up to 0.43",
                "flash.1d | = 4 | = 5 | line 2: it declares 5 variables",
                "flash.1d | E.09 -3.505 | E-01 -3.505 | too low for K",
                "mesa-mach.data | (?s)\\n 60 .* | '' | declares 60 rows, but has 59",
                "kepler-new.txt | (?s)1.5091036735517273E.09.* | '' | line 63: column 7 is missing"
            })
    void aFaultIsRefusedByName(String name, String part, String replacement, String cause) throws IOException {
        profile(edited(name, text -> text.replaceFirst(part, replacement))).refused(name, cause);
    }

    @Test
    void aListNamesTheColumns() throws IOException {
        Path bare = edited("labelled.csv", text -> text.substring(text.indexOf('\n')));
        String columns = "r:km,m,rho,T,ye,v:km/s";
        assertThat(number(profile(bare, "--profile-columns", columns).json(), "fastest_infall_km_s"))
                .isEqualTo(800);
        assertThat(Cli.summaryOf(
                                "presupernova-collapse",
                                folder.resolve("run"),
                                "time.end_u=0",
                                "star.profile=" + bare,
                                "star.profile_columns=" + columns)
                        .get("eos_table_reading"))
                .asString()
                .contains("column 6 as the velocity in km/s");
        profile(bare, "--profile-columns", "r,r").refused("names r twice");
        profile(bare, "--profile-columns", "r,q").refused("the names are r, m,");
    }

    @Test
    void aPackedFileHasALimitAndMustBeWhole() throws IOException {
        byte[] whole = Files.readAllBytes(made("kepler-new.txt.gz"));
        profile(Files.write(folder.resolve("cut.gz"), Arrays.copyOf(whole, 3000)))
                .refused("cut.gz", "cut off");
        Path large = folder.resolve("large.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(large))) {
            out.write(new byte[33 << 20]);
        }
        Cli.run("tov", "--max-mass", "--table", large).refused("once it is unpacked", "33,554,432");
    }

    /** The figures are those of the files' own first and last rows. */
    @ParameterizedTest
    @CsvSource({
        "s15s7b2.short, 681, 15.09, 9.135e9, 0.4223",
        "s15.0, 1085, 12.65, 6.163e9, 0.4363",
        "u40z002, 475, 21.18, 1.0375e10, 0.4221",
        "20Msun_Z0.014_preccsn_Icn.data, 542, 3.137, 5.371e9, 0.4614"
    })
    void publicModelsAreRead(String name, int zones, double mass, double density, double ye) {
        StellarModel model = StellarModel.read(Tables.shared("hot/progenitors/" + name), "");
        assertThat(model.headlines()).containsEntry("zones", zones);
        assertThat(Cli.number(model.headlines(), "mass")).isCloseTo(mass, withinPercentage(0.05));
        assertThat(Cli.number(model.headlines(), "central_density_g_cm3")).isCloseTo(density, withinPercentage(0.02));
        assertThat(Cli.number(model.headlines(), "central_ye")).isCloseTo(ye, within(1e-4));
    }

    @Test
    void whatARealProfileLacksFollowsFromItsOtherColumns() throws IOException {
        Path real = Tables.shared("hot/progenitors/20Msun_Z0.014_preccsn_Icn.data");
        StellarModel whole = StellarModel.read(real, "");
        assertThat(whole.rotates()).isFalse();
        for (String hidden : List.of("velocity|ye|zbar_div_abar", "velocity|csound|ye|zbar|zbar_div_abar")) {
            Path file = Files.writeString(
                    folder.resolve("less.data"), Files.readString(real).replaceAll(" (" + hidden + ") ", " other "));
            StellarModel model = StellarModel.read(file, "");
            assertThat(model.electronFraction(100)).isCloseTo(whole.electronFraction(100), within(1e-4));
            // MESA divides v by the sound speed at a zone's edge, and writes that of the zone.
            assertThat(model.fastestInfall()).isCloseTo(whole.fastestInfall(), withinPercentage(1));
        }
    }
}
