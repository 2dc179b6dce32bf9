package nullcone.io.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the lines above the rows say of the columns. */
public final class Header<M extends Meaning> {
    /** A word that belongs to the next: the energy of "energy density", or the log of "log p". */
    private static final String LEADING_WORD =
            "(?i)\\b(total|baryon|baryonic|number|rest|rest-mass|specific|internal|log|log10|ln|chemical|sound|speed of|enclosed|radial|angular|electron(?= frac)|(?:energy|mass)(?= dens| per))\\s(?=\\S)";

    private static final String OUTSIDE_BRACKETS = "(?![^\\[(]{0,80}[\\])])";
    private static final String INDEX = "(?i)zones?|grid|index|i|k|cell|shell";
    private static final int MOST_LINES = 200;

    /** A model with the abundances of a large network has this long a header. */
    private static final int LONGEST_LINE = 100_000;

    /** One for each column, or none if no line names enough of them. */
    public final List<Label<M>> labels;

    private final Vocabulary<M> vocabulary;
    private final List<String> lines;

    public Header(ColumnText text, Vocabulary<M> vocabulary) {
        this.vocabulary = vocabulary;
        lines = text.heading().stream()
                .skip(Math.max(0, text.heading().size() - MOST_LINES))
                .map(Line::words)
                .filter(words -> !words.isBlank() && words.length() < LONGEST_LINE)
                .toList();
        labels = find(text.width(), ColumnText.isIndex(text.column(0)));
    }

    /** Whether the unit is named anywhere, as in a line "all in km^-2". */
    public boolean mentions(Unit unit) {
        return lines.stream()
                .anyMatch(line -> Arrays.stream(line.split("[\\s,;:\\[\\]()]+", -1))
                        .anyMatch(word -> !Unit.named(word.replaceFirst("\\.$", ""), List.of(unit))
                                .isEmpty()));
    }

    private List<Label<M>> find(int width, boolean startsWithIndex) {
        for (int n = lines.size() - 1; n >= 0; n--) {
            for (List<String> words :
                    splittings(lines.get(n).replaceFirst("(?i)^(columns?|variables|format)\\s*[:=]\\s*", ""))) {
                boolean lacksIndex = startsWithIndex
                        && words.size() == width - 1
                        && !words.isEmpty()
                        && !words.get(0).matches(INDEX);
                if (words.size() != width && !lacksIndex) {
                    continue;
                }
                List<Label<M>> found =
                        words.stream().map(word -> Label.of(word, vocabulary)).toList();
                found = new ArrayList<>(n + 1 < lines.size() ? withUnits(found, lines.get(n + 1)) : found);
                if (lacksIndex) {
                    found.add(0, Label.none());
                }
                // A name that was split in two can make up for an index that has none, and shift all the others.
                if (vocabulary.suffice().test(found)
                        && (!startsWithIndex
                                || width == 2
                                || found.get(0).roles().isEmpty())) {
                    return found;
                }
            }
        }
        return oneToALine(width);
    }

    /** A second line may hold the units. If it has none for the first column or the last ones, every unit must fit its name. */
    private List<Label<M>> withUnits(List<Label<M>> names, String line) {
        List<Unit> known =
                vocabulary.all().stream().flatMap(role -> role.units().stream()).toList();
        for (List<String> words : splittings(line.replaceFirst("(?i)^units?:?\\s", "- "))) {
            List<String> units = words.stream()
                    .map(word -> word.replaceAll("^[\\[(]|[\\])]$", ""))
                    .toList();
            boolean hasUnits = units.stream()
                    .anyMatch(word ->
                            word.length() > 1 && !Unit.named(word, known).isEmpty());
            for (int shift : new int[] {0, 1, -1}) {
                List<Label<M>> found = hasUnits ? withUnits(names, units, shift) : names;
                if (hasUnits
                        && (units.size() == names.size()
                                || found.stream()
                                        .allMatch(label -> label.roles().isEmpty()
                                                || !label.choices(0).isEmpty()))) {
                    return found;
                }
            }
        }
        return names;
    }

    private List<Label<M>> withUnits(List<Label<M>> names, List<String> units, int shift) {
        return IntStream.range(0, names.size())
                .mapToObj(n -> n >= shift
                                && n - shift < units.size()
                                && names.get(n).unit().isEmpty()
                        ? Label.of(names.get(n).text() + " [" + units.get(n - shift) + "]", vocabulary)
                        : names.get(n))
                .toList();
    }

    /** As in "column 2: pressure [MeV/fm3]". */
    private List<Label<M>> oneToALine(int width) {
        List<Label<M>> found = new ArrayList<>(Collections.nCopies(width, Label.none()));
        for (String line : lines) {
            Matcher numbered = Label.NUMBERED.matcher(line);
            int column = numbered.matches() ? Integer.parseInt(numbered.group(1)) - 1 : -1;
            if (column >= 0 && column < width) {
                found.set(column, Label.of(numbered.group(2), vocabulary));
            }
        }
        return vocabulary.suffice().test(found) ? found : List.of();
    }

    /** At commas, at wide gaps, and at every space that does not lie within a name or before its unit. */
    private static List<List<String>> splittings(String line) {
        String beforeUnit = "\\s++(?=\\[(?!\\d+\\])|\\((?!\\d+\\)))";
        return Stream.of(
                        line.split("[,;|]" + OUTSIDE_BRACKETS, -1),
                        line.split("(\\s*\t\\s*|\\s{2,})" + OUTSIDE_BRACKETS, -1),
                        line.replaceAll(LEADING_WORD, "$1_")
                                .replaceAll(beforeUnit, "")
                                .split("[\\s,;|]+" + OUTSIDE_BRACKETS, -1),
                        line.replaceAll(beforeUnit, "").split("\\s+" + OUTSIDE_BRACKETS, -1),
                        line.split("\\s+" + OUTSIDE_BRACKETS, -1))
                .map(words -> Arrays.stream(words)
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .toList())
                .toList();
    }
}
