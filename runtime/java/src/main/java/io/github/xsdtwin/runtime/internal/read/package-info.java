/** From XML to objects. Depends on {@code internal.table}, {@code internal.xml} and the tokenizer. */
@NullMarked
package io.github.xsdtwin.runtime.internal.read;

import org.jspecify.annotations.NullMarked;
