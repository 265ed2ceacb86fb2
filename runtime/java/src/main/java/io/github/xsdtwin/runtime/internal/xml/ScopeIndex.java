package io.github.xsdtwin.runtime.internal.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bindings of a long {@link NamespaceScope} without walking it. It holds one chain at a time, and moves to
 * the scope that is asked about, which for a writer is always near the last one. It belongs to one thread.
 */
final class ScopeIndex {
    /** A binding, and the outer one of the same prefix that it hides. */
    private record Link(NamespaceScope binding, @Nullable NamespaceScope hidden) {}

    private final List<Link> chain = new ArrayList<>();
    private final Map<String, NamespaceScope> byPrefix = new HashMap<>();

    /** The positions in the chain of the prefixes in force, without that of the default namespace. */
    private final Map<String, TreeSet<Integer>> byNamespace = new HashMap<>();

    private int lastNumber;

    @Nullable
    NamespaceScope bindingOf(NamespaceScope scope, String prefix) {
        moveTo(scope);
        return byPrefix.get(prefix);
    }

    @Nullable
    String prefixOf(NamespaceScope scope, String uri, boolean attribute) {
        NamespaceScope unprefixed = Objects.requireNonNull(bindingOf(scope, ""));
        TreeSet<Integer> positions = byNamespace.get(uri);
        int innermost = positions == null || positions.isEmpty() ? -1 : positions.last();
        if (!attribute && unprefixed.position > innermost && unprefixed.uri.equals(uri)) {
            return "";
        }
        return innermost < 0 ? null : chain.get(innermost).binding().prefix;
    }

    /** A number above the given one that has not been handed out before. */
    int numberAbove(int number) {
        lastNumber = Math.max(lastNumber, number) + 1;
        return lastNumber;
    }

    private void moveTo(NamespaceScope scope) {
        if (scope.position == chain.size() - 1 && holds(scope)) {
            return;
        }
        Deque<NamespaceScope> missing = new ArrayDeque<>();
        NamespaceScope common = scope;
        while (common != null && !holds(common)) {
            missing.push(common);
            common = common.outer;
        }
        int kept = common == null ? 0 : common.position + 1;
        while (chain.size() > kept) {
            Link last = chain.remove(chain.size() - 1);
            replace(last.binding().prefix, last.hidden());
        }
        for (NamespaceScope binding : missing) {
            chain.add(new Link(binding, replace(binding.prefix, binding)));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean holds(NamespaceScope scope) {
        return scope.position < chain.size() && chain.get(scope.position).binding() == scope;
    }

    /** Puts a binding in force, or none, and returns the one that was. */
    private @Nullable NamespaceScope replace(String prefix, @Nullable NamespaceScope binding) {
        NamespaceScope former = binding == null ? byPrefix.remove(prefix) : byPrefix.put(prefix, binding);
        if (former != null && !prefix.isEmpty()) {
            positionsOf(former.uri).remove(former.position);
        }
        if (binding != null && !prefix.isEmpty()) {
            positionsOf(binding.uri).add(binding.position);
        }
        return former;
    }

    private Set<Integer> positionsOf(String uri) {
        return byNamespace.computeIfAbsent(uri, key -> new TreeSet<>());
    }
}
