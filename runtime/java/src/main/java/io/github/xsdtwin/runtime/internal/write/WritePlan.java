package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.XsiTypeMark;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.table.Requirements;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps to write an object of one type. It is built when the first is written. */
final class WritePlan {
    private static final List<XsiTypeMark> NO_MARKS = List.of();

    final @Nullable StepRun attributes;
    final @Nullable StepRun children;

    private final Requirements requirements;
    private final long sufficient;
    private final Field.@Nullable Text text;
    private final Field.@Nullable AnyAttributes anyAttributes;
    private final boolean hasUsualObjects;

    private WritePlan(Layout layout) {
        attributes = StepRun.of(layout.attributes);
        children = StepRun.of(layout.children);
        requirements = layout.requirements;
        sufficient = requirements.sufficient();
        text = layout.text;
        anyAttributes = layout.anyAttributes;
        hasUsualObjects = layout.fields.length < Long.SIZE && layout.forbidden.length == 0 && layout.mixed == null;
    }

    /** Threads may race to build it: they build equal plans, whose fields are final. */
    static WritePlan of(Layout layout) {
        if (layout.writePlan instanceof WritePlan known) {
            return known;
        }
        WritePlan plan = new WritePlan(layout);
        layout.writePlan = plan;
        return plan;
    }

    /** Whether an object has nothing to write but declared members, whose presence fits in one word. */
    @SuppressWarnings("ReferenceEquality") // Another list of marks may be empty and still carry prefixes.
    boolean isUsual(DataObject object) {
        return hasUsualObjects
                && !object.isXsiNil()
                && object.getXsiTypeMarks() == NO_MARKS
                && (anyAttributes == null || anyAttributes.normalized(object) == null);
    }

    /** What is left of {@link ElementWriter#writeObject} for an object of the declared type that {@link #isUsual}. */
    @SuppressWarnings("ReferenceEquality")
    void writeUsual(ElementWriter writer, Tag tag, DataObject object) {
        TagWriter tags = writer.tags;
        NamespaceScope outer = tags.scope;
        tags.open(tag);
        long present = write(attributes, writer, object);
        if (text != null) {
            if ((sufficient & ~present) != 0) {
                writer.check(requirements.attributeProblem(present));
            }
            writer.writeText(text, object, null);
        } else {
            long elements = write(children, writer, object);
            if ((sufficient & ~(present | elements)) != 0) {
                writer.check(requirements.problem(present | elements));
            }
            if (elements != 0) {
                tags.newLine(-1);
            }
        }
        tags.out.endElement(tag);
        if (tags.scope != outer) {
            tags.scope = outer;
        }
    }

    /** Returns the members that are present. */
    private static long write(@Nullable StepRun first, ElementWriter writer, DataObject object) {
        long present = 0;
        for (StepRun run = first; run != null; run = run.next) {
            for (long bits = run.candidates(object); bits != 0; bits &= bits - 1) {
                Step step = run.first(bits);
                if (step.writeFrom(writer, object)) {
                    present |= step.bit;
                }
            }
        }
        return present;
    }
}
