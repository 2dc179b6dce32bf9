package nullcone.analysis.convergence;

import static nullcone.testing.Claims.ERROR_BARS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.io.Json;
import nullcone.io.OwnFiles;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.verdict.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergenceStudyTest {
    private static final List<String> FIGURES = List.of(
            "u",
            "bondi_time",
            "bondi_mass",
            "central_density",
            "black_hole_mass",
            "radiated_energy",
            "bounce_time_ms",
            "bounce_density_g_cm3");

    @TempDir
    Path folder;

    private Cli converge(String line) {
        List<Object> words = new ArrayList<>(List.of("converge", "--out", folder, "--set", "output.figures=false"));
        words.addAll(List.of(line.split(" ")));
        return Cli.run(words.toArray());
    }

    private Map<String, Object> study() {
        return Json.read(folder.resolve("convergence.json"));
    }

    private Map<?, ?> quantities() {
        return (Map<?, ?>) study().get("quantities");
    }

    @Test
    void levelsThatAreResumedByHandBringItUpToDate() {
        converge("tov-stable --levels 2 --quantity u --quantity ec --set grid.nr=80 --set time.end_u=2")
                .succeeded();
        Cli.run("resume", folder.resolve("level-2"), "--set", "time.end_u=4").succeeded();
        assertThat(((Map<?, ?>) quantities().get("u")).get("values")).isEqualTo(List.of(2.0, 4.0));
        assertThat(study().get("warnings").toString())
                .contains("ec does not converge: its levels were run to different ends");
        Cli.run("resume", folder.resolve("level-1"), "--set", "time.end_u=4").succeeded();
        assertThat(((Map<?, ?>) quantities().get("u")).get("values")).isEqualTo(List.of(4.0, 4.0));
        assertThat(study().get("warnings").toString()).doesNotContain("different ends");
    }

    @Test
    void itFollowsTheBalancesAndTheHeadlines() {
        assertThat(converge("tov-collapse").succeeded().out()).containsPattern("verdict of the study +sound");
        assertThat(List.<Object>copyOf(quantities().keySet()))
                .containsExactly("u", "ec", "ec_plain", "black_hole_mass");
        Map<?, ?> hole = (Map<?, ?>) quantities().get("black_hole_mass");
        assertThat((List<?>) hole.get("values"))
                .hasSize(3)
                .last()
                .isEqualTo(Cli.summary(folder.resolve("level-3")).get("black_hole_mass"));
        assertThat(hole.get("converges")).isEqualTo(true);
        assertThat(Math.abs(Json.number(hole, "extrapolated") - 1.4369)).isLessThan(Json.number(hole, "error"));
    }

    /** Thresholds that are set do not shrink with the grid. */
    @Test
    void aFloorMakesTheStudyDoubtfulThoughEveryLevelIsSound() {
        String out = converge(
                        "tov-migration --quantity ec --quantity energy_of_repairs --set eos.kind=ideal-gas --set grid.nr=600 --set time.end_u=160 --set fluid.thin_density=1e-7")
                .succeeded()
                .out();
        assertThat(out).containsPattern("(?m)^ec .* does not converge$");
        assertThat(Json.objects(study(), "levels"))
                .allSatisfy(level -> assertThat(level.get("verdict")).isEqualTo("sound"));
        assertThat(study()).containsEntry("verdict", "doubtful").containsEntry("order", Double.NaN);
        assertThat(Verdict.warningsIn(study())).first().asString().startsWith("ec does not converge");
        assertThat(List.<Object>copyOf(quantities().keySet())).containsExactly("ec", "energy_of_repairs");
        Map<?, ?> ec = (Map<?, ?>) quantities().get("ec");
        assertThat(List.of(ec.get("converges"), ec.get("order"), ec.get("extrapolated"), ec.get("error")))
                .isEqualTo(List.of(false, Double.NaN, Double.NaN, Double.NaN));
        Cli.run("report", folder).succeeded();
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Verdict of the study: doubtful", "does not converge");
    }

    @Test
    void anUnknownQuantityIsRefusedWithTheChoices() {
        converge("shock-tube --quantity l1_dens").refused("--quantity is l1_dens", "l1_density");
    }

    @Test
    void aStudyWithoutErrorBarsStillGetsItsReport() throws IOException {
        converge("shock-tube --set grid.nx=200").succeeded();
        Map<String, Object> older = new LinkedHashMap<>(study());
        older.keySet().retainAll(List.of("quantity", "order", "levels"));
        Json.write(new OwnFiles(folder), "convergence.json", older);
        Cli.run("report", folder).succeeded();
        assertThat(folder.resolve("report.html")).content().contains("l1_density", "extrapolated", "data:image/png");
    }

    @Test
    void theErrorBarsCoverTheErrorsOfFourRuns() {
        checkCoverage(
                10,
                "dust-collapse 100 1 dust.radius=12 time.max_redshift=2",
                "tov-collapse 60 1 perturbation.velocity=-0.05 time.max_redshift=8",
                "tov-migration 64 1 time.end_u=40 perturbation.velocity=0.02",
                "dust-collapse 100 1 dust.radius=7 time.max_redshift=1.5");
    }

    @Test
    @Tag("validation")
    void andThoseOfManyKinds() {
        List<Double> widths = checkCoverage(
                20,
                "tov-collapse 150 1 star.central_density=6e-3 perturbation.velocity=-0.03 time.max_redshift=50",
                "dust-collapse 200 1 dust.radius=8 time.max_redshift=5",
                "tov-migration 120 1 time.end_u=180",
                "tov-migration 120 1 eos.kind=ideal-gas time.end_u=110 perturbation.velocity=0.03",
                "tov-stable 100 1 eos.name=sly star.mass=1.4 perturbation.velocity=0.03 time.end_bondi_time=0.3ms",
                "core-collapse 150 1 perturbation.velocity=0 eos.gamma1=1.28 time.end_bondi_time=33ms",
                "sms-collapse 100 1 star.mass=1e7 perturbation.velocity=-1e-3",
                "vacuum-wave 50 4 grid.equatorial_symmetry=true wave.amplitude=0.03 wave.angular_falloff=1 wave.radial_falloff=1",
                "star-wave 50 4 grid.equatorial_symmetry=true wave.amplitude=0.02 wave.angular_falloff=1 wave.radial_falloff=1");
        ERROR_BARS.row("Quantities that get an error bar", widths.size());
        ERROR_BARS.row(
                "Bars that cover the true error",
                widths.stream().filter(width -> width >= 1).count());
        ERROR_BARS.figure("Median of the bar over the true error", widths.get(widths.size() / 2), 2);
    }

    /** Each case is a run, its coarsest nr and ny, and its keys. The truth is a grid four times finer than its third level. */
    private List<Double> checkCoverage(int fewestPairs, String... cases) {
        List<Double> widths = new ArrayList<>();
        for (String line : cases) {
            StudyResults findings = new StudyResults(List.of(level(line, 1), level(line, 2), level(line, 4)), FIGURES);
            Map<String, Object> truth = level(line, 16);
            FIGURES.stream()
                    .filter(name -> Double.isFinite(findings.estimate(name).order()))
                    .forEach(name -> widths.add(findings.estimate(name).error()
                            / Math.abs(findings.values(name)[2] - Cli.number(truth, name))));
        }
        widths.sort(null);
        assertThat(Runs.measured("error bars", widths.size())).isGreaterThanOrEqualTo(fewestPairs);
        double covering = (double) widths.stream().filter(width -> width >= 1).count();
        assertThat(Runs.measured("share that cover the error", covering / widths.size()))
                .isGreaterThanOrEqualTo(0.9);
        assertThat(Runs.measured("median bar over the error", widths.get(widths.size() / 2)))
                .isLessThan(5);
        return widths;
    }

    private Map<String, Object> level(String line, int factor) {
        List<String> words = List.of(line.split(" "));
        int cells = factor * Integer.parseInt(words.get(1));
        int rays = words.get(2).equals("1") ? 1 : factor * Integer.parseInt(words.get(2));
        List<String> keys = new ArrayList<>(words.subList(3, words.size()));
        keys.addAll(List.of("grid.nr=" + cells, "grid.ny=" + rays, "output.figures=false"));
        Path run = folder.resolve(line.hashCode() + "-" + factor);
        Cli.runFile(words.get(0), run, keys.toArray(String[]::new));
        Map<String, Object> summary = new LinkedHashMap<>(Cli.summary(run));
        summary.put("cells", cells);
        return summary;
    }
}
