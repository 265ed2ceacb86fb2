package io.github.xsdtwin.twins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A document on which our reader and the JDK's parser differ, with the answer of each: an outline, or ! and a message.
 *
 * @param text the document as the JDK's charsets decode it, with U+FFFD for bad bytes
 */
record Disagreement(String text, boolean hasBadBytes, Charset charset, String ours, String jdk) {
    private static final Pattern LABEL = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");

    static Disagreement of(byte[] document, String ours, String jdk) {
        Charset charset = charsetOf(new String(document, ISO_8859_1));
        String text = new String(document, charset);
        boolean hasBadBytes = text.contains("\ufffd") && !Arrays.equals(text.getBytes(charset), document);
        return new Disagreement(text, hasBadBytes, charset, ours, jdk);
    }

    private static Charset charsetOf(String bytes) {
        if (bytes.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        } else if (bytes.startsWith("\0\0", 2)) {
            return Charset.forName("UTF-32LE");
        } else if (bytes.startsWith("\0") || bytes.startsWith("\u00fe\u00ff")) {
            return UTF_16BE;
        } else if (bytes.startsWith("\0", 1) || bytes.startsWith("\u00ff\u00fe")) {
            return UTF_16LE;
        } else if (bytes.startsWith("Lo")) {
            return Charset.forName("IBM037");
        }
        Matcher label = LABEL.matcher(bytes);
        return label.find() && Charset.isSupported(label.group(1)) ? Charset.forName(label.group(1)) : UTF_8;
    }

    boolean has(String regex) {
        return finds(regex, text);
    }

    boolean isXml11() {
        return has("^.?<\\?xml\\s+version\\s*=\\s*.1\\.1[\"']");
    }

    boolean weRefuse(String regex) {
        return ours.startsWith("!") && finds(regex, ours);
    }

    boolean jdkRefuses(String regex) {
        return jdk.startsWith("!") && finds(regex, jdk);
    }

    boolean bothAccept() {
        return !ours.startsWith("!") && !jdk.startsWith("!");
    }

    /** With something taken out of the values of both answers. */
    Disagreement without(String regex) {
        return new Disagreement(text, hasBadBytes, charset, strip(ours, regex), strip(jdk, regex));
    }

    private static String strip(String outline, String regex) {
        return outline.replaceAll(regex, "").replace(">[]<", "><");
    }

    private static boolean finds(String regex, String text) {
        return Pattern.compile(regex, Pattern.DOTALL).matcher(text).find();
    }
}
