package io.github.xsdtwin.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.runtime.internal.encoding.TextEncoding;
import io.github.xsdtwin.source.Decoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a document. A legacy code page is read by the runtime's table, because the platforms disagree on some of its
 * characters and that table settles what both twins must make of them.
 */
final class DocumentText {
    private static final int HEAD = 4096;
    private static final byte[] EBCDIC_START = {0x4C, 0x6F, (byte) 0xA7, (byte) 0x94};
    private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)[\"']");

    private DocumentText() {}

    /** Throws a {@code BadInputException} if the encoding is unknown or the bytes are not valid in it. */
    static String of(byte[] document) {
        TextEncoding codePage = codePageOf(document);
        byte[] utf8 = codePage == null ? new byte[0] : toUtf8(document, codePage);
        // The byte FF ends what could not be decoded, and the JDK's own decoder then says where.
        if (utf8.length == 0 || utf8[utf8.length - 1] == (byte) 0xFF) {
            return Decoder.decode(document, "", new Diagnostics());
        }
        ByteBuffer marked = ByteBuffer.allocate(UTF_8_MARK.length + utf8.length);
        return Decoder.decode(marked.put(UTF_8_MARK).put(utf8).array(), "", new Diagnostics());
    }

    /** Whether the bytes start with an XML declaration in EBCDIC (XML 1.0, appendix F). */
    static boolean isEbcdic(byte[] document) {
        return Arrays.equals(Arrays.copyOf(document, EBCDIC_START.length), EBCDIC_START);
    }

    private static @Nullable TextEncoding codePageOf(byte[] document) {
        byte[] head = Arrays.copyOf(document, Math.min(document.length, HEAD));
        boolean ebcdic = isEbcdic(head);
        Matcher declared = DECLARED.matcher(new String(ebcdic ? toUtf8(head, TextEncoding.EBCDIC) : head, ISO_8859_1));
        TextEncoding named = declared.lookingAt() ? TextEncoding.named(declared.group(1)) : null;
        TextEncoding.Family found = ebcdic ? TextEncoding.Family.EBCDIC : TextEncoding.Family.ASCII;
        return named != null && named.family() == found ? named : null;
    }

    private static byte[] toUtf8(byte[] bytes, TextEncoding encoding) {
        try {
            return encoding.toUtf8(new ByteArrayInputStream(bytes)).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
