package nullcone;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nullcone.evolution.Evolution;
import nullcone.grid.FieldView;
import nullcone.grid.Grid;
import org.jspecify.annotations.Nullable;

/** One light cone of a run. It is valid only during the call that receives it, but the arrays that it returns are copies. */
public final class Cone {
    private final Evolution evolution;
    private final Grid grid;
    private final Supplier<Map<String, Double>> source;
    private @Nullable Map<String, Double> row;

    Cone(Evolution evolution, Supplier<Map<String, Double>> source) {
        this.evolution = evolution;
        this.source = source;
        grid = evolution.system().grid;
    }

    /** {@return the proper time of the centre at the cone's vertex} */
    public double u() {
        return evolution.u();
    }

    /** {@return the areal radius of each cell of a ray} A regrid changes these. */
    public double[] radii() {
        return Arrays.copyOfRange(grid.radial.radius, FIRST, grid.radial.end);
    }

    /** {@return the radial width of each cell} */
    public double[] widths() {
        return Arrays.copyOfRange(grid.radial.width, FIRST, grid.radial.end);
    }

    /** {@return y = −cos θ of each ray, on the whole sphere} */
    public double[] directions() {
        return grid.angular.y.clone();
    }

    /** {@return the weight of each ray in an integral over y} They add up to 2. */
    public double[] weights() {
        return grid.angular.weight.clone();
    }

    /**
     * Reads a field.
     *
     * @param name that of a dataset of shape [ny, nr] in a snapshot, such as {@code density} or {@code beta}
     * @return its values as [ray][cell]
     * @throws IllegalArgumentException if this run has no such field
     */
    public double[][] field(String name) {
        List<FieldView> views = evolution.system().views();
        return grid.sample(views.stream()
                .filter(view -> view.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "field", name, views.stream().map(FieldView::name).toList())));
    }

    /**
     * Reads the time series. A column of your own sees those that were added before it.
     *
     * @param name that of a column, such as {@code bondi_mass}
     * @return its value on this cone, which is NaN if the grid cannot give it
     * @throws IllegalArgumentException if this run has no such column
     */
    public double column(String name) {
        Map<String, Double> known = row == null ? source.get() : row;
        row = known;
        Double value = known.get(name);
        if (value == null) {
            throw Names.unknown("column", name, known.keySet());
        }
        return value;
    }
}
