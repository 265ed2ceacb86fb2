package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.internal.table.ContractTable;
import io.github.xsdtwin.runtime.internal.table.GlobalElement;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Walks an envelope around a contract's elements, with the runtime's own reader and limits. For the transports. */
public final class Cursor {
    private final XmlInput in;
    private final DeclarationBudget budget = new DeclarationBudget();

    /** Moves to the root's start tag. */
    public Cursor(XmlInput in) {
        this.in = in;
        in.start();
    }

    /** Moves to the next child's start tag and returns true, or to the parent's end tag and returns false. */
    public boolean nextChild() {
        boolean child = in.nextTag(false);
        if (in.hasText()) {
            throw in.fail(Problems.strayText(in.text()));
        }
        return child;
    }

    public String namespace() {
        return in.namespace();
    }

    public String local() {
        return in.local();
    }

    /** Reads the current element as a node that declares the namespaces that it needs. */
    public Element readDom() {
        in.path.enter(in.local(), 0);
        Element element = new DomReader(in, budget).read();
        in.leave();
        return element;
    }

    /** Reads the current element as a root. The limits on depth and size stay those of the envelope. */
    public @Nullable Object read(ContractTable contract, @Nullable GlobalElement root, ReadOptions options) {
        in.options = options;
        return DocumentReader.readHere(in, contract, root, null);
    }

    /** Reads from the root's end tag to the end of the input. */
    public void finish() {
        in.finish();
    }
}
