package nullcone.initial.rotating;

/** The matter of a star on a mesh, in one guess at its metric. Lengths are in units of R_e. */
final class MatterOnMesh {
    /** U at each point within the sphere R = R_e, and the matter there. */
    final double[][] speed;

    final StarMatter.Sample[][] matter;

    private final Mesh mesh;
    private final Potentials metric;
    private final double[][] arms;

    /** The masses, the angular momentum, and T. */
    record Totals(double mass, double restMass, double properMass, double angularMomentum, double kineticEnergy) {}

    /** H comes from the first integral, unless a first guess gives it. */
    MatterOnMesh(Potentials metric, RotationLaw flow, StarMatter stuff, double[][] guessedLevels) {
        this.metric = metric;
        mesh = metric.mesh;
        speed = new double[mesh.rays][mesh.equator + 2];
        matter = new StarMatter.Sample[mesh.rays][mesh.equator + 1];
        double[] found = new double[mesh.equator + 2];
        arms = mesh.newField();
        for (int j = 0; j < mesh.rays; j++) {
            double sine = Math.sqrt(1 - mesh.y[j] * mesh.y[j]);
            for (int i = 0; i < mesh.intervals; i++) {
                arms[j][i] = Math.exp(metric.area[j][i] - 2 * metric.lapse[j][i]) * mesh.radius(i) * sine;
            }
            for (int i = 0; i < found.length; i++) {
                speed[j][i] = flow.speed(arm(j, i), metric.dragging[j][i]);
                found[i] = flow.level(metric.lapse[j][i], arm(j, i), speed[j][i]);
            }
            double[] level = guessedLevels.length > 0 ? guessedLevels[j] : found;
            matter[j][0] = stuff.at(level[0]);
            for (int i = 1; i <= mesh.equator; i++) {
                matter[j][i] = stuff.inCell(level[i], (level[i - 1] + level[i]) / 2, (level[i] + level[i + 1]) / 2);
            }
        }
    }

    /** L = e^{b−ν} R sin ϑ. */
    double arm(int j, int i) {
        return arms[j][i];
    }

    /** For a star whose equator has that coordinate radius. The mass is Komar's. */
    Totals totals(double size) {
        double mass = 0;
        double restMass = 0;
        double properMass = 0;
        double angularMomentum = 0;
        double kineticEnergy = 0;
        for (int j = 0; j < mesh.rays; j++) {
            for (int i = 1; i <= mesh.equator; i++) {
                StarMatter.Sample here = matter[j][i];
                double u = speed[j][i];
                double lapse = Math.exp(metric.lapse[j][i]);
                double b = metric.area[j][i] - metric.lapse[j][i];
                double shell = Math.pow(mesh.radius(i) / (1 - mesh.s(i)), 2) / mesh.intervals;
                double volume = 4 * Math.PI * mesh.weight[j] * shell * Math.exp(3 * b + 2 * metric.distortion[j][i]);
                double inertia = here.inertia() / (1 - u * u);
                double spin = volume * inertia * u * lapse * arm(j, i);
                mass += volume * lapse * (inertia * (1 + u * u) + 2 * here.pressure())
                        + 2 * metric.dragging[j][i] * spin;
                restMass += volume * here.density() / Math.sqrt(1 - u * u);
                properMass += volume * (here.inertia() - here.pressure()) / Math.sqrt(1 - u * u);
                angularMomentum += spin;
                kineticEnergy += spin * (metric.dragging[j][i] + u / arm(j, i)) / 2;
            }
        }
        double cube = size * size * size;
        return new Totals(
                cube * mass, cube * restMass, cube * properMass, cube * size * angularMomentum, cube * kineticEnergy);
    }
}
