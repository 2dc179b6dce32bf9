package examples;

import java.nio.file.Path;
import java.util.Map;
import nullcone.Simulation;

/** Stops a collapsing star when its central density has grown by 10 %, and then goes on to 20 %. */
public final class StopAndResume {
    private static final double DENSITY = 8e-3;

    private StopAndResume() {}

    private static Simulation collapseUntil(double growth) {
        return new Simulation()
                .set("eos.K", 100)
                .set("eos.gamma", 2)
                .set("star.central_density", DENSITY)
                .set("perturbation.velocity", -0.01)
                .set("grid.scale", 7)
                .set("time.end_u", 100)
                .set("output.figures", false)
                .stopWhen(cone -> cone.column("central_density") > growth * DENSITY);
    }

    public static void main(String[] args) {
        Path folder = Path.of("output/stop");
        Map<String, Object> first = collapseUntil(1.1).run(folder);
        System.out.println("first growth = " + first.get("central_density_growth"));

        // This could as well be another process, on another day.
        Map<String, Object> second = collapseUntil(1.2).resume(folder);
        System.out.println("second growth = " + second.get("central_density_growth"));
    }
}
