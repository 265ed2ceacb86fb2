/**
 * Turns the text of simple types into values and back. For generated code, not for applications.
 * Depends only on the value classes of {@code io.github.xsdtwin.runtime}.
 */
@NullMarked
package io.github.xsdtwin.runtime.value;

import org.jspecify.annotations.NullMarked;
