package io.github.xsdtwin.verify;

import io.github.xsdtwin.sample.SimpleValues;
import io.github.xsdtwin.schema.Literal;
import io.github.xsdtwin.schema.SimpleTypeDef;
import io.github.xsdtwin.schema.WhiteSpace;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;
import javax.xml.namespace.QName;

/**
 * A valid simple value.
 *
 * @param text as written in the document
 * @param canonical equal for all spellings of one value; it keeps a time zone offset and the sign of a floating zero
 * @param prefixes the namespace of each declared prefix that a string uses, as an XPath does
 */
record TypedValue(String text, String canonical, Map<String, String> prefixes) {
    private static final DatatypeFactory DATATYPES = DatatypeFactory.newDefaultInstance();
    private static final Pattern PREFIXED_NAME = Pattern.compile("\\s*([^\\s:]+):[\\p{L}_][^\\s:/]*\\s*");

    /** The characters of a name with no colon (XML 1.0, productions 4 and 4a). */
    private static final String LETTERS = "A-Za-z_\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF"
            + "\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
            + "\\x{10000}-\\x{EFFFF}";

    private static final String OTHERS = "0-9.\\-\\xB7\\u0300-\\u036F\\u203F\\u2040";
    private static final Pattern USED_PREFIX = Pattern.compile(
            "(?<![" + LETTERS + OTHERS + "])[" + OTHERS + "]*+([" + LETTERS + OTHERS + "]++):(?=[*" + LETTERS + "])");

    /** The types, other than strings, whose values can have a letter on each side of a colon. */
    private static final Set<String> NAME_TYPES = Set.of("QName", "NOTATION");

    private static final Pattern TRAILING_ZEROS = Pattern.compile("\\.0+(?!\\d)|(\\.\\d*[1-9])0+(?!\\d)");

    /** Wraps text that has no type. If it could be a QName, the canonical form includes its prefix's namespace. */
    static TypedValue untyped(Literal value) {
        Matcher name = PREFIXED_NAME.matcher(value.text());
        String namespace = name.matches() ? value.namespaces().get(name.group(1)) : null;
        String canonical = namespace == null ? value.text() : value.text() + " in " + namespace;
        return new TypedValue(value.text(), canonical, prefixesIn(value));
    }

    static TypedValue mixed(Literal value) {
        return new TypedValue(value.text(), value.text(), prefixesIn(value));
    }

    static TypedValue of(SimpleTypeDef type, Literal value, SimpleValues values) {
        Map<String, String> prefixes = new TreeMap<>();
        return new TypedValue(value.text(), canonical(type, value, values, prefixes), prefixes);
    }

    static TypedValue ofPrimitive(String primitive, WhiteSpace rule, Literal value) {
        return new TypedValue(
                value.text(),
                canonical(primitive, rule.apply(value.text()), value.namespaces()),
                NAME_TYPES.contains(primitive) ? Map.of() : prefixesIn(value));
    }

    private static Map<String, String> prefixesIn(Literal value) {
        Map<String, String> prefixes = new TreeMap<>();
        Matcher used = USED_PREFIX.matcher(value.text().indexOf(':') < 0 ? "" : value.text());
        while (used.find()) {
            String namespace = value.namespaces().getOrDefault(used.group(1), "");
            if (!namespace.isEmpty()) {
                prefixes.put(used.group(1), namespace);
            }
        }
        return prefixes;
    }

    /** Also adds the prefixes that the strings in the value use. */
    private static String canonical(
            SimpleTypeDef type, Literal value, SimpleValues values, Map<String, String> prefixes) {
        String text = type.whiteSpace().apply(value.text());
        if (type.variety() instanceof SimpleTypeDef.ListOf list) {
            return Stream.of(text.split(" ", -1))
                    .filter(item -> !item.isEmpty())
                    .map(item -> canonical(list.item(), new Literal(item, value.namespaces()), values, prefixes))
                    .collect(Collectors.joining(" "));
        } else if (type.variety() instanceof SimpleTypeDef.UnionOf union) {
            return union.members().stream()
                    .filter(member -> values.accepts(member, value))
                    .findFirst()
                    .map(member -> member.primitiveName() + ":" + canonical(member, value, values, prefixes))
                    .orElse(text);
        } else if (!NAME_TYPES.contains(type.primitiveName())) {
            prefixes.putAll(prefixesIn(value));
        }
        return canonical(type.primitiveName(), text, value.namespaces());
    }

    private static String canonical(String primitive, String text, Map<String, String> namespaces) {
        try {
            return switch (primitive) {
                case "boolean" -> Boolean.toString(text.equals("true") || text.equals("1"));
                case "decimal" -> new BigDecimal(text).stripTrailingZeros().toString();
                case "float" -> Float.toHexString(Float.parseFloat(text.replace("INF", "Infinity")));
                case "double" -> Double.toHexString(Double.parseDouble(text.replace("INF", "Infinity")));
                case "hexBinary" -> text.toUpperCase(Locale.ROOT);
                case "base64Binary" -> text.replace(" ", "");
                case "QName", "NOTATION" -> expanded(text, namespaces);
                case "duration" -> duration(DATATYPES.newDuration(text));
                case "dateTime", "date", "time", "gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay" ->
                    TRAILING_ZEROS
                            .matcher(DATATYPES.newXMLGregorianCalendar(text).toXMLFormat())
                            .replaceAll("$1");
                default -> text;
            };
        } catch (IllegalArgumentException e) {
            // The validator accepts a few forms that these parsers do not. A copy must keep those exactly.
            return text;
        }
    }

    static String expanded(String name, Map<String, String> namespaces) {
        int colon = name.indexOf(':');
        String namespace = namespaces.getOrDefault(name.substring(0, Math.max(colon, 0)), "");
        return new QName(namespace, name.substring(colon + 1)).toString();
    }

    /** Formats a duration as months and seconds, since neither unit converts to the other. */
    private static String duration(Duration duration) {
        BigDecimal months =
                part(duration, DatatypeConstants.YEARS, 12).add(part(duration, DatatypeConstants.MONTHS, 1));
        BigDecimal seconds = part(duration, DatatypeConstants.DAYS, 86_400)
                .add(part(duration, DatatypeConstants.HOURS, 3_600))
                .add(part(duration, DatatypeConstants.MINUTES, 60))
                .add(part(duration, DatatypeConstants.SECONDS, 1));
        return months + " months " + seconds.stripTrailingZeros() + " seconds";
    }

    private static BigDecimal part(Duration duration, DatatypeConstants.Field field, long unit) {
        Number count = duration.getField(field);
        BigDecimal exact = count instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) count;
        return exact == null ? BigDecimal.ZERO : exact.multiply(BigDecimal.valueOf(unit * duration.getSign()));
    }
}
