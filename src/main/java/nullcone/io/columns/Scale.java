package nullcone.io.columns;

/** Whether a column holds a quantity or a logarithm of it. */
public enum Scale {
    LINEAR("", ""),
    LOG10("log-", "log10 of "),
    LN("ln-", "ln of ");

    /** Before the name in a list of columns, and in a sentence. */
    final String prefix;

    final String words;

    Scale(String prefix, String words) {
        this.prefix = prefix;
        this.words = words;
    }

    public double undo(double field) {
        return switch (this) {
            case LINEAR -> field;
            case LOG10 -> Math.pow(10, field);
            case LN -> Math.exp(field);
        };
    }
}
