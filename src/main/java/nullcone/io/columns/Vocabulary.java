package nullcone.io.columns;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The names of the columns in one kind of file.
 *
 * @param named all that a name in a header can stand for
 * @param suffice whether a line with these labels is the header
 * @param example a list of columns, for messages
 */
public record Vocabulary<M extends Meaning>(
        List<M> all, Function<String, Set<M>> named, Predicate<List<Label<M>>> suffice, String example) {
    /** A name in small letters and digits, without TeX's fonts, and with no mark but the slash. */
    public static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\\\(rm|mathrm|text)|[^\\p{L}\\d/]", "");
    }
}
