package nullcone.error;

/** Input that cannot be used. The message names the cause and the fix, and is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
