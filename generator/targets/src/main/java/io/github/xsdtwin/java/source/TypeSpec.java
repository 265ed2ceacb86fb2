package io.github.xsdtwin.java.source;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A class, an interface, an enum or a record. */
public final class TypeSpec {
    private static final Set<Modifier> NONE = EnumSet.noneOf(Modifier.class);
    private static final Set<Modifier> FIELD_OF_INTERFACE = EnumSet.of(PUBLIC, STATIC, FINAL);
    private static final Set<Modifier> METHOD_OF_INTERFACE = EnumSet.of(PUBLIC, ABSTRACT);
    private static final Set<Modifier> TYPE_IN_INTERFACE = EnumSet.of(PUBLIC, STATIC);

    private enum Kind {
        CLASS("class "),
        INTERFACE("interface "),
        ENUM("enum "),
        RECORD("record ");

        final String keyword;

        Kind(String keyword) {
            this.keyword = keyword;
        }
    }

    private record Constant(CodeBlock javadoc, String name, CodeBlock arguments) {}

    private final Builder parts;

    private TypeSpec(Builder parts) {
        this.parts = parts;
    }

    public static Builder classBuilder(String name) {
        return new Builder(Kind.CLASS, name);
    }

    public static Builder classBuilder(ClassName name) {
        return classBuilder(name.simpleName());
    }

    public static Builder interfaceBuilder(String name) {
        return new Builder(Kind.INTERFACE, name);
    }

    public static Builder interfaceBuilder(ClassName name) {
        return interfaceBuilder(name.simpleName());
    }

    public static Builder enumBuilder(ClassName name) {
        return new Builder(Kind.ENUM, name.simpleName());
    }

    public static Builder recordBuilder(ClassName name, ParameterSpec... components) {
        Builder builder = new Builder(Kind.RECORD, name.simpleName());
        Collections.addAll(builder.components, components);
        return builder;
    }

    static boolean isObject(TypeName type) {
        return type instanceof ClassName name
                && !name.isAnnotated()
                && name.canonicalName().equals("java.lang.Object");
    }

    Set<String> neverImported() {
        return parts.neverImported;
    }

    /** The nested types are in scope in the body, but not in the head. */
    void write(SourceWriter out, Set<Modifier> implied) {
        out.names.enter(parts.name, Set.of());
        writeHead(out, implied);
        out.names.leave();
        out.names.enter(parts.name, parts.nestedNames);
        out.text(" {\n").layout(CodeBlock.Layout.INDENT);
        List<Consumer<SourceWriter>> members = members();
        for (int i = 0; i < members.size(); i++) {
            members.get(i).accept(i == 0 ? out : out.text("\n"));
        }
        out.layout(CodeBlock.Layout.UNINDENT).text("}\n");
        out.names.leave();
    }

    private void writeHead(SourceWriter out, Set<Modifier> implied) {
        out.javadoc(parts.javadoc.build()).annotations(parts.annotations).modifiers(parts.modifiers, implied);
        out.text(parts.kind.keyword).text(parts.name);
        if (parts.kind == Kind.RECORD) {
            out.parameters(parts.components);
        }
        if (parts.superclass != null && !isObject(parts.superclass)) {
            out.text(" extends ").type(parts.superclass);
        }
        out.types(parts.kind == Kind.INTERFACE ? " extends " : " implements ", parts.interfaces);
    }

    /** In the order in which they are written, with an empty line between them. */
    private List<Consumer<SourceWriter>> members() {
        boolean isInterface = parts.kind == Kind.INTERFACE;
        List<Consumer<SourceWriter>> members = new ArrayList<>();
        if (parts.kind == Kind.ENUM) {
            members.add(this::writeConstants);
        }
        for (boolean isStatic : new boolean[] {true, false}) {
            for (FieldSpec field : parts.fields) {
                if (field.modifiers().contains(STATIC) == isStatic) {
                    members.add(out -> field.write(out, isInterface ? FIELD_OF_INTERFACE : NONE));
                }
            }
        }
        parts.initializers.forEach(block -> members.add(out -> out.code(block)));
        for (boolean isConstructor : new boolean[] {true, false}) {
            for (MethodSpec method : parts.methods) {
                if ((method.name() == null) == isConstructor) {
                    members.add(out -> method.write(out, parts.name, isInterface ? METHOD_OF_INTERFACE : NONE));
                }
            }
        }
        parts.types.forEach(type -> members.add(out -> type.write(out, isInterface ? TYPE_IN_INTERFACE : NONE)));
        return members;
    }

    private void writeConstants(SourceWriter out) {
        String separator = "";
        for (Constant constant : parts.constants) {
            out.text(separator).javadoc(constant.javadoc()).text(constant.name());
            out.text("(").code(constant.arguments()).text(")");
            separator = ",\n\n";
        }
        out.text(";\n");
    }

    /** Collects the parts of a type. It is not to be changed once the type is built. */
    public static final class Builder {
        private final Kind kind;
        private final String name;
        private final CodeBlock.Builder javadoc = CodeBlock.builder();
        private final List<AnnotationSpec> annotations = new ArrayList<>();
        private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        private final List<ParameterSpec> components = new ArrayList<>();
        private final List<TypeName> interfaces = new ArrayList<>();
        private final List<Constant> constants = new ArrayList<>();
        private final List<FieldSpec> fields = new ArrayList<>();
        private final List<CodeBlock> initializers = new ArrayList<>();
        private final List<MethodSpec> methods = new ArrayList<>();
        private final List<TypeSpec> types = new ArrayList<>();
        private final Set<String> nestedNames = new HashSet<>();
        private final Set<String> neverImported = new HashSet<>();
        private @Nullable TypeName superclass;

        private Builder(Kind kind, String name) {
            this.kind = kind;
            this.name = name;
        }

        public Builder addJavadoc(CodeBlock block) {
            javadoc.add(block);
            return this;
        }

        public Builder addJavadoc(String format, @Nullable Object... arguments) {
            javadoc.add(format, arguments);
            return this;
        }

        public Builder addAnnotation(AnnotationSpec annotation) {
            annotations.add(annotation);
            return this;
        }

        public Builder addModifiers(Modifier... given) {
            Collections.addAll(modifiers, given);
            return this;
        }

        public Builder superclass(TypeName type) {
            superclass = type;
            return this;
        }

        public Builder addSuperinterface(TypeName type) {
            interfaces.add(type);
            return this;
        }

        public Builder addEnumConstant(String constant, CodeBlock arguments, CodeBlock documentation) {
            constants.add(new Constant(documentation, constant, arguments));
            return this;
        }

        public Builder addField(FieldSpec field) {
            fields.add(field);
            return this;
        }

        public Builder addField(TypeName type, String field, Modifier... given) {
            return addField(FieldSpec.builder(type, field, given).build());
        }

        public Builder addInitializerBlock(CodeBlock block) {
            initializers.add(CodeBlock.of("{\n$>$L$<}\n", block));
            return this;
        }

        public Builder addMethod(MethodSpec method) {
            methods.add(method);
            return this;
        }

        public Builder addType(TypeSpec type) {
            types.add(type);
            nestedNames.add(type.parts.name);
            return this;
        }

        /** For a top-level type: its file imports no class with one of these simple names. */
        public Builder alwaysQualify(Set<String> simpleNames) {
            neverImported.addAll(simpleNames);
            return this;
        }

        public TypeSpec build() {
            return new TypeSpec(this);
        }
    }
}
