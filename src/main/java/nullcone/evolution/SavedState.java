package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.Map;
import java.util.TreeMap;
import nullcone.error.InputException;
import nullcone.grid.Grid;

/**
 * Named arrays from which a run goes on with the same bits. A field is stored without its padding, so
 * the layout in memory can change without changing the files.
 */
public record SavedState(Map<String, double[]> arrays) {
    public SavedState() {
        this(new TreeMap<>());
    }

    /** Whether it holds a cone. A run starts from a state that does not. */
    public boolean isUnderWay() {
        return has("u");
    }

    public boolean has(String name) {
        return arrays.containsKey(name);
    }

    public void put(String name, double... values) {
        arrays.put(name, values.clone());
    }

    public double number(String name) {
        return array(name, 1)[0];
    }

    public void copyTo(String name, double[] target) {
        System.arraycopy(array(name, target.length), 0, target, 0, target.length);
    }

    /** Keeps the cells of each ray, and the one beyond them, where a finite grid has its sink. */
    public void putField(String name, Grid grid, double[] field) {
        int length = grid.radial.cells + 1;
        double[] packed = new double[grid.rays * length];
        for (int j = 0; j < grid.rays; j++) {
            System.arraycopy(field, grid.row(j) + FIRST, packed, j * length, length);
        }
        arrays.put(name, packed);
    }

    public void copyToField(String name, Grid grid, double[] field) {
        int length = grid.radial.cells + 1;
        double[] packed = array(name, grid.rays * length);
        for (int j = 0; j < grid.rays; j++) {
            System.arraycopy(packed, j * length, field, grid.row(j) + FIRST, length);
        }
    }

    private double[] array(String name, int length) {
        double[] values = arrays.get(name);
        if (values == null || values.length != length) {
            throw new InputException("the checkpoint's " + name + " does not fit the run's settings");
        }
        return values;
    }
}
