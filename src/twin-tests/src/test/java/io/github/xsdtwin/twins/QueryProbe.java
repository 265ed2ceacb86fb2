package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.WriteOptions;
import java.util.List;

/**
 * Reads a query, puts other entries in its list, and writes it. Its counterpart is {@code QueryProbe.cs}.
 */
final class QueryProbe {
    private QueryProbe() {}

    /**
     * Answers with the document, or says that the query differs from a new one with the same entries.
     *
     * @param entries separated by commas
     */
    static String edit(String document, String entries) {
        Assembler<RootElement> assembler = Depot.CONTRACT.anyRoot().with(WriteOptions.COMPACT.withoutDeclaration());
        RootElement root = assembler.fromXml(document);
        DataObject query = (DataObject) root.value();
        DataObject fresh = query.xmlBinding().create();
        select(query, entries);
        select(fresh, entries);
        query.setXsiTypeMarks(List.of());
        boolean same = query.equals(fresh)
                && fresh.equals(query)
                && query.hashCode() == fresh.hashCode()
                && query.toString().equals(fresh.toString());
        return same ? assembler.toXml(root) : "the query differs";
    }

    private static void select(DataObject query, String entries) {
        try {
            query.getClass().getMethod("setSelect", List.class).invoke(query, List.of(entries.split(",", -1)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a query has no list", e);
        }
    }
}
