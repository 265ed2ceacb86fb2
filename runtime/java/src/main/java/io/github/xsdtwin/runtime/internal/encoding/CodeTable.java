package io.github.xsdtwin.runtime.internal.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The characters of one code page. The platform is asked about one whole code at a time, so its ways of dealing with
 * bad or incomplete bytes play no part.
 */
final class CodeTable {
    private static final Map<String, CodeTable> LOADED = new ConcurrentHashMap<>();

    private final @Nullable Charset charset;
    private final Map<Integer, Integer> corrections = new HashMap<>();

    /** Each character plus one, or 0 until it has been looked up. Threads that race write the same value. */
    private final char[] known;

    private CodeTable(String name, int size) {
        List<String> row = CodePages.row(name);
        charset = Charset.isSupported(row.get(0)) ? Charset.forName(row.get(0)) : null;
        known = new char[size];
        for (String correction : row.subList(1, row.size())) {
            correct(correction);
        }
    }

    static CodeTable singleByte(String name) {
        return of(name, 1 << 8);
    }

    static CodeTable multiByte(String name) {
        return of(name, 1 << 16);
    }

    private static CodeTable of(String name, int size) {
        CodeTable table = LOADED.get(name);
        if (table == null) {
            table = new CodeTable(name, size);
            LOADED.put(name, table);
        }
        return table;
    }

    /** False in a runtime image that was linked without the module {@code jdk.charsets}, for the pages in it. */
    boolean isAvailable() {
        return charset != null;
    }

    /** Returns the character of a code of one, two or four bytes, or {@link ByteDecoder#INVALID}. */
    int get(int code) {
        if (code < 0 || code >= known.length) {
            return lookUp(code);
        }
        int character = known[code] - 1;
        if (character < 0) {
            character = lookUp(code);
            known[code] = (char) (character + 1);
        }
        return character;
    }

    private int lookUp(int code) {
        Integer corrected = corrections.get(code);
        if (corrected != null) {
            return corrected;
        } else if (charset == null) {
            return ByteDecoder.INVALID;
        }
        int length = code >>> 16 != 0 ? 4 : code >>> 8 != 0 ? 2 : 1;
        String text = new String(ByteBuffer.allocate(4).putInt(code).array(), 4 - length, length, charset);
        return text.length() == 1 && text.charAt(0) != 0xFFFD ? text.charAt(0) : ByteDecoder.INVALID;
    }

    private void correct(String correction) {
        String[] sides = correction.split(":", -1);
        String[] range = sides[0].split("-", -1);
        String[] characters = sides[1].split(",", -1);
        int first = hex(range[0]);
        int count = range.length == 1 ? characters.length : hex(range[1]) - first + 1;
        for (int i = 0; i < count; i++) {
            if (sides[1].equals("-")) {
                corrections.put(first + i, ByteDecoder.INVALID);
            } else {
                corrections.put(first + i, range.length == 1 ? hex(characters[i]) : hex(characters[0]) + i);
            }
        }
    }

    private static int hex(String digits) {
        return Integer.parseUnsignedInt(digits, 16);
    }
}
