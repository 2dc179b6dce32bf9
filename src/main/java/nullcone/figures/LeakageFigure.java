package nullcone.figures;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.neutrinos.Species;

/** The luminosities and mean energies of the three kinds of neutrino, and with rays how they depend on the direction. */
final class LeakageFigure {
    private static final List<String> NAMES =
            List.of("electron neutrinos", "electron antineutrinos", "the four heavy kinds");

    /** A mean energy is shown while its kind has this share of its peak. */
    private static final double FAINTEST = 1e-3;

    private static final int MOST_DIRECTIONS = 5;

    private LeakageFigure() {}

    static void draw(RunView run) {
        Table series = run.series;
        if (!series.has(Species.luminosityColumn(Species.ELECTRON))) {
            return;
        }
        RunView.Clock clock = run.clock();
        double[] time = clock.of(run.times);
        Plot light = new Plot("Neutrino luminosity at scri+", clock.axis(), Axis.linear("L [erg/s]"));
        Plot energies = new Plot("Mean energy at scri+", clock.axis(), Axis.linear("E [MeV]"));
        for (int kind = 0; kind < Species.COUNT; kind++) {
            double[] luminosity = series.column(Species.luminosityColumn(kind));
            double[] energy = series.column(Species.energyColumn(kind));
            double least = FAINTEST * Arrays.stream(luminosity).max().orElse(0);
            light.line(NAMES.get(kind), time, luminosity);
            energies.line(
                    NAMES.get(kind),
                    time,
                    IntStream.range(0, time.length)
                            .mapToDouble(n -> luminosity[n] > least ? energy[n] : Double.NaN)
                            .toArray());
        }
        List<Panel> panels = new ArrayList<>(List.of(light, energies));
        if (Files.exists(run.file(ResultFolder.NEUTRINOS))) {
            panels.add(byDirection(Table.readForFigure(run.file(ResultFolder.NEUTRINOS)), clock));
        }
        run.gallery.save("neutrinos", panels.toArray(Panel[]::new));
    }

    private static Plot byDirection(Table log, RunView.Clock clock) {
        Plot plot = new Plot("All kinds, by direction", clock.axis(), Axis.linear("4π dL/dΩ [erg/s]"));
        int rays = (int) log.names().stream()
                .filter(name -> name.startsWith("cos_theta_"))
                .count();
        IntStream.range(0, MOST_DIRECTIONS)
                .map(n -> n * (rays - 1) / (MOST_DIRECTIONS - 1))
                .distinct()
                .forEach(j -> {
                    double angle = Math.toDegrees(Math.acos(log.column("cos_theta_" + j)[0]));
                    double[] all = IntStream.range(0, log.rows())
                            .mapToDouble(n -> IntStream.range(0, Species.COUNT)
                                    .mapToDouble(kind -> log.column(Species.luminosityColumn(kind) + "_" + j)[n])
                                    .sum())
                            .toArray();
                    plot.line(String.format(Locale.ROOT, "θ = %.0f°", angle), clock.of(log.column("time_" + j)), all);
                });
        return plot;
    }
}
