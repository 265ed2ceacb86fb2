/**
 * How generated classes describe themselves to the runtime. For generated code, not for applications.
 * Depends on {@code value} and on the internal tables that it fills.
 */
@NullMarked
package io.github.xsdtwin.runtime.binding;

import org.jspecify.annotations.NullMarked;
