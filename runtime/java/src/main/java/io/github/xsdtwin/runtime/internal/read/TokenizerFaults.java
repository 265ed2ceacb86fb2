package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.XmlLimitException;
import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Turns whatever a tokenizer throws into the runtime's own exceptions. */
final class TokenizerFaults {
    private static final Pattern ENTITY = Pattern.compile("(?i)entity(?:.*?&|_REFERENCE \\()([^;)\\s]+)[;)]");

    private TokenizerFaults() {}

    /** How a stream of ours tells of bad input, through the tokenizer. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        private final boolean limit;

        Refusal(String problem, boolean limit) {
            super(problem);
            this.limit = limit;
        }
    }

    static RuntimeException translate(Exception fault, String path, int line, int column) {
        for (Throwable cause = fault; cause != null; cause = causeOf(cause)) {
            if (cause instanceof Refusal refusal) {
                String problem = String.valueOf(refusal.getMessage());
                return refusal.limit
                        ? new XmlLimitException(path, problem, line, column)
                        : new XmlSyntaxException(path, problem, line, column);
            } else if (cause instanceof IOException io && !(io instanceof CharConversionException)) {
                return new UncheckedIOException(io);
            }
        }
        return new XmlSyntaxException(path, problem(String.valueOf(fault.getMessage())), line, column);
    }

    private static @Nullable Throwable causeOf(Throwable fault) {
        return fault.getCause() == null && fault instanceof XMLStreamException stax
                ? stax.getNestedException()
                : fault.getCause();
    }

    private static String problem(String message) {
        if (message.contains("UTF-8")) {
            return Problems.notInEncoding("UTF-8");
        } else if (message.startsWith("Unexpected End-of-input in prolog")) {
            return Problems.NO_ROOT;
        }
        Matcher entity = ENTITY.matcher(message);
        if (entity.find()) {
            return Problems.entity(Quotes.line(entity.group(1)));
        }
        int place = message.indexOf("\n at [row,col");
        return Problems.malformed(place < 0 ? message : message.substring(0, place));
    }
}
