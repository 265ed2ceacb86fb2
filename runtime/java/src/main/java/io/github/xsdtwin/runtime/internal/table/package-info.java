/**
 * The immutable tables that readers and writers walk, built on first use from what generated code describes.
 * Depends on {@code binding}, {@code value} and {@code internal.xml}.
 */
@NullMarked
package io.github.xsdtwin.runtime.internal.table;

import org.jspecify.annotations.NullMarked;
