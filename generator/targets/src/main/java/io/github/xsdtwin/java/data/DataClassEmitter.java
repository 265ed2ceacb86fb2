package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.java.source.WildcardTypeName;
import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.DataType;
import io.github.xsdtwin.model.Inheritance;
import io.github.xsdtwin.model.Member;
import io.github.xsdtwin.model.Name;
import io.github.xsdtwin.output.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The class of a complex type. */
final class DataClassEmitter {
    /** Each overridden setter takes five of the 65,535 entries of the constant pool. */
    private static final int MAX_OVERRIDDEN_SETTERS = 6_000;

    private final JavaTypes types;
    private final DataType type;
    private final ClassName name;
    private final List<Property> own;
    private final List<Property> inherited;
    private final TypeSpec.Builder out;

    DataClassEmitter(JavaTypes types, DataType type) {
        this.types = types;
        this.type = type;
        name = types.className(type.ref());
        own = propertiesOf(type.members());
        inherited = propertiesOf(types.model.inheritedMembers(type));
        out = TypeSpec.classBuilder(name);
    }

    private List<Property> propertiesOf(List<Member> members) {
        return members.stream().map(member -> Property.of(types, member)).toList();
    }

    List<GeneratedFile> emit() {
        ClassRef base = type.base();
        out.addJavadoc(JavaSource.javadoc(type.origin().documentation()))
                .addModifiers(Modifier.PUBLIC)
                .superclass(base == null ? RuntimeNames.DATA_OBJECT : types.className(base));
        if (type.isAbstract()) {
            out.addModifiers(Modifier.ABSTRACT);
        }
        addConstructors();
        PropertyEmitter properties = new PropertyEmitter(types, name, out);
        own.forEach(properties::declare);
        boolean callsSetters = narrow(properties);
        Set<Name> forbidden = forbidden();
        inherited.stream()
                .filter(property -> !forbidden.contains(property.member().name()))
                .limit(MAX_OVERRIDDEN_SETTERS)
                .forEach(properties::inherit);
        suppressWarnings(callsSetters);
        out.addMethod(JavaSource.override("copy")
                .returns(name)
                .addStatement("return ($T) super.copy()", name)
                .build());
        out.addMethod(JavaSource.override("xmlBinding")
                .returns(ParameterizedTypeName.get(
                        RuntimeNames.COMPLEX_TYPE, WildcardTypeName.subtypeOf(RuntimeNames.OBJECT)))
                .addStatement("return $T.INSTANCE", types.bindingOf(type.ref()))
                .build());
        out.addType(new BindingEmitter(types, type, own).emit());
        return List.of(JavaSource.file(name, out));
    }

    private void addConstructors() {
        Modifier access = type.isAbstract() ? Modifier.PROTECTED : Modifier.PUBLIC;
        out.addMethod(MethodSpec.constructorBuilder().addModifiers(access).build());
        Stream.concat(inherited.stream(), own.stream())
                .filter(property -> property.member() instanceof Member.Text)
                .findFirst()
                .ifPresent(text -> out.addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(access)
                        .addParameter(text.stored(), "value")
                        .addStatement(
                                own.contains(text)
                                        ? CodeBlock.of("this.$L = value", text.field())
                                        : CodeBlock.of("super(value)"))
                        .build()));
    }

    /** Applies a restriction's defaults and fixed values, and says whether a new instance calls setters for them. */
    private boolean narrow(PropertyEmitter properties) {
        Inheritance inheritance = type.inheritance();
        CodeBlock.Builder initial = CodeBlock.builder();
        for (Member narrowed : inheritance == null ? List.<Member>of() : inheritance.narrowed()) {
            Property property = inherited.stream()
                    .filter(each -> each.member().name().equals(narrowed.name()))
                    .findFirst()
                    .orElseThrow();
            String text = narrowed.initialText();
            String fallback = narrowed instanceof Member.Attribute attribute ? attribute.fallback() : null;
            if (text != null) {
                initial.addStatement(
                        "super.set$L($L)", property.name(), ValueCode.constant(types, property.valueType(), text));
            } else if (fallback != null && property.form() == Property.Form.OPTIONAL) {
                properties.overrideFallback(
                        property, fallback, property.fallback() != null || isGivenFallbackAbove(narrowed.name()));
            }
        }
        if (!initial.isEmpty()) {
            out.addInitializerBlock(initial.build());
        }
        return !initial.isEmpty();
    }

    private boolean isGivenFallbackAbove(Name member) {
        return inheritances(types.model.ancestors(type).stream())
                .flatMap(above -> above.narrowed().stream())
                .anyMatch(each -> each.name().equals(member)
                        && each instanceof Member.Attribute attribute
                        && attribute.fallback() != null);
    }

    private Set<Name> forbidden() {
        return inheritances(Stream.concat(types.model.ancestors(type).stream(), Stream.of(type)))
                .flatMap(each -> each.forbidden().stream())
                .collect(Collectors.toSet());
    }

    private static Stream<Inheritance> inheritances(Stream<DataType> chain) {
        return chain.flatMap(each -> Stream.ofNullable(each.inheritance()));
    }

    /** A required member is null until it is set, but its users should not have to check it after reading. */
    private void suppressWarnings(boolean callsSetters) {
        List<String> warnings = new ArrayList<>();
        if (own.stream().anyMatch(property -> property.form() == Property.Form.REQUIRED)) {
            warnings.add("NullAway");
        }
        if (callsSetters) {
            warnings.add("this-escape");
        }
        if (!warnings.isEmpty()) {
            out.addAnnotation(JavaSource.suppress(warnings));
        }
    }
}
