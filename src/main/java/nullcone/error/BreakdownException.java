package nullcone.error;

/** An evolution that cannot go on. The message says when, where and why. */
public final class BreakdownException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BreakdownException(String message) {
        super(message);
    }
}
