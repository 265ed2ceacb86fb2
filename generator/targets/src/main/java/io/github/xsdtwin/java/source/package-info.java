/**
 * The parts of a Java file, and their text. The builders, the placeholders and the layout follow JavaPoet, which writes
 * each file twice and runs a regular expression over every word. It knows nothing of schemas.
 */
@NullMarked
package io.github.xsdtwin.java.source;

import org.jspecify.annotations.NullMarked;
