/** From objects to XML. Depends on {@code internal.table} and {@code internal.xml}. */
@NullMarked
package io.github.xsdtwin.runtime.internal.write;

import org.jspecify.annotations.NullMarked;
