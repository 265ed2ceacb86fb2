package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.parse.Bindings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a wildcard's element gets all the namespace declarations in its scope. In an ordinary document each
 * does. Many declarations times many elements would be too much, so what is repeated may exceed the content of the
 * elements by only a fixed number of characters.
 */
final class DeclarationBudget {
    private static final int START = 8192;
    private static final int MARKUP = " xmlns:=\"\"".length();

    private long balance = START;

    /** Counts characters of content. */
    void earn(int characters) {
        balance += characters;
    }

    /** The declarations if they fit, or else null. Listing them takes time, so they are charged for even then. */
    @Nullable
    Map<String, String> spendOn(Bindings inScope) {
        if (balance <= 0) {
            return null;
        }
        Map<String, String> all = inScope.all();
        balance -= inScope.size() - all.size();
        all.forEach((prefix, uri) -> balance -= MARKUP + prefix.length() + uri.length());
        return balance < 0 ? null : all;
    }
}
