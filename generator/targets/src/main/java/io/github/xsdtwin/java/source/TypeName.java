package io.github.xsdtwin.java.source;

import java.util.ArrayList;
import java.util.List;

/** A use of a type, with the annotations of that use. */
@SuppressWarnings("ClassInitializationDeadlock") // No code reaches PrimitiveName before this class is initialized.
public abstract sealed class TypeName
        permits ArrayTypeName, ClassName, ParameterizedTypeName, PrimitiveName, TypeVariableName, WildcardTypeName {
    public static final TypeName VOID = new PrimitiveName("void", "Void", List.of());
    public static final TypeName BOOLEAN = new PrimitiveName("boolean", "Boolean", List.of());
    public static final TypeName BYTE = new PrimitiveName("byte", "Byte", List.of());
    public static final TypeName SHORT = new PrimitiveName("short", "Short", List.of());
    public static final TypeName INT = new PrimitiveName("int", "Integer", List.of());
    public static final TypeName LONG = new PrimitiveName("long", "Long", List.of());
    public static final TypeName FLOAT = new PrimitiveName("float", "Float", List.of());
    public static final TypeName DOUBLE = new PrimitiveName("double", "Double", List.of());

    static final List<TypeName> PRIMITIVES = List.of(BOOLEAN, BYTE, SHORT, INT, LONG, FLOAT, DOUBLE);

    final List<AnnotationSpec> annotations;

    TypeName(List<AnnotationSpec> annotations) {
        this.annotations = annotations;
    }

    /** The same type with these annotations in place of its own. */
    abstract TypeName with(List<AnnotationSpec> others);

    abstract void write(SourceWriter out);

    public final TypeName annotated(AnnotationSpec annotation) {
        List<AnnotationSpec> all = new ArrayList<>(annotations);
        all.add(annotation);
        return with(all);
    }

    public final boolean isPrimitive() {
        return this instanceof PrimitiveName && !equals(VOID);
    }

    public final boolean isAnnotated() {
        return !annotations.isEmpty();
    }

    public final TypeName withoutAnnotations() {
        return isAnnotated() ? with(List.of()) : this;
    }

    /** The class of a primitive, or else this type. */
    public TypeName box() {
        return this;
    }

    /** The primitive of a class that boxes one, or else this type. */
    public TypeName unbox() {
        return this;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TypeName type && toString().equals(type.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** With qualified names. */
    @Override
    public String toString() {
        LineWrapper text = new LineWrapper();
        write(new SourceWriter(text, Names.qualifying()));
        return text.toString();
    }
}
