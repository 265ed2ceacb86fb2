package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.internal.table.ContractTable;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.ExpectedNames;
import io.github.xsdtwin.runtime.internal.table.GlobalElement;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a root element. */
public final class DocumentWriter {
    private DocumentWriter() {}

    /** Writes the value as the given root element. If the root is null, the value is a {@code RootElement}. */
    public static void write(
            XmlOutput out,
            WriteOptions options,
            ReadOptions reading,
            ContractTable contract,
            @Nullable GlobalElement root,
            @Nullable Object value) {
        RootElement any = root == null ? (RootElement) Objects.requireNonNull(value, "value") : null;
        GlobalElement global = any == null
                ? root
                : contract.element(any.name().getNamespaceURI(), any.name().getLocalPart());
        TagWriter tags = new TagWriter(
                out, options, reading, global == null ? NamespaceScope.EMPTY : global.scope(), contract::prefixOf);
        try {
            if (options.hasDeclaration() && out instanceof Utf8Output) {
                out.declaration();
                tags.newLine(0);
            }
            ElementWriter elements = new ElementWriter(tags, contract);
            if (any == null) {
                elements.writeRoot(Objects.requireNonNull(global).declaration(), value, null, false);
            } else if (global != null && !global.isAbstract()) {
                elements.writeRoot(global.declaration(), any.value(), any.mark(), false);
            } else {
                elements.writeRoot(undeclared(any, global != null, contract, tags), any.value(), null, true);
            }
        } catch (InvalidValueException e) {
            throw Refusal.of(e, null).at(tags.path);
        } catch (Refusal e) {
            throw e.at(tags.path);
        } catch (StackOverflowError e) {
            throw Refusal.ofLimit(Problems.NO_STACK).at(tags.path);
        }
    }

    private static Declaration undeclared(
            RootElement root, boolean isAbstract, ContractTable contract, TagWriter tags) {
        tags.checkedName(root.name().getLocalPart());
        if (!isAbstract
                && root.value() instanceof DataObject object
                && object.xmlBinding().layout().xmlName != null) {
            return contract.undeclaredRoot(root.name(), object.xmlBinding());
        } else if (!isAbstract && root.value() instanceof org.w3c.dom.Element) {
            return contract.undeclaredRoot(root.name(), null);
        }
        throw tags.fail(ExpectedNames.ofElement(
                contract.roots().stream().map(GlobalElement::declaration).toList(), root.name()));
    }
}
