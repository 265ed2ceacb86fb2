/**
 * What the transports share: time-outs, admission of calls, media types and wording.
 * Not public API; depends on the options classes alone.
 */
@NullMarked
package io.github.xsdtwin.services.internal;

import org.jspecify.annotations.NullMarked;
