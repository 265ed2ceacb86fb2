package io.github.xsdtwin.xsd;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;

import io.github.xsdtwin.diagnostic.Diagnostic;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.source.Resolver;
import io.github.xsdtwin.source.SourceFile;
import io.github.xsdtwin.source.SourceFiles;
import io.github.xsdtwin.source.WsdlNames;
import io.github.xsdtwin.source.XmlElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schema documents that the inputs reach by include, redefine and import. */
final class DocumentGraph {
    private static final Set<String> KNOWN_NAMESPACES =
            Set.of(XML_NS_URI, W3C_XML_SCHEMA_NS_URI, W3C_XML_SCHEMA_INSTANCE_NS_URI);

    private final SourceFiles files;
    private final Resolver resolver;
    private final Diagnostics diagnostics;

    /** For each document, what its include and redefine elements lead to. */
    private final Map<SchemaDocument, Map<XmlElement, SchemaDocument>> inclusions = new LinkedHashMap<>();

    private final Set<SourceFile> wsdls = new LinkedHashSet<>();
    private final Set<XmlElement> chameleons = new HashSet<>();
    private final Set<String> primaryNamespaces = new HashSet<>();
    private final List<OpenImport> openImports = new ArrayList<>();

    /** An import that led to no file. One that gives no address is an error only once it is needed. */
    private record OpenImport(String namespace, boolean hasAddress, Diagnostic error) {}

    DocumentGraph(List<Path> inputs, SourceFiles files, Resolver resolver, Diagnostics diagnostics) {
        this.files = files;
        this.resolver = resolver;
        this.diagnostics = diagnostics;
        List<SourceFile> possibleChameleons = new ArrayList<>();
        for (Path input : inputs.stream().sorted(SourceFiles.PATH_ORDER).toList()) {
            boolean folder = Files.isDirectory(input);
            for (Path path : folder ? files.contractsIn(input) : List.of(input)) {
                SourceFile file = files.read(path);
                if (file != null
                        && folder
                        && isSchema(file.root())
                        && file.root().attribute("targetNamespace") == null) {
                    possibleChameleons.add(file);
                } else if (file != null) {
                    addInput(file);
                }
            }
        }
        possibleChameleons.stream()
                .filter(file -> !chameleons.contains(file.root()))
                .forEach(this::addInput);
        reportOpenImports();
    }

    Set<SchemaDocument> documents() {
        return inclusions.keySet();
    }

    Map<XmlElement, SchemaDocument> inclusions(SchemaDocument document) {
        return inclusions.getOrDefault(document, Map.of());
    }

    List<SourceFile> wsdls() {
        return List.copyOf(wsdls);
    }

    boolean isPrimary(String namespace) {
        return primaryNamespaces.contains(namespace);
    }

    /** The errors of the imports that led nowhere, by namespace. */
    Map<String, Diagnostic> unresolvedImports() {
        Set<String> present = new HashSet<>(KNOWN_NAMESPACES);
        documents().forEach(document -> present.add(document.namespace()));
        Map<String, Diagnostic> errors = new HashMap<>();
        openImports.forEach(open -> errors.putIfAbsent(open.namespace(), open.error()));
        errors.keySet().removeAll(present);
        return errors;
    }

    private void reportOpenImports() {
        Set<String> unresolved = new HashSet<>(unresolvedImports().keySet());
        wsdls.forEach(wsdl -> unresolved.remove(SchemaDocument.declaredNamespace(wsdl.root()) + " (WSDL)"));
        for (OpenImport open : openImports) {
            if (open.hasAddress() && unresolved.contains(open.namespace())) {
                diagnostics.add(open.error());
            }
        }
    }

    private void addInput(SourceFile file) {
        XmlElement root = file.root();
        if (root.is(WsdlNames.WSDL, "definitions")) {
            addWsdl(file);
        } else if (requireSchema(file)) {
            primaryNamespaces.add(add(file, root).namespace());
        }
    }

    private void addWsdl(SourceFile file) {
        if (!wsdls.add(file)) {
            return;
        }
        for (XmlElement link : file.root().children(WsdlNames.WSDL, "import")) {
            String namespace = link.attribute("namespace", "");
            SourceFile imported = follow(file, link, link.attribute("location", ""), namespace, namespace + " (WSDL)");
            if (imported != null) {
                addInput(imported);
            }
        }
        for (XmlElement types : file.root().children(WsdlNames.WSDL, "types")) {
            for (XmlElement schema : types.children(W3C_XML_SCHEMA_NS_URI, "schema")) {
                primaryNamespaces.add(add(file, schema).namespace());
                List<XmlElement> imports = schema.children(W3C_XML_SCHEMA_NS_URI, "import");
                if (imports.size() == schema.children().size()) {
                    imports.forEach(link -> primaryNamespaces.add(link.attribute("namespace", "")));
                }
            }
            types.children(W3C_XML_SCHEMA_NS_URI, "import").forEach(link -> addImport(file, link));
        }
    }

    private SchemaDocument add(SourceFile file, XmlElement root) {
        return add(new SchemaDocument(file, root, SchemaDocument.declaredNamespace(root)));
    }

    private SchemaDocument add(SchemaDocument document) {
        Map<XmlElement, SchemaDocument> included = new LinkedHashMap<>();
        if (inclusions.putIfAbsent(document, included) != null) {
            return document;
        }
        for (XmlElement link : document.root().children()) {
            if (link.is(W3C_XML_SCHEMA_NS_URI, "import")) {
                addImport(document.file(), link);
            } else if (link.is(W3C_XML_SCHEMA_NS_URI, "include") || link.is(W3C_XML_SCHEMA_NS_URI, "redefine")) {
                SchemaDocument target = include(document, link);
                if (target != null) {
                    included.put(link, add(target));
                }
            }
        }
        return document;
    }

    private @Nullable SchemaDocument include(SchemaDocument from, XmlElement link) {
        String address = link.attribute("schemaLocation");
        if (address == null) {
            diagnostics.error(
                    link.location(), Rules.INVALID, "xs:" + link.localName() + " has no schemaLocation", "add it");
            return null;
        }
        if (address.isEmpty()) {
            return from;
        }
        SourceFile file = follow(from.file(), link, address, "", null);
        if (file == null || !requireSchema(file)) {
            return null;
        }
        String declared = SchemaDocument.declaredNamespace(file.root());
        if (!declared.isEmpty() && !declared.equals(from.namespace())) {
            diagnostics.error(
                    link.location(),
                    Rules.WRONG_NAMESPACE,
                    "'" + address + "' defines " + Rules.namespace(declared) + ", but this schema defines "
                            + Rules.namespace(from.namespace()),
                    "use xs:import for another namespace");
            return null;
        }
        SchemaDocument target = new SchemaDocument(file, file.root(), from.namespace());
        if (target.isChameleon()) {
            chameleons.add(file.root());
        }
        return target;
    }

    private void addImport(SourceFile from, XmlElement link) {
        String namespace = link.attribute("namespace", "");
        String address = link.attribute("schemaLocation", "");
        SourceFile file = follow(from, link, address, namespace, namespace);
        if (file != null && file.root().is(WsdlNames.WSDL, "definitions")) {
            addWsdl(file);
        } else if (file != null && requireSchema(file)) {
            String declared = add(file, file.root()).namespace();
            if (!declared.equals(namespace)) {
                diagnostics.error(
                        link.location(),
                        Rules.WRONG_NAMESPACE,
                        "the import asks for " + Rules.namespace(namespace) + ", but " + SourceFiles.shown(file.path())
                                + " defines " + Rules.namespace(declared),
                        "make the import's namespace and the file's targetNamespace agree");
            }
        }
    }

    /** Reads a link's file. A missing one is an error at once unless another input may supply the given key. */
    private @Nullable SourceFile follow(
            SourceFile from, XmlElement link, String address, String namespace, @Nullable String key) {
        Resolver.Outcome outcome = resolver.resolve(from, link.location(), address, namespace);
        if (outcome instanceof Resolver.Found found) {
            return files.read(found.path());
        }
        Diagnostic error = ((Resolver.Missing) outcome).error();
        if (key == null) {
            diagnostics.add(error);
        } else {
            openImports.add(new OpenImport(key, !address.isEmpty(), error));
        }
        return null;
    }

    private static boolean isSchema(XmlElement root) {
        return root.is(W3C_XML_SCHEMA_NS_URI, "schema");
    }

    private boolean requireSchema(SourceFile file) {
        XmlElement root = file.root();
        if (isSchema(root)) {
            return true;
        }
        String remedy = switch (root.localName()) {
            case "schema" -> "the namespace of XML Schema is exactly " + W3C_XML_SCHEMA_NS_URI;
            case "description" -> "WSDL 2.0 is not supported, so give the service's WSDL 1.1 or its schemas";
            case "catalog" -> "give a catalog with --catalog";
            case "html" -> "this is a web page, so download the file itself";
            default -> "name an .xsd or .wsdl file";
        };
        diagnostics.error(
                root.location(),
                "not-a-schema",
                "the root element is '" + root.localName() + "' in "
                        + Rules.namespace(root.name().getNamespaceURI()) + ", not xs:schema",
                remedy);
        return false;
    }
}
