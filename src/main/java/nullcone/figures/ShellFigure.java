package nullcone.figures;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nullcone.io.ResultFolder;
import nullcone.io.Table;

/** The spacetime diagram of a spherical run: mass shells against their proper time, crossed by light rays. */
public final class ShellFigure {
    private static final int RAYS = 12;

    private ShellFigure() {}

    public static void draw(Path folder) {
        Path file = folder.resolve(ResultFolder.SHELLS);
        if (!Files.exists(file)) {
            return;
        }
        Table table = Table.read(file);
        List<double[]> radii = columns(table, "radius_");
        List<double[]> times = columns(table, "proper_time_");
        double[] u = table.column("u");
        int last = u.length - 1;
        List<Panel> panels =
                new ArrayList<>(List.of(diagram("Mass shells and light rays", u, radii, times, 0, Double.NaN)));
        double innermost = radii.get(0)[last];
        if (innermost < radii.get(0)[0] / 30) {
            // The hole forms in a small part of the star, and of the time.
            int from = IntStream.range(0, last)
                    .filter(n -> radii.get(0)[n] < 8 * innermost)
                    .findFirst()
                    .orElse(0);
            panels.add(diagram("The last stage", u, radii, times, from, 25 * innermost));
        }
        Figure.save(folder, "shells", panels.toArray(Panel[]::new));
    }

    private static Plot diagram(
            String title, double[] u, List<double[]> radii, List<double[]> times, int from, double widest) {
        double span = u[u.length - 1] - u[from];
        Axis clock = Axis.linear("proper time [M☉]")
                .from(u[from], Double.isNaN(widest) ? Double.NaN : u[from] + span + 2 * widest);
        Plot plot = new Plot(title, Axis.linear("r [M☉]").from(0, widest), clock)
                .line("mass shells", radii.get(0), times.get(0));
        for (int shell = 1; shell < radii.size(); shell++) {
            plot.sibling(radii.get(shell), times.get(shell));
        }
        for (int ray = 0; ray <= RAYS; ray++) {
            double leaves = u[from] + span * ray / RAYS;
            int row = IntStream.range(from, u.length)
                    .filter(n -> u[n] >= leaves)
                    .findFirst()
                    .orElse(u.length - 1);
            double[] r = DoubleStream.concat(DoubleStream.of(0), radii.stream().mapToDouble(shell -> shell[row]))
                    .toArray();
            double[] tau = DoubleStream.concat(
                            DoubleStream.of(u[row]), times.stream().mapToDouble(shell -> shell[row]))
                    .toArray();
            plot.reference(ray == 0 ? "outgoing light rays" : "", r, tau);
        }
        return plot;
    }

    private static List<double[]> columns(Table table, String prefix) {
        return table.names().stream()
                .filter(name -> name.startsWith(prefix))
                .map(table::column)
                .toList();
    }
}
