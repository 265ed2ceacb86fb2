package io.github.xsdtwin.runtime.binding;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.Contract;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a contract's global elements and named types, so that only the classes in use are loaded. */
public abstract class ContractIndex {
    private final Namespaces namespaces;

    /** Names in the index have the prefixes of these namespaces. */
    protected ContractIndex(Namespaces namespaces) {
        this.namespaces = namespaces;
    }

    /** What the prefixes in the index stand for. */
    public final Namespaces namespaces() {
        return namespaces;
    }

    /** The names of the global elements, in runs that are separated by spaces. */
    public abstract List<String> elements();

    /** Describes the global element of that name, if there is one. */
    public abstract void describe(String key, Members members);

    /** The complex type of that name, if there is one. */
    public abstract @Nullable ComplexType<?> type(String key);

    /** Hands over the schema's documents. */
    public abstract void schema(SchemaSink out);

    /** The assembler of a global element, whose Java type the caller knows. */
    @SuppressWarnings("unchecked")
    public static <T extends @Nullable Object> Assembler<T> assembler(Contract contract, String key) {
        return (Assembler<T>) contract.assemblerForKey(key);
    }
}
