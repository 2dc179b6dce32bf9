package nullcone.analysis.speed;

import java.util.List;
import nullcone.config.Settings;

/**
 * A run that is timed.
 *
 * @param keys its settings, as for --set
 */
public record Workload(String name, int threads, List<String> keys) {
    private static final String STAR = "eos.K=100 eos.gamma=2 star.central_density=1.28e-3 ";
    private static final String BALL = STAR + "time.end_u=1e9 grid.outer_radius=12 ";
    private static final String STRUCK_STAR = STAR + "time.end_u=1e9 wave.amplitude=0.05 ";

    /** Matter spreads as time goes on, and a finer grid gets less far. These start again early, and so have the same share of it. */
    private static final String JUST_STRUCK = STAR + "time.end_u=1 wave.amplitude=0.05 grid.ny=32 ";

    private static final String PPM = "fluid.reconstruction=ppm fluid.riemann_solver=hlle ";
    private static final String BLAST_WAVE =
            "left.density=1 left.pressure=1000 right.density=1 right.pressure=0.01 time.end_t=0.35 ";
    private static final String SUPERMASSIVE_STAR =
            "eos.kind=stellar-plasma star.mass=5e5 perturbation.velocity=-1e-4 time.end_u=2e11 grid.nr=800 ";

    /** The cases that stand beside other codes. */
    public static List<Workload> standard() {
        return List.of(
                of("spherical", 1, BALL),
                of("axisymmetric", 1, STRUCK_STAR + "grid.ny=32"),
                of("shock_tube", 1, BLAST_WAVE + PPM));
    }

    /** Cases that differ from a standard one, or from each other, in one respect. */
    public static List<Workload> scaling() {
        return List.of(
                of("spherical_ppm", 1, BALL + PPM),
                of("spherical_nr4000", 1, BALL + "grid.nr=4000"),
                of("ideal_gas_nr800", 1, STAR + "time.end_u=1e9 grid.nr=800"),
                of("tabulated_nr800", 1, SUPERMASSIVE_STAR + "cooling.neutrinos=false"),
                of("tabulated_cooling_nr800", 1, SUPERMASSIVE_STAR),
                of("axisymmetric_ny16", 1, STRUCK_STAR + "grid.ny=16"),
                of("axisymmetric_ny64", 1, STRUCK_STAR + "grid.ny=64"),
                of("axisymmetric_ny128", 1, STRUCK_STAR + "grid.ny=128"),
                of("axisymmetric_nr4000", 1, JUST_STRUCK + "grid.nr=4000"),
                of("axisymmetric_nr400", 1, JUST_STRUCK + "grid.nr=400"),
                of("axisymmetric_nr800", 1, JUST_STRUCK + "grid.nr=800"),
                of("two_threads_nr800", 2, JUST_STRUCK + "grid.nr=800"),
                of("with_twist", 1, STRUCK_STAR + "grid.ny=32 star.axis_ratio=0.9"),
                of("equatorial", 1, STRUCK_STAR + "grid.ny=32 grid.equatorial_symmetry=true"));
    }

    private static Workload of(String name, int threads, String keys) {
        return new Workload(name, threads, List.of(keys.strip().split(" ")));
    }

    Settings settings() {
        return new Settings(name).overriddenBy(keys);
    }
}
