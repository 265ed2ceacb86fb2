package io.github.xsdtwin.runtime.value;

/**
 * A text or a value is not of its type. The reader or writer adds the place.
 * The message reads {@code expected an xs:int, found "abc"}, in the same words as in C#.
 */
public final class InvalidValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    /** What kind of fault it is. */
    public enum Reason {
        BAD_VALUE,
        /** Lenient reading reports and skips these. */
        UNKNOWN_ENUMERATION_VALUE,
        /** Longer than {@link ParseContext#maxNumberLength}. */
        TOO_LONG
    }

    public InvalidValueException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
