/** The reader of XML 1.0 and 1.1 with namespaces. It knows nothing of contracts, and never opens anything. */
@NullMarked
package io.github.xsdtwin.runtime.internal.parse;

import org.jspecify.annotations.NullMarked;
