package io.github.xsdtwin.xsd;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;

import io.github.xsdtwin.diagnostic.Location;
import io.github.xsdtwin.source.XmlText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/**
 * Writes the definitions as one schema document for each namespace. If there are several, an entry document imports
 * them.
 */
final class SchemaTextWriter {
    private static final String ENTRY_NAMESPACE = "urn:xsdtwin:entry";

    private final SortedMap<String, Map<Symbol, SchemaNode>> namespaces;
    private final Map<String, String> fileNames = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final Set<String> takenPrefixes = new HashSet<>();
    private final Set<SchemaNode> uncounted;
    private final String xs;
    private boolean hasQNameValues;

    /**
     * A schema document with each start tag on its own line, so that a line number maps back to a source location.
     *
     * @param locations the source location of each line, counted from 0
     */
    record LineMappedText(String name, String text, boolean entry, List<Location> locations) {
        String compact() {
            return text.replace("\n", "");
        }
    }

    private SchemaTextWriter(GlobalDefinitions definitions, Set<SchemaNode> uncounted) {
        this.uncounted = uncounted;
        namespaces = definitions.byNamespace();
        if (namespaces.isEmpty()) {
            namespaces.put("", new TreeMap<>());
        }
        namespaces.keySet().forEach(uri -> fileNames.put(uri, "schema" + (fileNames.size() + 1) + ".xsd"));
        definitions.components().values().forEach(component -> component.walk(this::survey));
        xs = unusedPrefix("xs");
        prefixes.putAll(Map.of(W3C_XML_SCHEMA_NS_URI, xs, XML_NS_URI, "xml"));
    }

    /** Writes all texts, the entry first. The uncounted particles are written with {@code maxOccurs="unbounded"}. */
    static List<LineMappedText> write(GlobalDefinitions definitions, Set<SchemaNode> uncounted) {
        SchemaTextWriter writer = new SchemaTextWriter(definitions, uncounted);
        boolean single = writer.namespaces.size() == 1;
        List<LineMappedText> texts = new ArrayList<>();
        if (!single) {
            NavigableSet<String> all = new TreeSet<>(writer.namespaces.keySet());
            texts.add(writer.document("schemas.xsd", ENTRY_NAMESPACE, all, List.of(), true));
        }
        writer.namespaces.forEach((uri, components) -> texts.add(writer.document(
                writer.fileNames.getOrDefault(uri, ""),
                uri,
                writer.used(components.values()),
                components.values(),
                single)));
        return texts;
    }

    private void survey(SchemaNode node) {
        takenPrefixes.addAll(node.namespaces.keySet());
        for (List<QName> names : node.references.values()) {
            for (QName name : names) {
                hasQNameValues |= name.getNamespaceURI().equals(W3C_XML_SCHEMA_NS_URI)
                        && SimpleTypeConverter.isQNameLike(name.getLocalPart());
            }
        }
    }

    private NavigableSet<String> used(Collection<SchemaNode> components) {
        NavigableSet<String> used = new TreeSet<>();
        for (SchemaNode component : components) {
            component.walk(node -> {
                node.references.values().forEach(names -> names.forEach(name -> used.add(name.getNamespaceURI())));
                if (hasQNameValues && node.is("enumeration")) {
                    // The value may name a notation, which needs an import like any other component.
                    node.namespaces.values().stream()
                            .filter(fileNames::containsKey)
                            .forEach(used::add);
                }
            });
        }
        return used;
    }

    private LineMappedText document(
            String name, String target, NavigableSet<String> used, Collection<SchemaNode> components, boolean entry) {
        StringBuilder out = new StringBuilder("<" + xs + ":schema");
        attribute(out, "xmlns:" + xs, W3C_XML_SCHEMA_NS_URI);
        for (String uri : used) {
            if (!uri.isEmpty() && !uri.equals(XML_NS_URI) && !uri.equals(W3C_XML_SCHEMA_NS_URI)) {
                attribute(
                        out,
                        "xmlns:" + prefixes.computeIfAbsent(uri, key -> unusedPrefix("n" + (prefixes.size() - 1))),
                        uri);
            }
        }
        if (!target.isEmpty()) {
            attribute(out, "targetNamespace", target);
        }
        out.append(" elementFormDefault=\"qualified\">");
        List<Location> locations = new ArrayList<>();
        locations.add(
                components.isEmpty()
                        ? Location.NONE
                        : Location.of(components.iterator().next().location.file()));
        for (String uri : used) {
            String file = fileNames.get(uri);
            if (file != null && !uri.equals(target)) {
                out.append('<').append(xs).append(":import");
                if (!uri.isEmpty()) {
                    attribute(out, "namespace", uri);
                }
                attribute(out, "schemaLocation", file);
                out.append("/>");
            }
        }
        components.forEach(component -> write(component, out, locations));
        return new LineMappedText(
                name, out.append("</").append(xs).append(":schema>").toString(), entry, locations);
    }

    private void write(SchemaNode node, StringBuilder out, List<Location> locations) {
        locations.add(node.location);
        out.append("\n<").append(xs).append(':').append(node.kind);
        node.attributes.forEach(
                (name, value) -> attribute(out, name, name.endsWith("Occurs") ? bound(node, name, value) : value));
        node.references.forEach((name, targets) ->
                attribute(out, name, targets.stream().map(this::prefixed).collect(Collectors.joining(" "))));
        boolean xpath = node.attributes.containsKey("xpath");
        if (xpath || (hasQNameValues && !node.namespaces.isEmpty())) {
            new TreeMap<>(node.namespaces).forEach((prefix, uri) -> {
                if (!uri.isEmpty() && !uri.equals(XML_NS_URI) && !(xpath && prefix.isEmpty())) {
                    attribute(out, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
                }
            });
        }
        if (node.children.isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        node.children.forEach(child -> write(child, out, locations));
        out.append("</").append(xs).append(':').append(node.kind).append('>');
    }

    /**
     * Returns the bound to write. The JDK rejects one that does not fit an int, and no document in memory could reach
     * it.
     */
    private String bound(SchemaNode particle, String attribute, String written) {
        int count = UnrollingCost.count(written);
        if (count <= 1 || (count < Integer.MAX_VALUE && !uncounted.contains(particle))) {
            return written;
        }
        if (attribute.equals("maxOccurs")) {
            return "unbounded";
        }
        return uncounted.contains(particle) ? "1" : Integer.toString(count);
    }

    private String prefixed(QName name) {
        String prefix = prefixes.get(name.getNamespaceURI());
        return prefix == null ? name.getLocalPart() : prefix + ":" + name.getLocalPart();
    }

    /** Values keep the prefixes that their authors wrote, so a generated prefix must differ from all of those. */
    private String unusedPrefix(String wanted) {
        return takenPrefixes.add(wanted) ? wanted : unusedPrefix(wanted + "_");
    }

    private static void attribute(StringBuilder out, String name, String value) {
        out.append(' ')
                .append(name)
                .append("=\"")
                .append(XmlText.attribute(value))
                .append('"');
    }
}
