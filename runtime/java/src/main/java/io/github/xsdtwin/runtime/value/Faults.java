package io.github.xsdtwin.runtime.value;

/** The wording of every complaint about a value. */
final class Faults {
    private static final int MAX_QUOTED = 60;
    private static final int MAX_LISTED = 8;

    private Faults() {}

    static InvalidValueException expected(String what, String found) {
        return new InvalidValueException(
                InvalidValueException.Reason.BAD_VALUE, "expected " + what + ", found " + quote(found));
    }

    static InvalidValueException outOfRange(String typeName, String min, String max, String found) {
        return expected("an xs:" + typeName + " from " + min + " to " + max, found);
    }

    static InvalidValueException tooLong(String typeName, int limit, int length) {
        return new InvalidValueException(
                InvalidValueException.Reason.TOO_LONG,
                "expected an xs:" + typeName + " of at most " + limit + " characters, found " + length);
    }

    static InvalidValueException notOneOf(String[] allowed, String found) {
        StringBuilder message = new StringBuilder("expected one of ");
        for (int i = 0; i < Math.min(allowed.length, MAX_LISTED); i++) {
            message.append(i == 0 ? "" : ", ").append(quote(allowed[i]));
        }
        if (allowed.length > MAX_LISTED) {
            message.append(" and ").append(allowed.length - MAX_LISTED).append(" more");
        }
        return new InvalidValueException(
                InvalidValueException.Reason.UNKNOWN_ENUMERATION_VALUE, message + ", found " + quote(found));
    }

    /** What one of these messages says was expected. */
    static String expectationOf(InvalidValueException fault) {
        String message = String.valueOf(fault.getMessage());
        return message.substring("expected ".length(), message.indexOf(", found "));
    }

    /** Text from a document, cut short and kept on one line. */
    static String quote(String text) {
        int end = Math.min(text.length(), MAX_QUOTED);
        if (end < text.length() && Character.isHighSurrogate(text.charAt(end - 1))) {
            end--;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' || c == '\t') {
                quoted.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else if (Character.isISOControl(c)) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
            } else {
                quoted.append(c);
            }
        }
        return quoted.append(end < text.length() ? "...\"" : "\"").toString();
    }
}
