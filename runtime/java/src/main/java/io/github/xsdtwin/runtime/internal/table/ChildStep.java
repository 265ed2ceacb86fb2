package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.value.SimpleType;
import org.jspecify.annotations.Nullable;

/** A member for child elements, with all that a reader asks of it in the usual case side by side. */
public final class ChildStep {
    public final Field field;

    /** The one name that it takes; null if the member must be asked. */
    public final @Nullable String local;

    public final @Nullable String namespace;

    /** As {@link Field.Child#leafType}. */
    public final @Nullable SimpleType<Object> leafType;

    /** The declaration of a single element of a complex type that no other element can replace; otherwise null. */
    public final Declaration.@Nullable Complex complex;

    ChildStep(Field field) {
        this.field = field;
        Field.Child child = field instanceof Field.Child one && !one.element.isSubstitutable() ? one : null;
        local = child == null ? null : child.element.name.local;
        namespace = child == null ? null : child.element.name.namespace;
        leafType = child == null ? null : child.leafType;
        complex = child != null && child.max == 1 && child.element instanceof Declaration.Complex type ? type : null;
    }

    /**
     * The first step from one on that takes a name, or -1 where that cannot be told at a glance. Names are compared by
     * identity, as ours and most tokenizers' are interned.
     */
    @SuppressWarnings("ReferenceEquality")
    public static int glance(ChildStep[] steps, int from, String namespace, String local) {
        for (int i = from; i < steps.length; i++) {
            ChildStep step = steps[i];
            if (step.local == local) {
                return step.namespace == namespace ? i : -1;
            } else if (step.local == null) {
                break;
            }
        }
        return -1;
    }
}
