package examples;

import java.nio.file.Path;
import java.util.Map;
import nullcone.Parcel;
import nullcone.Simulation;

/** Heats the core of a star for a while, and pushes the star outwards. The Bondi mass grows by what both put in. */
public final class HeatAndPush {
    private HeatAndPush() {}

    private static double pulse(Parcel parcel) {
        return Math.exp(-Math.pow((parcel.u() - 20) / 8, 2));
    }

    public static void main(String[] args) {
        Map<String, Object> summary = new Simulation()
                .set("eos.K", 100)
                .set("eos.gamma", 2)
                .set("star.central_density", 1.28e-3)
                .set("time.end_u", 50)
                .set("output.figures", false)
                .heat(parcel -> 1e-3 * pulse(parcel) * parcel.density() * Math.exp(-parcel.r() * parcel.r() / 16))
                .force(parcel -> 1e-4 * pulse(parcel) * parcel.density() * parcel.r(), parcel -> 0)
                .run(Path.of("output/heat"));
        System.out.println("energy given = " + summary.get("source_energy"));
        System.out.println("ec = " + summary.get("ec"));
    }
}
