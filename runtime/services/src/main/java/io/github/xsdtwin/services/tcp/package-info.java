/**
 * Messages in length-prefixed frames over TCP or TLS: client and server.
 * Depends on the public transport interface alone.
 */
@NullMarked
package io.github.xsdtwin.services.tcp;

import org.jspecify.annotations.NullMarked;
