package nullcone.run;

import static nullcone.testing.Claims.HOT_BOUNCE_GRIDS;
import static nullcone.testing.Claims.STABLE_STARS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.config.ConeSetup;
import nullcone.evolution.Evolution;
import nullcone.evolution.SavedState;
import nullcone.grid.RadialGrid;
import nullcone.io.AtomicFile;
import nullcone.io.ResultFolder;
import nullcone.io.Snapshot;
import nullcone.io.Table;
import nullcone.numerics.Rows;
import nullcone.numerics.Units;
import nullcone.scri.Waveform;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.FormulaMatter;
import nullcone.testing.FormulaStar;
import nullcone.testing.Runs;
import nullcone.testing.Tables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HotCollapseTest {
    private static final String RUN = "presupernova-collapse";

    @TempDir
    static Path data;

    @TempDir
    Path folder;

    private static Path table;
    private static Path model;

    @BeforeAll
    static void writeData() throws IOException {
        table = FormulaMatter.PLAIN.writeHdf5(data.resolve("table.h5"), FormulaMatter.Nodes.of(229, 51, 26));
        model = Files.writeString(data.resolve("star.short"), FormulaStar.asShort(0));
    }

    private static String[] settings(String... more) {
        return Stream.concat(
                        Stream.of(
                                "eos.table=" + table,
                                "star.profile=" + model,
                                "grid.nr=200",
                                "grid.stretch=2",
                                "time.after_bounce=1 ms"),
                        Arrays.stream(more))
                .toArray(String[]::new);
    }

    private Map<String, Object> run(String name, String... more) {
        return Cli.summaryOf(RUN, folder.resolve(name), settings(more));
    }

    private Table series(String name) {
        return Table.read(folder.resolve(name).resolve(ResultFolder.TIME_SERIES));
    }

    @Test
    void aCoreThatExpandsIsToldTheTrueCause() throws IOException {
        String heated = FormulaStar.asKepler(1, 10);
        assertThat(warningsOf(heated)).contains("The core expands", "more pressure than the model; set star.keep");
        assertThat(warningsOf("# grid m r - rho T - - - - - ye a b c d\n"
                        + heated.replaceAll("(?m)^(VERSION| grid| wind).*\n|:", "")))
                .contains("The core expands", "no column velocity")
                .doesNotContain("more pressure");
    }

    private String warningsOf(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("hot.txt"), text);
        return run("hot" + text.length(), "grid.nr=100", "time.end_bondi_time=0.2 s", "star.profile=" + file)
                .get("warnings")
                .toString();
    }

    @Test
    void aStarOfTheSliceHasOneBaryonMass() {
        for (String star : List.of("central_density=1e15 g/cm3", "mass=1")) {
            Table series = Runs.series(
                    "tov-stable", "eos.kind=hot-table", "eos.table=" + table, "star." + star, "time.end_u=0");
            Object[] same = {"--table", table, "--" + star.replace('_', '-')};
            assertThat(Runs.first(series, "central_density"))
                    .isCloseTo(Cli.tov("central_density", same), withinPercentage(0.02));
            assertThat(Runs.first(series, "rest_mass")).isCloseTo(Cli.tov("rest_mass", same), withinPercentage(0.02));
        }
    }

    @Test
    void theThreeFormatsGiveTheSameStar() throws IOException {
        double mass = Cli.number(run("short", "time.end_u=0"), "rest_mass");
        assertThat(mass).isCloseTo(FormulaStar.restMass(), withinPercentage(1));
        for (String text : List.of(
                FormulaStar.asKepler(1, 1),
                FormulaStar.asMesa().replace("\n", "\r\n"),
                FormulaStar.asShort(0).replace('E', 'D'))) {
            Path file = Files.writeString(folder.resolve("model.txt"), text);
            assertThat(Cli.number(run("other" + text.length(), "time.end_u=0", "star.profile=" + file), "rest_mass"))
                    .isCloseTo(mass, withinPercentage(1e-8));
        }
    }

    @Test
    void aFaultyModelIsRefusedByName() throws IOException {
        String whole = FormulaStar.asShort(0);
        Map.of(
                        whole.substring(0, whole.length() / 2),
                        "may have been cut off",
                        whole.replaceFirst("4\\.6\\d+E-01", "NaN"),
                        "line 2: \"NaN\"",
                        whole.replace("4.600000000000000E-01", "0.6"),
                        "outside the table",
                        whole.replace("E+33", "E+34"),
                        "its densities add up to",
                        FormulaStar.asMesa().replace(" ye ", " yy "),
                        "no column ye",
                        "a star",
                        "no stellar model")
                .forEach((text, cause) -> {
                    Path file = folder.resolve("faulty.txt");
                    AtomicFile.writeText(file, text);
                    Cli.runFile(RUN, folder.resolve("out"), settings("star.profile=" + file))
                            .refused("faulty.txt", cause);
                });
        Cli.runFile(RUN, folder.resolve("out"), settings("grid.ny=8", "star.angular_velocity=50 rad/s"))
                .refused("would shed mass");
        Cli.runFile(RUN, folder.resolve("out"), settings("star.angular_velocity=1 rad/s"))
                .refused("grid.ny is 1");
    }

    @Test
    void aCoreFollowsTheFitAndKeepsItsBalance() {
        Map<String, Object> summary = run("core", "grid.nr=400");
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(Cli.number(summary, "bondi_time_ms") - Cli.number(summary, "bounce_time_ms"))
                .isBetween(1.0, 1.05);
        assertThat(Math.abs(Runs.measured(
                        "ec over the neutrino energy",
                        Cli.number(summary, "ec") / Cli.number(summary, "neutrino_energy"))))
                .isLessThan(2e-3);
        Table series = series("core");
        assertThat(atDensity(series, "central_ye", 1e11)).isCloseTo(0.40010, within(1e-3));
        assertThat(atDensity(series, "central_ye", 1e12)).isCloseTo(0.34139, within(1e-3));
        assertThat(Cli.number(summary, "bounce_central_ye")).isCloseTo(0.278, within(1e-4));
        // Neither captures nor the neutrinos' pressure may heat matter that traps them.
        assertThat(Cli.number(summary, "bounce_central_entropy"))
                .isCloseTo(atDensity(series, "central_entropy", 3e12), within(0.1));
    }

    @Test
    void aTableOfYeTakesThePlaceOfTheFit() throws IOException {
        Path curve =
                Files.writeString(folder.resolve("ye.txt"), "rho Ye\n# falling\n1e13, 0.28\n1D11 0.38\n1e9 0.46\n");
        assertThat(Cli.number(run("table", "deleptonisation.table=" + curve), "bounce_central_ye"))
                .isCloseTo(0.28, within(1e-4));
        assertThat(atDensity(series("table"), "central_ye", 1e12)).isCloseTo(0.33, within(1e-3));
        Map.of(
                        "9 0.46\n13 0.28",
                        "logarithms",
                        "1e9 46\n1e13 28",
                        "line 1",
                        "1e9 0.4\n1e13 0.3\n1e12 0.3",
                        "line 3",
                        "1e13 0.3",
                        "two rows")
                .forEach((text, cause) -> {
                    AtomicFile.writeText(curve, text);
                    Cli.runFile(RUN, folder.resolve("out"), settings("deleptonisation.table=" + curve))
                            .refused("ye.txt", cause);
                });
    }

    @Test
    void aModelCanKeepItsPressure() throws IOException {
        Path kepler = Files.writeString(folder.resolve("kepler.txt"), FormulaStar.asKepler(1.02, 1));
        run("temperature", "time.end_u=0", "star.profile=" + kepler);
        run("pressure", "time.end_u=0", "star.profile=" + kepler, "star.keep=pressure");
        assertThat(snapshot("pressure", 0).field("pressure")[0][20]
                        / snapshot("temperature", 0).field("pressure")[0][20])
                .isCloseTo(1.02, within(1e-3));
        Cli.runFile(RUN, folder.resolve("out"), settings("star.keep=pressure")).refused("star.keep", "star.short");
    }

    private Snapshot snapshot(String name, int index) {
        List<Path> files = Snapshot.list(folder.resolve(name));
        return Snapshot.read(files.get(Math.floorMod(index, files.size())));
    }

    /** Its neutrinos had no energy, and those of today have −p_ν. */
    @Test
    void theMassOfAnOlderCheckpointsNeutrinosIsBooked() {
        ConeSetup setup = Runs.setup(RUN, settings());
        try (Evolution evolution = new Evolution(setup.problem(), 1)) {
            SavedState state = null;
            while (state == null) {
                state = evolution.step(
                        setup.end(),
                        () -> evolution.system().centralDensity() > 1e13 / Units.DENSITY_G_CM3,
                        () -> null);
            }
            double[] pressure = state.arrays().get("neutrino_pressure");
            RadialGrid grid = evolution.system().grid.radial;
            double[] stress = IntStream.range(0, pressure.length)
                    .mapToDouble(i -> pressure[i] > 0 ? pressure[i] * Math.pow(grid.radius[Rows.FIRST + i], 2) : 0)
                    .toArray();
            double mass = 4
                    * Math.PI
                    * IntStream.range(0, grid.cells)
                            .mapToDouble(i -> stress[i] * grid.width[Rows.FIRST + i])
                            .sum();
            state.put("neutrino_stress", stress);
            evolution.restore(state);
            assertThat(evolution.system().escapedEnergy() - state.number("neutrino_energy"))
                    .isCloseTo(mass, withinPercentage(20));
        }
    }

    private static double atDensity(Table series, String column, double density) {
        double[] densities = series.column("central_density_g_cm3");
        int above = IntStream.range(0, densities.length)
                .filter(n -> densities[n] > density)
                .findFirst()
                .orElseThrow();
        double share = Math.log(density / densities[above - 1]) / Math.log(densities[above] / densities[above - 1]);
        return (1 - share) * series.column(column)[above - 1] + share * series.column(column)[above];
    }

    @Test
    void withoutCapturesTheElectronsAreConserved() {
        run("plain", "deleptonisation.fit=none", "time.end_bondi_time=30 ms");
        assertThat(Runs.largestChange(series("plain"), "central_density")).isGreaterThan(0.1);
        assertThat(Runs.largestChange(series("plain"), "ye_mass")).isLessThan(1e-12);
    }

    @Test
    void anExtendedRunIsTheLongerRunAndIsWarnedFarBeyondBounce() throws IOException {
        Map<String, Object> whole = run("whole", "grid.nr=110", "time.after_bounce=21 ms");
        assertThat(whole.get("warnings").toString()).contains("more than 20 ms after bounce");
        run("parts", "grid.nr=110");
        Cli.run("resume", folder.resolve("parts"), "--set", "time.after_bounce=0.1 ms")
                .refused("time.after_bounce", "lies before");
        Cli.run("resume", folder.resolve("parts"), "--set", "time.after_bounce=21 ms")
                .succeeded();
        for (String name : List.of("bondi_mass", "central_density", "bounce_time_ms", "bounce_density_g_cm3")) {
            assertThat(Cli.summary(folder.resolve("parts"))).containsEntry(name, whole.get(name));
        }
    }

    @Test
    void aSlowlyRotatingCoreBouncesLikeTheSphericalOne() throws IOException {
        Map<String, Object> sphere = run("sphere", "grid.nr=80");
        Path spinning = Files.writeString(folder.resolve("spinning.short"), FormulaStar.asShort(0.1));
        Map<String, Object> slow = run(
                "slow",
                "grid.nr=80",
                "grid.ny=4",
                "grid.equatorial_symmetry=true",
                "star.profile=" + spinning,
                "star.rotation_law=profile");
        for (String name : List.of("bounce_time_ms", "bounce_density_g_cm3", "neutrino_energy")) {
            assertThat(Cli.number(slow, name)).as(name).isCloseTo(Cli.number(sphere, name), withinPercentage(2));
        }
        assertThat(Cli.number(slow, "angular_momentum"))
                .isCloseTo(Cli.number(slow, "initial_angular_momentum"), withinPercentage(1));
        assertThat(Cli.number(slow, "peak_strain_l2")).isPositive();
        assertThat(Runs.largest(series("slow"), "shock_radius_km"))
                .isCloseTo(Runs.largest(series("sphere"), "shock_radius_km"), withinPercentage(10));
    }

    /** A speed ceiling on its edge would brake it against the grid, and leave a mean h₂ of −1e-3. */
    @Test
    @Tag("validation")
    void theGridSwingsThroughAnEnvelopeWithoutATrace() {
        Map<String, Object> summary = Cli.summaryOf(
                RUN,
                folder.resolve("s15"),
                "eos.table=" + Tables.shared("hot/tables/LS220_249r_85t_27y.h5"),
                "star.profile=" + Tables.shared("hot/progenitors/s15s7b2.short"),
                "grid.nr=160",
                "grid.ny=12",
                "grid.equatorial_symmetry=true",
                "star.angular_velocity=3 rad/s",
                "star.rotation_length=1000 km",
                "deleptonisation.correction=0",
                "fluid.thin_density=1e4 g/cm3",
                "time.after_bounce=4.6 ms");
        Snapshot last = snapshot("s15", -1);
        double[] r = last.vector("r");
        for (double[] ray : last.field("entropy")) {
            assertThat(IntStream.range(0, r.length)
                            .filter(i -> r[i] * Units.LENGTH_KM > 3000 && r[i] * Units.LENGTH_KM < 8000)
                            .mapToObj(i -> ray[i]))
                    .isNotEmpty()
                    .allMatch(entropy -> entropy > 4.1 && entropy < 4.7);
        }
        Waveform waveform = Waveform.read(folder.resolve("s15/waveform.h5"));
        double mean = IntStream.range(0, waveform.times.length)
                .filter(n -> waveform.times[n] * Units.TIME_MS > Cli.number(summary, "bounce_time_ms") + 1.8)
                .mapToDouble(n -> waveform.plus.strain(2)[n])
                .average()
                .orElseThrow();
        assertThat(Runs.measured("mean strain", mean)).isCloseTo(0, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void aStarOfTheSliceRestsOnTheWholeTable(double entropy) {
        Table series = Runs.series(
                "tov-stable",
                "eos.kind=hot-table",
                "eos.table=" + table,
                "star.central_density=1e15 g/cm3",
                "star.entropy=" + entropy,
                "grid.nr=200",
                "time.end_bondi_time=1 ms");
        assertThat(Runs.measured("swing of a hot star", Runs.largestChange(series, "central_density")))
                .isLessThan(3e-3);
    }

    @Test
    @Tag("validation")
    void soDoesOneOfLs220For10Milliseconds() {
        Map<String, Object> summary = Cli.summaryOf(
                "tov-stable",
                folder,
                "eos.kind=hot-table",
                "eos.table=" + Tables.shared("hot/tables/LS220_249r_85t_27y.h5"),
                "star.mass=1.4");
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(Math.abs(STABLE_STARS.error(
                        "Drift of a star of 1.4 M☉ on the hot table LS220",
                        Cli.number(summary, "central_density_drift"))))
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({"true, 4.14e14, 1.17, 0.560, 6.21", "false, 3.77e14, 1.15, 0.435, 5.80"})
    void s15BouncesAsInGr1d(
            boolean hasPressure, double density, double entropy, double innerCore, double lastMilliseconds) {
        Map<String, Object> summary = Cli.summaryOf(
                RUN,
                folder.resolve("s15"),
                "eos.table=" + Tables.shared("hot/tables/LS220_249r_85t_27y.h5"),
                "star.profile=" + Tables.shared("hot/progenitors/s15s7b2.short"),
                "deleptonisation.neutrino_pressure=" + hasPressure,
                "time.after_bounce=1 ms");
        assertThat(Runs.measured("density", Cli.number(summary, "bounce_density_g_cm3")))
                .isCloseTo(density, withinPercentage(2));
        assertThat(Runs.measured("entropy", Cli.number(summary, "bounce_central_entropy")))
                .isCloseTo(entropy, withinPercentage(4));
        assertThat(Runs.measured("inner core", Cli.number(summary, "bounce_inner_core_mass")))
                .isCloseTo(innerCore, withinPercentage(3));
        assertThat(Runs.measured(
                        "from 1e12 g/cm3",
                        Cli.number(summary, "bounce_time_ms") - atDensity(series("s15"), "bondi_time_ms", 1e12)))
                .isCloseTo(lastMilliseconds, withinPercentage(3));
    }

    /** The reference is GR1D on 500 cells, as in the test above. */
    @Test
    @Tag("validation")
    void andSoItDoesOnFinerGrids() {
        for (int cells = 400; cells <= 1600; cells *= 2) {
            Map<String, Object> summary = Cli.summaryOf(
                    RUN,
                    folder.resolve("nr" + cells),
                    "eos.table=" + Tables.shared("hot/tables/LS220_249r_85t_27y.h5"),
                    "star.profile=" + Tables.shared("hot/progenitors/s15s7b2.short"),
                    "grid.nr=" + cells,
                    "time.after_bounce=5 ms");
            double density = Cli.number(summary, "bounce_density_g_cm3");
            double core = Cli.number(summary, "bounce_inner_core_mass");
            HOT_BOUNCE_GRIDS.row(
                    "nr = " + cells,
                    Claims.digits(Cli.number(summary, "bounce_time_ms"), 4),
                    Claims.digits(density / 1e14, 4) + " (" + Claims.share(density / 4.14e14 - 1) + ")",
                    Claims.digits(core, 3) + " (" + Claims.share(core / 0.560 - 1) + ")",
                    Claims.digits(Cli.number(summary, "bounce_central_entropy"), 4),
                    Claims.digits(Cli.number(summary, "shock_radius_km"), 3),
                    Claims.small(Runs.largest(series("nr" + cells), "ec")));
            assertThat(density).isCloseTo(4.14e14, withinPercentage(2));
            assertThat(core).isCloseTo(0.560, withinPercentage(4));
        }
        HOT_BOUNCE_GRIDS.row("GR1D", "285.7", "4.14", "0.560", "1.17", "85.2");
    }
}
