/** From XML to objects. Depends on {@code internal.table}, {@code internal.xml} and {@code internal.parse}. */
@NullMarked
package io.github.xsdtwin.runtime.internal.read;

import org.jspecify.annotations.NullMarked;
