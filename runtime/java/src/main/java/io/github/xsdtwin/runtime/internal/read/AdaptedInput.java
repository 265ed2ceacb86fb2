package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;

/** What the inputs share that take XML which another reader has parsed: text as strings, and the limits. */
abstract class AdaptedInput extends XmlInput {
    private final int maxDepth;
    private final int maxAttributes;
    private String text = "";
    private int depth;

    AdaptedInput(ReadOptions options) {
        super(options);
        maxDepth = options.maxDepth();
        maxAttributes = options.maxAttributes();
    }

    /** Moves to the next tag, adds the text on the way, and calls {@link #open} if it is a start tag. */
    abstract boolean seekTag(StringBuilder passed);

    /** Counts a start tag, before its namespaces are declared. */
    final void open(int attributesAndDeclarations) {
        bindings.leaveTo(depth);
        if (++depth > maxDepth) {
            throw limit(Problems.tooDeep(maxDepth));
        } else if (attributesAndDeclarations > maxAttributes) {
            throw limit(Problems.tooManyAttributes(maxAttributes));
        }
    }

    @Override
    final boolean advance(boolean keepBlanks) {
        StringBuilder passed = new StringBuilder();
        boolean start = seekTag(passed);
        if (!start) {
            bindings.leaveTo(depth--);
        }
        text = keepBlanks || !XmlChars.isBlank(passed) ? passed.toString() : "";
        return start;
    }

    @Override
    final int depth() {
        return depth;
    }

    @Override
    final void selectAttribute(int index) {
        text = attributeText(index);
    }

    @Override
    final boolean hasText() {
        return !text.isEmpty();
    }

    @Override
    final String text() {
        return text;
    }

    @Override
    final void dropText() {
        text = "";
    }
}
