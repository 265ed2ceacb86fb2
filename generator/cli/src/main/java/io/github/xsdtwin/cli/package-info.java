/** The command line: one class per command, each a thin call into the generator. Nothing depends on it. */
@NullMarked
package io.github.xsdtwin.cli;

import org.jspecify.annotations.NullMarked;
