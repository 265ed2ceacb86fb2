/**
 * What generated gateways and dispatchers call: SOAP envelopes, headers and faults over a small transport interface.
 * Depends on the assemblers' runtime, and on no transport.
 */
@NullMarked
package io.github.xsdtwin.services;

import org.jspecify.annotations.NullMarked;
