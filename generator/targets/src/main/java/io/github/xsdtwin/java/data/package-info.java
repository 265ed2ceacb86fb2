/**
 * Spells the model's types as Java. It decides nothing about shape.
 * Depends on {@code emit}, {@code model}, {@code naming}, {@code schema}, {@code output} and {@code task}.
 */
@NullMarked
package io.github.xsdtwin.java.data;

import org.jspecify.annotations.NullMarked;
