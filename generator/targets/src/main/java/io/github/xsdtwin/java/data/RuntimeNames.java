package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.AnnotationSpec;
import io.github.xsdtwin.java.source.ClassName;

/** The classes of the runtime and the platform that generated code names. */
final class RuntimeNames {
    private static final String RUNTIME = "io.github.xsdtwin.runtime";

    static final ClassName ASSEMBLER = api("Assembler");
    static final ClassName CONTRACT = api("Contract");
    static final ClassName DATA_OBJECT = api("DataObject");
    static final ClassName ITEM = api("Item");
    static final ClassName ROOT_ELEMENT = api("RootElement");
    static final ClassName COMPLEX_TYPE = binding("ComplexType");
    static final ClassName CONTRACT_INDEX = binding("ContractIndex");
    static final ClassName ITEM_TYPE = binding("ItemType");
    static final ClassName MEMBERS = binding("Members");
    static final ClassName NAMESPACES = binding("Namespaces");
    static final ClassName SCHEMA_SINK = binding("SchemaSink");
    static final ClassName ENUM_VALUE = value("EnumValue");
    static final ClassName SIMPLE_TYPE = value("SimpleType");
    static final ClassName UNION_TEXT = value("UnionText");
    static final ClassName UNION_VALUE = value("UnionValue");
    static final ClassName XS = value("Xs");

    static final ClassName OBJECT = ClassName.get("java.lang", "Object");
    static final ClassName STRING = ClassName.get("java.lang", "String");
    static final ClassName LIST = ClassName.get("java.util", "List");
    static final ClassName ARRAY_LIST = ClassName.get("java.util", "ArrayList");
    static final ClassName MAP = ClassName.get("java.util", "Map");
    static final ClassName LINKED_HASH_MAP = ClassName.get("java.util", "LinkedHashMap");
    static final ClassName QNAME = ClassName.get("javax.xml.namespace", "QName");
    static final ClassName DOM_ELEMENT = ClassName.get("org.w3c.dom", "Element");

    static final AnnotationSpec OVERRIDE = AnnotationSpec.of(ClassName.get(Override.class));
    static final AnnotationSpec NULLABLE = AnnotationSpec.of(ClassName.get("org.jspecify.annotations", "Nullable"));
    static final AnnotationSpec NULL_MARKED =
            AnnotationSpec.of(ClassName.get("org.jspecify.annotations", "NullMarked"));

    private RuntimeNames() {}

    static ClassName api(String name) {
        return ClassName.get(RUNTIME, name);
    }

    private static ClassName binding(String name) {
        return ClassName.get(RUNTIME + ".binding", name);
    }

    private static ClassName value(String name) {
        return ClassName.get(RUNTIME + ".value", name);
    }
}
