package io.github.xsdtwin.twins;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines of cells between tabs, where {@code ^000a} stands for that character. Lines that start with # are comments. */
final class Table {
    private static final Pattern ESCAPE = Pattern.compile("\\^([0-9a-f]{4})");

    private Table() {}

    static List<List<String>> rows(String file) throws IOException {
        return Files.readAllLines(Checkout.DATA.resolve(file)).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line ->
                        Arrays.stream(line.split("\t", -1)).map(Table::unescape).toList())
                .toList();
    }

    static String escape(String text) {
        StringBuilder cell = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '^') {
                cell.append('^').append(HexFormat.of().toHexDigits(c));
            } else {
                cell.append(c);
            }
        }
        return cell.toString();
    }

    static String unescape(String cell) {
        return cell.indexOf('^') < 0
                ? cell
                : ESCAPE.matcher(cell)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }
}
