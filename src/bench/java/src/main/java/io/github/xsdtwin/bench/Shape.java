package io.github.xsdtwin.bench;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A way in which a document can grow. All but the order are for the wildcards of src/bench/growth.xsd. */
enum Shape {
    ORDER("bytes of an order", 100_000, null),
    NAMES("distinct element names", 20_000, null),
    COLLIDING_NAMES("colliding element names", 20_000, null),
    ATTRIBUTES("attributes", 20_000, Limits.DEFAULT),
    COLLIDING_ATTRIBUTES("colliding attributes", 20_000, null),
    NAMESPACES("namespace declarations", 20_000, Limits.DEFAULT),
    /** Fewer, because .NET's DOM takes quadratic time for them. */
    SHARED_LOCAL_NAME("namespaces with one local name", 2_000, null),
    DEPTH("levels of depth", 1_000, Limits.DEFAULT),
    TEXT("characters of text", 1_000_000, Limits.SMALL);

    private static final String LINE = "Forty characters, with caf\u00e9 &amp; tea\n. ";

    final String label;

    /** How many the smaller document has. */
    final int count;

    /** Limits that the smaller document passes twofold; null if no limit is meant for this shape. */
    final @Nullable Limits passedLimits;

    Shape(String label, int count, @Nullable Limits passedLimits) {
        this.label = label;
        this.count = count;
        this.passedLimits = passedLimits;
    }

    /** Names have one length at any size, so that ten times the count is ten times the bytes. */
    String document(int size) {
        return switch (this) {
            case ORDER -> Orders.ofSize(size);
            case NAMES -> root("", joined(size, i -> "<" + name(i) + "/>"));
            case COLLIDING_NAMES -> root("", joined(size, i -> "<" + collidingName(i) + "/>"));
            case ATTRIBUTES -> root(joined(size, i -> " " + name(i) + "='v'"), "");
            case COLLIDING_ATTRIBUTES -> root(joined(size, i -> " " + collidingName(i) + "='v'"), "");
            case NAMESPACES -> declaredAndUsed(size, i -> name(i) + ":" + name(i));
            case SHARED_LOCAL_NAME -> declaredAndUsed(size, i -> name(i) + ":e");
            case DEPTH -> root("", "<e>".repeat(size) + "</e>".repeat(size));
            case TEXT -> root("", "<e>" + LINE.repeat(size / LINE.length()) + "</e>");
        };
    }

    private static String declaredAndUsed(int size, IntFunction<String> element) {
        String declarations = joined(size, i -> " xmlns:" + name(i) + "='urn:" + name(i) + "'");
        return root("", "<e" + declarations + ">" + joined(size, i -> "<" + element.apply(i) + "/>") + "</e>");
    }

    private static String root(String attributes, String content) {
        return "<g:Open xmlns:g='urn:growth'" + attributes + ">" + content + "</g:Open>";
    }

    private static String joined(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining());
    }

    private static String name(int number) {
        return "n" + (1_000_000 + number);
    }

    /** "Aa" and "BB" have the same hash wherever it multiplies by 31, as that of a Java string does. */
    private static String collidingName(int number) {
        return joined(18, bit -> ((number >> bit) & 1) == 0 ? "Aa" : "BB");
    }
}
