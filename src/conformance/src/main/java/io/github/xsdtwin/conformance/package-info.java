/**
 * Runs a corpus of schemas and documents through every lane, and holds the result against the known failures.
 * Depends on the generator and the Jackson module; nothing depends on it.
 */
@NullMarked
package io.github.xsdtwin.conformance;

import org.jspecify.annotations.NullMarked;
