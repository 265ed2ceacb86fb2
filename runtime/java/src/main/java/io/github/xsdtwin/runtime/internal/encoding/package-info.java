/** The labels of character encodings, and streams that turn each into UTF-8. Depends on nothing else in the runtime. */
@NullMarked
package io.github.xsdtwin.runtime.internal.encoding;

import org.jspecify.annotations.NullMarked;
