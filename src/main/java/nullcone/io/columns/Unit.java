package nullcone.io.columns;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.numerics.UnitNames;

/**
 * A unit of a column.
 *
 * @param size in the units that the reader works in
 * @param spellings a pattern for its other names, as {@link UnitNames#plain} leaves them
 */
public record Unit(String name, double size, String spellings) {
    /** A factor before the unit, as in 10^14 g/cm3 or 1e33 dyn/cm2. */
    private static final Pattern FACTOR =
            Pattern.compile("(?:10(?:\\^|\\*\\*)\\{?|1(?:\\.0*)?[eE])([-+]?\\d{1,2})\\}?[ *x×]*(.+)");

    /** Those among the choices that a text can mean. A word such as cgs fits several. */
    public static List<Unit> named(String text, List<Unit> choices) {
        Matcher factor = FACTOR.matcher(text.strip());
        if (factor.matches()) {
            int power = Integer.parseInt(factor.group(1));
            return named(factor.group(2), choices).stream()
                    .map(unit -> new Unit("1e" + power + " " + unit.name, unit.size * Math.pow(10, power), ""))
                    .toList();
        }
        String plain = UnitNames.plain(text);
        return choices.stream()
                .filter(unit ->
                        !plain.isEmpty() && (plain.equals(UnitNames.plain(unit.name)) || plain.matches(unit.spellings)))
                .toList();
    }
}
