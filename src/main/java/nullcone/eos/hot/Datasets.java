package nullcone.eos.hot;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nullcone.error.InputException;

/**
 * The arrays in one group of an HDF5 table, whatever their type of number.
 *
 * @param format names the kind of table in a message
 */
record Datasets(Path path, Group group, String format) {
    boolean has(String name) {
        return group.getChild(name) != null;
    }

    /** The group of that name, or this one if there is none. */
    Datasets within(String name) {
        return group.getChild(name) instanceof Group inner ? new Datasets(path, inner, format) : this;
    }

    Dataset get(String name) {
        if (group.getChild(name) instanceof Dataset found) {
            return found;
        }
        throw new InputException(
                path + ": it has no dataset " + name + ", so it is not a hot table in the format of " + format);
    }

    double scalar(String name) {
        double[] found = get(name).getSize() == 1 ? numbers(name) : new double[0];
        if (found.length != 1 || !Double.isFinite(found[0])) {
            throw new InputException(path + ": " + name + " must be one finite number");
        }
        return found[0];
    }

    double[] numbers(String name) {
        return flat(get(name).getDataFlat());
    }

    /** An array that must have the shape of those axes. */
    double[] numbers(String name, String axes, int... shape) {
        if (!Arrays.equals(shape, get(name).getDimensions())) {
            throw new InputException(path + ": " + name + " has the shape "
                    + Arrays.toString(get(name).getDimensions()) + ", and " + axes + " ask for "
                    + Arrays.toString(shape));
        }
        return numbers(name);
    }

    /** The numbers of an array of any rank, in their order. */
    static double[] flat(Object array) {
        if (array instanceof double[] doubles) {
            return doubles;
        } else if (array instanceof Object[] rows) {
            return Arrays.stream(rows)
                    .flatMapToDouble(row -> row instanceof Number number
                            ? DoubleStream.of(number.doubleValue())
                            : Arrays.stream(flat(row)))
                    .toArray();
        }
        return IntStream.range(0, Array.getLength(array))
                .mapToDouble(n -> Array.getDouble(array, n))
                .toArray();
    }
}
