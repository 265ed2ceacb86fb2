package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.ParameterSpec;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.ItemType;
import io.github.xsdtwin.output.GeneratedFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The sealed interface of an ordered list's items, with a record for each alternative. */
final class ItemEmitter {
    private static final String EXTENSION = "Extension";

    /**
     * Each nested record takes three of the 65,535 entries of the constant pool. An item type with more inherits the
     * rest from interfaces, and is not sealed, as the list of permitted classes would not fit either.
     */
    private static final int RECORDS_PER_INTERFACE = 20_000;

    private final JavaTypes types;
    private final ItemType type;
    private final ClassName name;

    /** The names of the member types that it inherits, which hide others of the same name. */
    private final Set<String> hidden;

    private final List<List<ItemType.Alternative>> byInterface;

    ItemEmitter(JavaTypes types, ItemType type) {
        this.type = type;
        name = types.className(type.ref());
        Set<String> inherited = new HashSet<>();
        for (ClassRef above = type.parent();
                above != null;
                above = types.model.itemType(above).parent()) {
            types.model
                    .itemType(above)
                    .alternatives()
                    .forEach(each -> inherited.add(each.label().name().pascal()));
            inherited.add(EXTENSION);
        }
        byInterface = JavaSource.parts(type.alternatives(), RECORDS_PER_INTERFACE);
        byInterface.stream()
                .skip(1)
                .flatMap(List::stream)
                .forEach(each -> inherited.add(each.label().name().pascal()));
        this.types = types.hiding(inherited);
        hidden = inherited;
    }

    List<GeneratedFile> emit() {
        ClassRef parent = type.parent();
        TypeSpec.Builder out = TypeSpec.interfaceBuilder(name)
                .addJavadoc(JavaSource.javadoc(
                        "An item of an ordered list in " + type.origin().id() + ".",
                        type.origin().documentation()))
                .addModifiers(Modifier.PUBLIC)
                .alwaysQualify(hidden)
                .addSuperinterface(
                        parent == null
                                ? RuntimeNames.ITEM
                                : types.className(parent).nestedClass(EXTENSION));
        boolean sealed = byInterface.size() == 1 || (byInterface.isEmpty() && type.extensible());
        if (sealed) {
            out.addModifiers(Modifier.SEALED);
        }
        List<GeneratedFile> files = new ArrayList<>();
        for (int i = 0; i < byInterface.size(); i++) {
            ClassName holder = holder(i);
            TypeSpec.Builder records = i == 0
                    ? out
                    : TypeSpec.interfaceBuilder(holder).addJavadoc("Some of the alternatives of {@link $T}.\n", name);
            byInterface.get(i).forEach(alternative -> records.addType(record(holder, alternative)));
            if (i > 0) {
                out.addSuperinterface(holder);
                files.add(JavaSource.file(holder, records));
            }
        }
        if (type.extensible()) {
            TypeSpec.Builder extension = TypeSpec.interfaceBuilder(EXTENSION)
                    .addJavadoc("An item that only a derived type has.\n")
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .addSuperinterface(types.className(type.ref()));
            out.addType((sealed ? extension.addModifiers(Modifier.NON_SEALED) : extension).build());
        }
        files.add(JavaSource.file(name, out.addType(new ItemBindingEmitter(types, type, this::classOf).emit())));
        return files;
    }

    /** The interface in which one part of the records is nested. */
    private ClassName holder(int part) {
        return part == 0 ? name : name.peerClass(name.simpleName() + "_Alternatives" + part);
    }

    private ClassName classOf(int index) {
        return holder(index / RECORDS_PER_INTERFACE)
                .nestedClass(type.alternatives().get(index).label().name().pascal());
    }

    /** The type of the value in an item. */
    static TypeName valueOf(JavaTypes types, ItemType.Alternative alternative) {
        if (alternative instanceof ItemType.OfElement element) {
            return types.entryOf(element.element());
        }
        return alternative instanceof ItemType.OfAny ? RuntimeNames.DOM_ELEMENT : RuntimeNames.STRING;
    }

    private TypeSpec record(ClassName holder, ItemType.Alternative alternative) {
        ClassName self = holder.nestedClass(alternative.label().name().pascal());
        TypeName value = valueOf(types, alternative);
        TypeSpec.Builder record = TypeSpec.recordBuilder(self, new ParameterSpec(value, "value"))
                .addJavadoc(JavaSource.javadoc(alternative.label().documentation()))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addSuperinterface(types.className(type.ref()));
        if (!comparesByValue(value.withoutAnnotations())) {
            record.addMethod(JavaSource.override("equals")
                            .returns(TypeName.BOOLEAN)
                            .addParameter(JavaTypes.nullable(RuntimeNames.OBJECT), "other")
                            .addStatement(
                                    "return other instanceof $T that && $T.same(value, that.value)",
                                    self,
                                    RuntimeNames.ITEM_TYPE)
                            .build())
                    .addMethod(JavaSource.override("hashCode")
                            .returns(TypeName.INT)
                            .addStatement("return $T.hash(value)", RuntimeNames.ITEM_TYPE)
                            .build());
        }
        return record.build();
    }

    /** Whether a record's own {@code equals} would agree with that of the data classes. */
    private static boolean comparesByValue(TypeName type) {
        return type instanceof ClassName plain
                && !plain.equals(RuntimeNames.DOM_ELEMENT)
                && !plain.canonicalName().equals("java.math.BigDecimal");
    }
}
