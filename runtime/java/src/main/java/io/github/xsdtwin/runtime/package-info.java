/**
 * What applications call: assemblers, their options and errors, and the date values. Depends on {@code binding},
 * {@code value} and the internal packages, which do the work.
 */
@NullMarked
package io.github.xsdtwin.runtime;

import org.jspecify.annotations.NullMarked;
