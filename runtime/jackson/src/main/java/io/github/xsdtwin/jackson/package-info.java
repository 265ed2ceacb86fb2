/**
 * Lets Jackson 3 read and write generated classes: XML through their assemblers, other formats from their bindings.
 * Depends on the Java runtime and its tables; Jackson's XML format is optional.
 */
@NullMarked
package io.github.xsdtwin.jackson;

import org.jspecify.annotations.NullMarked;
