package io.github.xsdtwin.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;

/**
 * Finds the first difference between two typed trees.
 *
 * @param ignoreBlankText whether to ignore text that is only white space
 * @param checkPrefixes whether a prefix that a string uses must be declared as it was
 */
record TreeComparison(boolean ignoreBlankText, boolean checkPrefixes) {
    private static final int SHOWN = 60;

    Optional<Difference> firstDifference(TypedElement original, TypedElement copy) {
        return element(original, copy).map(below -> within(original.name().getLocalPart(), below));
    }

    /** Compares two elements. The path of the result is relative to them. */
    private Optional<Difference> element(TypedElement original, TypedElement copy) {
        if (!original.name().equals(copy.name())) {
            return here("the element became " + copy.name());
        } else if (!original.type().equals(copy.type())) {
            return here("the type " + typeName(original) + " became " + typeName(copy));
        } else if (original.nil() != copy.nil()) {
            return here(original.nil() ? "the element is no longer nil" : "the element became nil");
        }
        return attributes(original.attributes(), copy.attributes()).or(() -> content(original, copy));
    }

    private Optional<Difference> attributes(Map<QName, TypedValue> original, Map<QName, TypedValue> copy) {
        for (Map.Entry<QName, TypedValue> attribute : original.entrySet()) {
            TypedValue copied = copy.get(attribute.getKey());
            Optional<String> what =
                    copied == null ? Optional.of("the attribute is lost") : value(attribute.getValue(), copied);
            if (what.isPresent()) {
                return Optional.of(new Difference("/@" + attribute.getKey().getLocalPart(), what.get()));
            }
        }
        return copy.keySet().stream()
                .filter(name -> !original.containsKey(name))
                .findFirst()
                .map(name -> new Difference("/@" + name.getLocalPart(), "the attribute was added"));
    }

    private Optional<Difference> content(TypedElement original, TypedElement copy) {
        boolean anyOrder = !original.ordered() && original.texts().stream().allMatch(this::isNothing);
        List<TypedElement> before = anyOrder ? byName(original.children()) : original.children();
        List<TypedElement> after = anyOrder ? byName(copy.children()) : copy.children();
        for (int i = 0; ; i++) {
            TypedValue text = original.texts().get(i);
            TypedValue copiedText = copy.texts().get(i);
            Optional<String> what =
                    isNothing(text) && isNothing(copiedText) ? Optional.empty() : value(text, copiedText);
            if (what.isPresent()) {
                return here(what.get());
            } else if (i == before.size()) {
                return i == after.size() ? Optional.empty() : child(after, i, "the element was added");
            } else if (i == after.size()) {
                return child(before, i, "the element is lost");
            }
            QName found = after.get(i).name();
            if (!before.get(i).name().equals(found)) {
                return child(before, i, "the element is lost or moved; in its place is " + found);
            }
            Optional<Difference> below = element(before.get(i), after.get(i));
            if (below.isPresent()) {
                return Optional.of(within(step(before, i), below.get()));
            }
        }
    }

    /** A copy may declare a prefix that the original did not, as its writer needs some for names. */
    private Optional<String> value(TypedValue original, TypedValue copy) {
        if (!original.canonical().equals(copy.canonical())) {
            return Optional.of(change(original, copy));
        }
        for (Map.Entry<String, String> used : original.prefixes().entrySet()) {
            String now = copy.prefixes().get(used.getKey());
            if (checkPrefixes && !used.getValue().equals(now)) {
                return Optional.of("the prefix " + used.getKey() + " in " + excerpt(original.text(), 0) + " stood for "
                        + used.getValue()
                        + (now == null ? " and is no longer declared" : " and now stands for " + now));
            }
        }
        return Optional.empty();
    }

    private boolean isNothing(TypedValue value) {
        return value.text().isEmpty() || (ignoreBlankText && value.text().isBlank());
    }

    private static List<TypedElement> byName(List<TypedElement> elements) {
        return elements.stream()
                .sorted(Comparator.comparing(element -> element.name().toString()))
                .toList();
    }

    private static Optional<Difference> here(String what) {
        return Optional.of(new Difference("", what));
    }

    private static Optional<Difference> child(List<TypedElement> siblings, int index, String what) {
        return Optional.of(new Difference("/" + step(siblings, index), what));
    }

    private static Difference within(String step, Difference below) {
        return new Difference("/" + step + below.path(), below.what());
    }

    /** Returns the child's name, followed by its position if a sibling has the same name. */
    private static String step(List<TypedElement> siblings, int index) {
        QName name = siblings.get(index).name();
        List<QName> names = siblings.stream().map(TypedElement::name).toList();
        long position =
                names.subList(0, index + 1).stream().filter(name::equals).count();
        return name.getLocalPart() + (names.indexOf(name) == names.lastIndexOf(name) ? "" : "[" + position + "]");
    }

    private static String typeName(TypedElement element) {
        return element.type().isEmpty() ? "(unnamed)" : element.type();
    }

    /**
     * Describes a changed value. If the texts are equal, a prefix changed its namespace, so the canonical forms are
     * shown.
     */
    private static String change(TypedValue original, TypedValue copy) {
        boolean sameText = original.text().equals(copy.text());
        String before = sameText ? original.canonical() : original.text();
        String after = sameText ? copy.canonical() : copy.text();
        int shared = 0;
        while (shared < Math.min(before.length(), after.length()) && before.charAt(shared) == after.charAt(shared)) {
            shared++;
        }
        int from = shared < SHOWN ? 0 : shared - SHOWN / 2;
        return excerpt(before, from) + " became " + excerpt(after, from);
    }

    private static String excerpt(String text, int from) {
        int to = Math.min(text.length(), from + SHOWN);
        return (from > 0 ? "\"..." : "\"") + text.substring(from, to) + (to < text.length() ? "...\"" : "\"");
    }
}
