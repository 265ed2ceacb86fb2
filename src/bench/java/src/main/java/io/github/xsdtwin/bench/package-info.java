/**
 * Measures the assemblers of both languages beside their peers. {@link io.github.xsdtwin.bench.Bench} builds the classes
 * and drives one worker process for each library. Depends on the generator, the runtime and the peers.
 */
@NullMarked
package io.github.xsdtwin.bench;

import org.jspecify.annotations.NullMarked;
