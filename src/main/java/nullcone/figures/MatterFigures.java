package nullcone.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.config.MatterKind;
import nullcone.io.Snapshot;

/** The plain figure of the columns and fields that the kinds of matter ask to have drawn. */
final class MatterFigures {
    private static final int MOST_PROFILES = 5;
    private static final double FAINT = 0.01;

    private MatterFigures() {}

    static void draw(RunView run) {
        RunView.Clock clock = run.clock();
        List<Path> files = Snapshot.list(run.gallery.folder());
        List<Panel> panels = new ArrayList<>();
        List<MatterKind.Drawn> wanted =
                MatterKind.ALL.stream().flatMap(kind -> kind.drawn().stream()).toList();
        wanted.stream()
                .filter(drawn -> run.series.has(drawn.name()))
                .forEach(drawn -> panels.add(new Plot(drawn.title(), clock.axis(), Axis.linear(drawn.label()))
                        .line("", clock.of(run.times), run.series.column(drawn.name()))));
        if (panels.isEmpty()) {
            return;
        }
        List<Snapshot> cones =
                SnapshotFigures.spread(files, MOST_PROFILES).map(Snapshot::read).toList();
        wanted.stream()
                .filter(drawn -> !cones.isEmpty() && cones.get(0).fields().containsKey(drawn.name()))
                .forEach(drawn -> panels.add(field(run, cones, drawn)));
        run.gallery.save("matter", panels.toArray(Panel[]::new));
    }

    /** Out to where the field on the first cone has died away, within the half of the cells or more that are not too wide. */
    private static double extent(Snapshot first, String name) {
        double[] r = first.vector("r");
        double[] values = Arrays.stream(first.field(name)[0]).map(Math::abs).toArray();
        double peak = Arrays.stream(values).max().orElse(0);
        return r[
                IntStream.range(r.length / 2, r.length * 9 / 10)
                        .filter(i -> values[i] > FAINT * peak)
                        .max()
                        .orElse(r.length / 2)];
    }

    /** With rays the last cone as a map, and else several as curves. */
    private static Panel field(RunView run, List<Snapshot> cones, MatterKind.Drawn drawn) {
        Snapshot last = cones.get(cones.size() - 1);
        double extent = extent(cones.get(0), drawn.name());
        if (last.vector("y").length > 1) {
            return new MeridionalPlane(last, run.length, extent)
                    .map(drawn.title() + ", " + run.name(last), drawn.label(), last.field(drawn.name()));
        }
        Plot plot = new Plot(drawn.title(), Axis.linear(run.length.label("r")), Axis.linear(drawn.label()));
        for (Snapshot cone : cones) {
            plot.line(
                    run.name(cone),
                    run.length.of(Arrays.stream(cone.vector("r"))
                            .filter(r -> r <= extent)
                            .toArray()),
                    cone.field(drawn.name())[0]);
        }
        return plot;
    }
}
