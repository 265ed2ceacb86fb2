package io.github.xsdtwin.runtime.internal.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The namespaces that are declared at one place of the output, as an immutable chain, innermost first. Only a shared
 * scope may be used by several threads.
 */
public final class NamespaceScope {
    /** What is in scope outside the root. */
    public static final NamespaceScope EMPTY =
            new NamespaceScope("", "", new NamespaceScope("xml", XMLConstants.XML_NS_URI, null, true), true);

    /** A chain that has more bindings than this on top of a shared scope gets an index. */
    private static final int MAX_WALKED = 32;

    public final String prefix;
    public final String uri;
    final @Nullable NamespaceScope outer;

    /** How many bindings are outside this one. */
    final int position;

    /** How many bindings this has on top of a shared scope. */
    private final int added;

    private final @Nullable ScopeIndex index;

    private NamespaceScope(String prefix, String uri, @Nullable NamespaceScope outer, boolean shared) {
        this.prefix = prefix;
        this.uri = uri;
        this.outer = outer;
        position = outer == null ? 0 : outer.position + 1;
        added = shared || outer == null ? 0 : outer.added + 1;
        index = outer == null || added <= MAX_WALKED ? null : outer.index == null ? new ScopeIndex() : outer.index;
    }

    /** This scope with one more binding, or itself if it has that already. */
    public NamespaceScope with(String newPrefix, String newUri) {
        return newUri.equals(uriOf(newPrefix)) ? this : new NamespaceScope(newPrefix, newUri, this, false);
    }

    /**
     * A scope with the same bindings that is reused for every document of one root, so that a name may cache its tag
     * for it.
     */
    public NamespaceScope shared() {
        return isShared() ? this : new NamespaceScope(prefix, uri, outer, true);
    }

    boolean isShared() {
        return added == 0;
    }

    /** The bindings in force that this scope adds to an outer one, outermost first. */
    @SuppressWarnings("ReferenceEquality")
    public Iterable<NamespaceScope> addedTo(NamespaceScope base) {
        Deque<NamespaceScope> bindings = new ArrayDeque<>();
        for (NamespaceScope each = this; each != base; each = Objects.requireNonNull(each.outer)) {
            if (bindingOf(each.prefix) == each) {
                bindings.push(each);
            }
        }
        return bindings;
    }

    public @Nullable String uriOf(String wanted) {
        NamespaceScope binding = bindingOf(wanted);
        return binding == null ? null : binding.uri;
    }

    private @Nullable NamespaceScope bindingOf(String wanted) {
        if (index != null) {
            return index.bindingOf(this, wanted);
        }
        NamespaceScope scope = this;
        while (scope != null && !scope.prefix.equals(wanted)) {
            scope = scope.outer;
        }
        return scope;
    }

    /**
     * The innermost prefix that is bound to a namespace, or null. The default namespace does not apply to attributes.
     */
    @SuppressWarnings("ReferenceEquality")
    public @Nullable String prefixOf(String wanted, boolean attribute) {
        if (attribute && wanted.isEmpty()) {
            return "";
        } else if (index != null) {
            return index.prefixOf(this, wanted, attribute);
        }
        for (NamespaceScope scope = this; scope != null; scope = scope.outer) {
            if (scope.uri.equals(wanted)
                    && !(attribute && scope.prefix.isEmpty())
                    && bindingOf(scope.prefix) == scope) {
                return scope.prefix;
            }
        }
        return null;
    }

    /**
     * The preferred prefix if it is unbound; otherwise an unbound one of {@code q1}, {@code q2} and so on. That is the
     * first, unless the search for it would be long.
     */
    public String freePrefix(@Nullable String preferred) {
        String candidate = preferred == null || preferred.isEmpty() ? "q1" : preferred;
        for (int n = 1; uriOf(candidate) != null; n++) {
            candidate = "q" + (index == null || n <= MAX_WALKED ? n : index.numberAbove(MAX_WALKED));
        }
        return candidate;
    }
}
