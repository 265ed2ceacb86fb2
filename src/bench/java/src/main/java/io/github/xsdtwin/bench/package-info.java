/** Measures the Java assemblers beside their peers, with JMH. Depends on the generator, the runtime and the peers. */
@NullMarked
package io.github.xsdtwin.bench;

import org.jspecify.annotations.NullMarked;
