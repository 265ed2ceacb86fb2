package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The namespace declarations of the open elements. No look-up depends on how many there are. */
public final class Bindings {
    private static final int CACHE_BITS = 5;

    private NamespaceBinding unprefixed = new NamespaceBinding("", "", 0, null);

    private final List<NamespaceBinding> stack = new ArrayList<>();
    private final Map<String, NamespaceBinding> byPrefix = new LinkedHashMap<>();

    /** Declarations in force whose prefixes fit in a word. */
    private final @Nullable NamespaceBinding[] cache = new NamespaceBinding[1 << CACHE_BITS];

    private @Nullable Map<String, Identity> identities;
    private long identitiesMade;
    private int innermostDepth;
    private int firstOwn;

    /** A bit for the last character of each prefix so far that has only one, and below for the last two of the others. */
    private long shortEndings;

    private long endings;

    /** A number for a namespace, so that long names need not be compared again and again. */
    static final class Identity {
        private long number;
        private int users;
    }

    /** Declares a prefix on the element at a depth. Returns false if that element has declared it already. */
    public boolean declare(String prefix, String uri, int depth) {
        NamespaceBinding hidden = prefix.isEmpty() ? unprefixed : byPrefix.get(prefix);
        if (hidden != null && hidden.depth == depth) {
            return false;
        }
        NamespaceBinding binding = new NamespaceBinding(prefix, uri, depth, hidden);
        if (prefix.isEmpty()) {
            unprefixed = binding;
        } else {
            byPrefix.put(prefix, binding);
            noteEnding(prefix);
            if (hidden != null) {
                cache[slot(hidden.key)] = null;
            }
        }
        firstOwn = innermostDepth == depth ? firstOwn : stack.size();
        innermostDepth = depth;
        stack.add(binding);
        return true;
    }

    /** Drops the declarations of elements that are deeper than the given depth. */
    public void leaveTo(int depth) {
        while (innermostDepth > depth) {
            drop();
        }
    }

    private void drop() {
        NamespaceBinding binding = stack.remove(stack.size() - 1);
        innermostDepth = stack.isEmpty() ? 0 : stack.get(stack.size() - 1).depth;
        cache[slot(binding.key)] = null;
        if (binding.hidden == null) {
            byPrefix.remove(binding.prefix);
        } else if (binding.prefix.isEmpty()) {
            unprefixed = binding.hidden;
        } else {
            byPrefix.put(binding.prefix, binding.hidden);
        }
        if (binding.identity != null && identities != null && --binding.identity.users == 0) {
            identities.remove(binding.uri);
        }
    }

    /** How many declarations the element at a depth has, if it is the last that was opened. */
    public int countAt(int depth) {
        return innermostDepth == depth ? stack.size() - firstOwn : 0;
    }

    /** Of one of those declarations. */
    public String prefix(int index) {
        return stack.get(firstOwn + index).prefix;
    }

    public String uri(int index) {
        return stack.get(firstOwn + index).uri;
    }

    private void noteEnding(String prefix) {
        char last = prefix.charAt(prefix.length() - 1);
        char before = prefix.length() == 1 ? 0x80 : prefix.charAt(prefix.length() - 2);
        if (last >= 0x80) {
            shortEndings = -1;
        } else if (before >= 0x80) {
            shortEndings |= 1L << last;
        } else {
            endings |= 1L << (7 * before + last);
        }
    }

    /** False if no colon in a text can follow a declared prefix. */
    public boolean mayBeUsedIn(byte[] bytes, int start, int end) {
        if ((shortEndings | endings) == 0) {
            return false;
        }
        for (int at = Words.indexOf(bytes, start, end, ':'); at < end; at = Words.indexOf(bytes, at + 1, end, ':')) {
            int last = at > start ? bytes[at - 1] : 0;
            long known = at - start > 1 ? endings >>> (7 * bytes[at - 2] + last) : 0;
            if (((known | (shortEndings >>> last)) & 1) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The declaration of the default namespace. */
    public NamespaceBinding ofNoPrefix() {
        return unprefixed;
    }

    /** The namespace of a prefix, or null. The empty prefix gives the default namespace, or "". */
    public @Nullable String namespaceOf(String prefix) {
        NamespaceBinding binding = prefix.isEmpty() ? unprefixed : find(prefix);
        return binding == null ? null : binding.uri;
    }

    /** How many there are, with those that others hide or take back. */
    public int size() {
        return stack.size();
    }

    /** All that are in force, by prefix. */
    public Map<String, String> all() {
        Map<String, String> all = new HashMap<>();
        for (NamespaceBinding binding : byPrefix.values()) {
            if (!binding.uri.isEmpty()) {
                all.put(binding.prefix, binding.uri);
            }
        }
        if (unprefixed.depth > 0) {
            all.put("", unprefixed.uri);
        }
        return all;
    }

    private @Nullable NamespaceBinding find(String prefix) {
        NamespaceBinding binding = byPrefix.get(prefix);
        if (binding == null) {
            return prefix.equals("xml") ? new NamespaceBinding(prefix, XMLConstants.XML_NS_URI, 0, null) : null;
        }
        // XML 1.1 can take a declaration back.
        return binding.uri.isEmpty() ? null : binding;
    }

    /** The declaration of a prefix that a colon follows. */
    @Nullable
    NamespaceBinding find(byte[] bytes, int start, int end) {
        long key = end - start >= Long.BYTES ? 0 : Words.at(bytes, start) & Words.mask(end + 1 - start);
        NamespaceBinding binding = cached(key);
        if (binding == null) {
            binding = find(Utf8Scan.string(bytes, start, end));
            if (binding != null && key != 0) {
                binding.key = key;
                cache[slot(key)] = binding;
            }
        }
        return binding;
    }

    /** The declaration of a prefix that is given as a word with its colon, if it was found lately. */
    public @Nullable NamespaceBinding cached(long key) {
        NamespaceBinding binding = cache[slot(key)];
        return binding != null && binding.key == key ? binding : null;
    }

    private static int slot(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
    }

    /** A number that is the same for the same namespace: 0 for none, and -1 for that of the prefix xml. */
    long numberOf(@Nullable NamespaceBinding binding) {
        if (binding == null || binding.prefix.equals("xml")) {
            return binding == null ? 0 : -1;
        } else if (binding.identity == null) {
            identities = identities == null ? new HashMap<>() : identities;
            binding.identity = identities.computeIfAbsent(binding.uri, uri -> new Identity());
            if (binding.identity.users++ == 0) {
                binding.identity.number = ++identitiesMade;
            }
        }
        return binding.identity.number;
    }
}
