package io.github.xsdtwin.java.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A top-level or nested class. One with no package is never imported. */
public final class ClassName extends TypeName {
    final @Nullable ClassName enclosing;
    private final String packageName;
    private final String simpleName;
    private final String canonicalName;

    private ClassName(String packageName, @Nullable ClassName enclosing, String simpleName) {
        super(List.of());
        this.packageName = packageName;
        this.enclosing = enclosing;
        this.simpleName = simpleName;
        String qualifier = enclosing == null ? packageName : enclosing.canonicalName;
        canonicalName = qualifier.isEmpty() ? simpleName : qualifier + '.' + simpleName;
    }

    private ClassName(ClassName same, List<AnnotationSpec> annotations) {
        super(annotations);
        packageName = same.packageName;
        enclosing = same.enclosing;
        simpleName = same.simpleName;
        canonicalName = same.canonicalName;
    }

    public static ClassName get(String packageName, String simpleName) {
        return new ClassName(packageName, null, simpleName);
    }

    public static ClassName get(Class<?> topLevel) {
        return get(topLevel.getPackageName(), topLevel.getSimpleName());
    }

    public ClassName nestedClass(String name) {
        return new ClassName(packageName, this, name);
    }

    public ClassName peerClass(String name) {
        return new ClassName(packageName, enclosing, name);
    }

    public String packageName() {
        return packageName;
    }

    public String simpleName() {
        return simpleName;
    }

    public String canonicalName() {
        return canonicalName;
    }

    ClassName topLevel() {
        return enclosing == null ? this : enclosing.topLevel();
    }

    /** The name from that enclosing class on, or from this class itself. */
    String nameFrom(ClassName outer) {
        return outer.canonicalName.length() == canonicalName.length()
                ? simpleName
                : canonicalName.substring(outer.canonicalName.length() - outer.simpleName.length());
    }

    @Override
    ClassName with(List<AnnotationSpec> others) {
        return new ClassName(this, others);
    }

    @Override
    public TypeName unbox() {
        if (packageName.equals("java.lang")) {
            for (TypeName primitive : PRIMITIVES) {
                if (((PrimitiveName) primitive).boxName.equals(simpleName)) {
                    return primitive.with(annotations);
                }
            }
        }
        return this;
    }

    /** An annotation stands before the last part of a qualified name. */
    @Override
    void write(SourceWriter out) {
        String name = out.names.of(this);
        int last = isAnnotated() ? name.lastIndexOf('.') + 1 : 0;
        if (last > 0) {
            out.text(name.substring(0, last)).text(" ");
        }
        out.typeAnnotations(annotations).text(name.substring(last));
    }

    @Override
    public String toString() {
        return isAnnotated() ? super.toString() : canonicalName;
    }
}
