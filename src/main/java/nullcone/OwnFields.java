package nullcone;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nullcone.evolution.ConeParts;
import nullcone.gravity.SmoothField;
import nullcone.gravity.StressEnergy;
import nullcone.grid.FieldView;
import nullcone.grid.RadialIntegral;
import nullcone.matter.SmoothMatter;
import org.jspecify.annotations.Nullable;

/** The matter of a program on one grid. */
final class OwnFields extends SmoothMatter {
    final OwnMatter given;

    private final List<String> names;
    private final RadialIntegral integral;

    /** What a ray can read before the march, and after it. */
    private final Map<String, double[]> beforeMarch;

    private final Map<String, double[]> afterMarch;

    OwnFields(ConeParts cone, OwnMatter given) {
        super(cone, given.declarations());
        this.given = given;
        names = List.copyOf(given.fields().keySet());
        integral = RadialIntegral.convergent(grid.radial, false);
        Map<String, double[]> known = new LinkedHashMap<>();
        known.put("r", metric.r);
        known.put("f", metric.f);
        Map<String, double[]> marched = new LinkedHashMap<>();
        marched.put("beta", metric.beta);
        marched.put("beta_r", metric.betaR);
        marched.put("beta_y", metric.betaY);
        marched.put("gamma_y", metric.gammaY);
        marched.put("z", metric.z);
        marched.put("W", metric.reducedPotential);
        marched.put("V", metric.potential);
        marched.put("V_r", metric.potentialR);
        marched.put("U", metric.shift);
        for (int n = 0; n < names.size(); n++) {
            SmoothField each = smooth.get(n);
            List<double[]> arrays = List.of(each.values, each.byR, each.byY, each.byYY);
            for (int m = 0; m < arrays.size(); m++) {
                String name = names.get(n) + List.of("", "_r", "_y", "_yy").get(m);
                known.put(Names.checked(Names.checked(name, marched.keySet()), known.keySet()), arrays.get(m));
            }
        }
        marched.putAll(known);
        beforeMarch = known;
        afterMarch = marched;
    }

    @Override
    public String name() {
        return "the matter " + given.name();
    }

    @Override
    public List<FieldView> views() {
        return IntStream.range(0, names.size())
                .mapToObj(n -> FieldView.scalar(names.get(n), k -> smooth.get(n).values[k]))
                .toList();
    }

    @Override
    protected void addStress(int ray, StressEnergy sources) {
        given.equations().stress(new Ray(new OnRay(ray, sources)));
    }

    @Override
    protected double findRates(int ray) {
        OnRay cells = new OnRay(ray, null);
        double flux = given.equations().rates(new Ray(cells));
        if (!cells.lackRates.isEmpty()) {
            throw new IllegalArgumentException(name() + " gives no rate of " + String.join(", ", cells.lackRates)
                    + "; call setRate for every field");
        }
        return flux;
    }

    /** Translates between the cells of a {@link Ray} and the rows of the grid. It has sources only before the march. */
    final class OnRay {
        private final int ray;
        private final int first;
        private final @Nullable StressEnergy sources;
        private final Set<String> lackRates = new HashSet<>(names);

        private OnRay(int ray, @Nullable StressEnergy sources) {
            this.ray = ray;
            this.sources = sources;
            first = grid.row(ray) + FIRST;
        }

        double y() {
            return grid.angular.y[ray];
        }

        double[] get(String name) {
            Map<String, double[]> known = sources == null ? afterMarch : beforeMarch;
            double[] field = known.get(name);
            if (field == null) {
                throw Names.unknown("field", name, known.keySet());
            }
            double[] values = Arrays.copyOfRange(field, first, first + grid.radial.cells);
            if (name.equals("U")) {
                Arrays.setAll(values, i -> values[i] * grid.angular.sinSquared[ray]);
            }
            return values;
        }

        double[] integral(double[] integrand) {
            double[] in = grid.radial.newRow();
            double[] out = grid.radial.newRow();
            System.arraycopy(checked(integrand), 0, in, FIRST, grid.radial.cells);
            out[grid.radial.end] = integral.integrate(in, 0, out, 0);
            return Arrays.copyOfRange(out, FIRST, grid.radial.end + 1);
        }

        void addStress(Ray.Stress part, double[] values) {
            StressEnergy sum = sources;
            if (sum == null) {
                throw new IllegalArgumentException("addStress belongs in Matter.stress");
            }
            double[] field = switch (part) {
                case RADIAL -> sum.radialStress;
                case MOMENTUM -> sum.polarMomentum;
                case ENERGY -> sum.energy;
                case POLAR -> sum.polarStress;
            };
            for (int i = 0, cells = checked(values).length; i < cells; i++) {
                field[first + i] += values[i];
            }
        }

        void setRate(String name, double[] values) {
            if (sources != null) {
                throw new IllegalArgumentException("setRate belongs in Matter.rates");
            } else if (!names.contains(name)) {
                throw Names.unknown("evolved field", name, names);
            }
            System.arraycopy(checked(values), 0, smooth.get(names.indexOf(name)).centredRate, first, values.length);
            lackRates.remove(name);
        }

        private double[] checked(double[] values) {
            if (values.length != grid.radial.cells) {
                throw new IllegalArgumentException(
                        "a ray has " + grid.radial.cells + " cells, and this array has " + values.length + " values");
            }
            return values;
        }
    }
}
