package nullcone.neutrinos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.config.Additions;
import nullcone.config.ConeSetup;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.eos.hot.BuiltInMatter;
import nullcone.eos.hot.HotEos;
import nullcone.eos.hot.HotState;
import nullcone.evolution.Evolution;
import nullcone.fluid.PassiveScalar;
import nullcone.fluid.cone.FluidProfile;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.matter.fluid.FluidSetup;
import nullcone.numerics.Units;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeakageTest {
    private static final String RUN = "protoneutron-star";

    @TempDir
    Path folder;

    private static String[] hotStar(String... more) {
        return Stream.concat(
                        Stream.of(
                                "eos.kind=hot-table",
                                "star.central_density=7e14 g/cm3",
                                "star.entropy=3",
                                "neutrinos.scheme=leakage",
                                "grid.nr=100",
                                "time.end_bondi_time=0.1 ms"),
                        Arrays.stream(more))
                .toArray(String[]::new);
    }

    /** Over Bondi time, in seconds. */
    private static double integral(Table series, IntToDoubleFunction rate) {
        double[] time = series.column("bondi_time");
        return Units.TIME_S
                * IntStream.range(1, time.length)
                        .mapToDouble(
                                n -> (time[n] - time[n - 1]) * (rate.applyAsDouble(n) + rate.applyAsDouble(n - 1)) / 2)
                        .sum();
    }

    private static double energySeen(Table series, int kind) {
        return integral(series, n -> series.column(Species.luminosityColumn(kind))[n]) / Units.ENERGY_ERG;
    }

    /** Times the mass of a baryon. */
    private static double numberSeen(Table series, int kind) {
        double[] energy = series.column(Species.energyColumn(kind));
        return integral(series, n -> energy[n] > 0 ? series.column(Species.luminosityColumn(kind))[n] / energy[n] : 0)
                * Units.NEUTRON_MEV
                / Units.ENERGY_ERG;
    }

    private static double fall(Table series, String column) {
        return Runs.first(series, column) - Runs.last(series, column);
    }

    private static double afterBounce(Table series, Map<String, Object> summary, String column, double milliseconds) {
        double[] time = series.column("bondi_time_ms");
        return series.column(column)[
                IntStream.range(0, time.length)
                        .filter(n -> time[n] - Cli.number(summary, "bounce_time_ms") <= milliseconds + 1e-6)
                        .max()
                        .orElseThrow()];
    }

    @Test
    void whatAnObserverSeesIsWhatACoreHasLost() {
        Map<String, Object> summary =
                Cli.summaryOf(RUN, folder.resolve("core"), "time.after_bounce=5 ms", "output.interval=0.02 ms");
        Table series = Table.read(folder.resolve("core").resolve(ResultFolder.TIME_SERIES));
        double seen = IntStream.range(0, Species.COUNT)
                .mapToDouble(kind -> energySeen(series, kind))
                .sum();
        assertThat(Runs.measured("light over the mass lost", seen / fall(series, "bondi_mass")))
                .isCloseTo(1, within(0.01));
        assertThat(Runs.measured(
                        "leptons seen over those lost",
                        (numberSeen(series, Species.ELECTRON) - numberSeen(series, Species.ANTI))
                                / Runs.last(series, "escaped_leptons")))
                .isCloseTo(1, within(0.01));
        assertThat(Runs.largest(series, "lepton_balance")).isLessThan(1e-10);
        assertThat(Math.abs(Cli.number(summary, "ec"))).isLessThan(1e-3 * Cli.number(summary, "neutrino_energy"));

        // Simulations with transport agree on a burst of 2e53 to 5e53 erg/s, a few ms after bounce, at 10 to 16 MeV.
        assertThat(afterBounce(series, summary, "luminosity_nue_erg_s", 4)).isBetween(2e53, 5e53);
        assertThat(afterBounce(series, summary, "mean_energy_nue_mev", 4)).isBetween(10.0, 16.0);
        assertThat(afterBounce(series, summary, "luminosity_nux_erg_s", 0)).isLessThan(1e50);
        assertThat(afterBounce(series, summary, "luminosity_nue_erg_s", 0.05))
                .isCloseTo(afterBounce(series, summary, "luminosity_nue_erg_s", -0.05), withinPercentage(10));
        assertThat(afterBounce(series, summary, "trapped_neutrino_energy", 0))
                .isGreaterThan(afterBounce(series, summary, "neutrino_energy", 0));

        Cli.run("export", folder.resolve("core"), "--to", "snewpy").succeeded();
        Table signal = Table.read(folder.resolve("core-snewpy/snewpy.csv"));
        assertThat(Runs.last(signal, "TIME")).isCloseTo(0.005, within(1e-6));
        assertThat(4 * Runs.last(signal, "L_NU_X")).isEqualTo(Runs.last(series, "luminosity_nux_erg_s"));
        assertThat(Runs.last(signal, "ALPHA_NU_E")).isBetween(1.5, 6.0);
    }

    @Test
    void aRoundStarShinesEvenlyOnAnyRaysAndThreads() {
        Map<String, Object> sphere = Cli.summaryOf("tov-stable", folder.resolve("sphere"), hotStar());
        Map<String, Object> rays = Cli.summaryOf("tov-stable", folder.resolve("rays"), hotStar("grid.ny=4"));
        Table log = Table.read(folder.resolve("rays").resolve(ResultFolder.NEUTRINOS));
        for (int kind = 0; kind < Species.COUNT; kind++) {
            String column = Species.luminosityColumn(kind);
            for (double value :
                    List.of(Cli.number(rays, column), Runs.last(log, column + "_0"), Runs.last(log, column + "_2"))) {
                assertThat(value).isCloseTo(Cli.number(sphere, column), withinPercentage(1));
            }
        }
        Cli.summaryOf("tov-stable", folder.resolve("parts"), hotStar("grid.ny=4", "time.end_bondi_time=0.05 ms"));
        Cli.run("resume", folder.resolve("parts"), "--threads", 2, "--set", "time.end_bondi_time=0.1 ms")
                .succeeded();
        for (String name : List.of("bondi_mass", "luminosity_anue_erg_s", "escaped_leptons")) {
            assertThat(Cli.summary(folder.resolve("parts"))).containsEntry(name, rays.get(name));
        }
    }

    @Test
    void aRotatingStarKeepsItsBooksAndShinesUnevenly() {
        Map<String, Object> summary = Cli.summaryOf(
                "tov-stable", folder, hotStar("grid.ny=8", "grid.equatorial_symmetry=true", "star.axis_ratio=0.85"));
        Table dark = Runs.series(
                "tov-stable",
                hotStar("grid.ny=8", "grid.equatorial_symmetry=true", "star.axis_ratio=0.85", "neutrinos.scheme=none"));
        assertThat(Runs.measured(
                        "ec that leakage adds",
                        (Cli.number(summary, "ec") - Runs.last(dark, "ec")) / Cli.number(summary, "neutrino_energy")))
                .isCloseTo(0, within(0.03));
        assertThat(Cli.number(summary, "angular_momentum"))
                .isCloseTo(Cli.number(summary, "initial_angular_momentum"), withinPercentage(1e-8));
        Table log = Table.read(folder.resolve(ResultFolder.NEUTRINOS));
        assertThat(Math.abs(Runs.last(log, "luminosity_nux_erg_s_0") / Runs.last(log, "luminosity_nux_erg_s_3") - 1))
                .isGreaterThan(0.05);
        Cli.run("export", folder, "--to", "snewpy", "--inclination", 170, "--out", folder.resolve("south"))
                .succeeded();
        assertThat(Runs.last(Table.read(folder.resolve("south/snewpy.csv")), "L_NU_E"))
                .isEqualTo(Runs.last(log, "luminosity_nue_erg_s_7"));
    }

    /** Each cell of this ball is about as thick as a neutrino's free path, so its surface cools sooner than sound crosses a cell. */
    @Test
    void stiffLeakageShortensTheStepAndStaysAccurate() {
        double[] without = hotBall("neutrinos.scheme=none");
        double[] usual = hotBall("neutrinos.scheme=leakage");
        double[] careful = hotBall("neutrinos.scheme=leakage", "time.cfl=0.1");
        assertThat(Runs.measured("steps of stiff leakage", usual[0] / without[0]))
                .isGreaterThan(2);
        assertThat(usual[1]).isCloseTo(careful[1], withinPercentage(1));
    }

    /** Its steps, and the energy that it radiates. */
    private static double[] hotBall(String... overrides) {
        HotEos eos = new HotEos(BuiltInMatter.table());
        double density = 1e10 / Units.DENSITY_G_CM3;
        double pressure =
                new HotState(eos.table).at(density, 0.3).withTemperature(4).pressure();
        FluidProfile ball =
                (r, y) -> r < 200 ? new FluidProfile.Point(density, pressure, 1, 0) : FluidProfile.Point.EMPTY;
        Settings settings = RunFile.read(
                Runs.file("tov-stable"),
                Stream.concat(
                                Stream.of("grid.nr=32", "grid.scale=600", "time.end_bondi_time=200"),
                                Arrays.stream(overrides))
                        .toList());
        FluidProfile composed = ball.carrying(PassiveScalar.Kind.electronsOf(eos), (r, y) -> 0.3);
        ConeSetup setup = ConeSetup.from(
                settings,
                new Additions(
                        List.of(),
                        own -> List.of(new FluidSetup(own, List.of()).planOf(eos, composed, 200)),
                        evolution -> List.of(),
                        null));
        try (Evolution evolution = new Evolution(setup.problem(), 1)) {
            Runs.evolve(evolution, setup.end());
            return new double[] {(double) evolution.steps(), evolution.system().escapedEnergy()};
        }
    }

    @Test
    void aCollapseEndsTheSignalByItsRedshift() {
        Table series = Runs.series(
                "tov-collapse",
                "eos.kind=hot-table",
                "star.entropy=3",
                "star.central_density=1.6e15 g/cm3",
                "perturbation.velocity=-0.1",
                "neutrinos.scheme=leakage",
                "grid.nr=150",
                "time.max_redshift=20");
        assertThat(Runs.last(series, "redshift")).isCloseTo(20, within(1e-6));
        // Without leakage it takes 1100 steps. Its cold surface is heated fast, which must not shorten them.
        assertThat(series.rows()).isLessThan(3000);
        assertThat(Runs.measured(
                        "last light",
                        Runs.last(series, "luminosity_nux_erg_s") / Runs.largest(series, "luminosity_nux_erg_s")))
                .isLessThan(0.05);
        assertThat(Runs.last(series, "mean_energy_nux_mev")).isLessThan(Runs.first(series, "mean_energy_nux_mev") / 2);
    }

    @Test
    void aRunWithoutLeakageHasNoSignalToExport() {
        Cli.summaryOf("tov-stable", folder.resolve("cold"), "time.end_bondi_time=1");
        Cli.run("export", folder.resolve("cold"), "--to", "snewpy").refused("neutrinos.scheme = leakage");
    }

    /** GR1D's leakage joins the rates after it has summed over the energies, and from 30 ms on its shock falls behind. */
    @Test
    @Tag("validation")
    void s15RadiatesAndStallsAsInGr1d() {
        Map<String, Object> summary = Cli.summaryOf(
                RUN,
                folder,
                "eos.table=" + Tables.shared("hot/tables/LS220_249r_85t_27y.h5"),
                "star.profile=" + Tables.shared("hot/progenitors/s15s7b2.short"));
        Table series = Table.read(folder.resolve(ResultFolder.TIME_SERIES));
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(Runs.largest(series, "ec")).isLessThan(1e-3 * Cli.number(summary, "neutrino_energy"));
        assertThat(Cli.number(summary, "energy_nue_erg")).isCloseTo(8.83e51, withinPercentage(20));
        assertThat(Cli.number(summary, "energy_nux_erg")).isCloseTo(8.21e51, withinPercentage(20));
        assertThat(Cli.number(summary, "protoneutron_star_mass")).isCloseTo(1.421, withinPercentage(3));
        Map.of(10, 80.5, 20, 96.3, 30, 104.2)
                .forEach((time, radius) -> assertThat(afterBounce(series, summary, "shock_radius_km", time))
                        .isCloseTo(radius, withinPercentage(10)));
    }
}
