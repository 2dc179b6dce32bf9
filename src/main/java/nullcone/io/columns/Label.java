package nullcone.io.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nullcone.error.InputException;

/**
 * What a header or a list says of one column.
 *
 * @param roles all that its name can stand for
 * @param unit empty if it gives none
 */
public record Label<M extends Meaning>(String text, Set<M> roles, String unit, Scale scale) {
    static final Pattern NUMBERED = Pattern.compile(
            "(?i)(?:col(?:umn)?\\.?\\s*)?[\\[(]?(\\d{1,3})(?:[\\])]\\s*[:=]?|\\s*[:=)]|\\.\\s)\\s*(.+)");

    private static final Pattern BRACKETS = Pattern.compile("\\[[^\\]]*\\]|\\([^)]*\\)");
    private static final Pattern LOG = Pattern.compile("(?i)(log_?10|log|lg|ln)[-_ ]*(?:\\((.+?)\\)(.*)|(.+))");
    private static final Pattern GAP = Pattern.compile("\\s+in\\s+|[_/:\\s]");

    public static <M extends Meaning> Label<M> none() {
        return new Label<>("", Set.of(), "", Scale.LINEAR);
    }

    /** Every way to read the column that this allows. */
    public List<Column<M>> choices(int index) {
        return roles.stream()
                .flatMap(role -> (unit.isEmpty() ? role.units() : Unit.named(unit, role.units()))
                        .stream().map(each -> new Column<>(index, role, each, scale)))
                .toList();
    }

    /** From a heading such as "log10(p) [Pa]", "p_MeV_fm3" or "M(r)/Msun". */
    public static <M extends Meaning> Label<M> of(String text, Vocabulary<M> vocabulary) {
        Matcher numbered = NUMBERED.matcher(text);
        String rest = (numbered.matches() ? numbered.group(2) : text)
                .replaceAll("\\$|(?<=[mM])\\(<?r\\)", "")
                .strip();
        Matcher log = LOG.matcher(rest);
        Scale scale = !log.matches() ? Scale.LINEAR : log.group(1).equalsIgnoreCase("ln") ? Scale.LN : Scale.LOG10;
        if (scale != Scale.LINEAR) {
            rest = log.group(4) != null ? log.group(4) : log.group(2) + log.group(3);
        }
        MatchResult bracket = BRACKETS.matcher(rest)
                .results()
                .reduce((first, second) -> second)
                .orElse(null);
        if (bracket != null) {
            String name = BRACKETS.matcher(rest.substring(0, bracket.start())).replaceAll("");
            return new Label<>(
                    text,
                    roles(name, vocabulary),
                    rest.substring(bracket.start() + 1, bracket.end() - 1).strip(),
                    scale);
        }
        if (vocabulary.named().apply(rest).isEmpty()) {
            for (MatchResult gap : GAP.matcher(rest).results().toList()) {
                Label<M> label = new Label<>(
                        text, roles(rest.substring(0, gap.start()), vocabulary), rest.substring(gap.end()), scale);
                if (!label.unit.isEmpty() && !label.choices(0).isEmpty()) {
                    return label;
                }
            }
        }
        return new Label<>(text, roles(rest, vocabulary), "", scale);
    }

    /** A name may be followed by its symbol, as in "pressure P". */
    private static <M extends Meaning> Set<M> roles(String name, Vocabulary<M> vocabulary) {
        Set<M> roles = vocabulary.named().apply(name);
        return roles.isEmpty()
                ? vocabulary.named().apply(name.strip().replaceFirst("(?<=\\p{L}{5}),?\\s+\\S{1,7}$", ""))
                : roles;
    }

    /** From a user's list: the columns in their order, with commas between them, each as name:unit or as a dash. */
    public static <M extends Meaning> List<Label<M>> listed(String list, ColumnText text, Vocabulary<M> vocabulary) {
        String[] words = list.split(",", -1);
        if (words.length > text.width()) {
            throw wrongList(text, vocabulary, "names " + words.length + " columns, and the file has " + text.width());
        }
        List<Label<M>> labels = new ArrayList<>(Collections.nCopies(text.width(), none()));
        Set<Set<M>> seen = new HashSet<>();
        for (int n = 0; n < words.length; n++) {
            if (!words[n].strip().matches("[-_]?")) {
                labels.set(n, ofList(words[n].strip(), text, vocabulary));
                if (!seen.add(labels.get(n).roles)) {
                    throw wrongList(
                            text,
                            vocabulary,
                            "names " + labels.get(n).roles.iterator().next().symbol() + " twice");
                }
            }
        }
        return labels;
    }

    private static <M extends Meaning> Label<M> ofList(String word, ColumnText text, Vocabulary<M> vocabulary) {
        String[] parts = word.split(":", 2);
        String name = parts[0].strip().toLowerCase(Locale.ROOT);
        Scale scale = Arrays.stream(Scale.values())
                .filter(each -> name.startsWith(each.prefix))
                .reduce(Scale.LINEAR, (first, second) -> second);
        String symbol = name.substring(scale.prefix.length());
        Set<M> others = vocabulary.named().apply(symbol);
        M role = vocabulary.all().stream()
                .filter(each -> each.symbol().equalsIgnoreCase(symbol))
                .findFirst()
                .or(() -> others.stream().findFirst().filter(only -> others.size() == 1))
                .orElseThrow(() -> wrongList(
                        text,
                        vocabulary,
                        "has \"" + word + "\", but the names are "
                                + vocabulary.all().stream().map(Meaning::symbol).collect(Collectors.joining(", "))
                                + ", and - skips a column"));
        Label<M> label = new Label<>(word, Set.of(role), parts.length > 1 ? parts[1].strip() : "", scale);
        if (label.choices(0).isEmpty()) {
            throw wrongList(text, vocabulary, label.lacksUnit(role));
        }
        return label;
    }

    /** The rest of a sentence about a list or a header that gives this column no known unit. */
    public String lacksUnit(M role) {
        String units = role.units().stream().map(Unit::name).collect(Collectors.joining(", "));
        return "has \"" + text + "\", but " + role.symbol()
                + (units.isEmpty() ? " takes no unit" : " needs one of the units " + units);
    }

    public static InputException wrongList(ColumnText text, Vocabulary<?> vocabulary, String problem) {
        return new InputException(
                text.file() + ": the list of its columns " + problem + "; an example is " + vocabulary.example());
    }
}
