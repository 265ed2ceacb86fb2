/** The Maven goals, each a thin call into the generator. Nothing depends on it. */
@NullMarked
package io.github.xsdtwin.maven;

import org.jspecify.annotations.NullMarked;
