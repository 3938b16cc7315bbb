package curb.protocol;

/** A failure that the user can mend. Its message names the cause, and is shown without a stack trace. */
public class CurbException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CurbException(String message) {
        super(message);
    }

    public CurbException(String message, Throwable cause) {
        super(message, cause);
    }
}
