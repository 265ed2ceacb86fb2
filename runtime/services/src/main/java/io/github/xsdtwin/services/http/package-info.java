/**
 * SOAP over HTTP: the client, a handler that fits any server, and its adapters.
 * Depends on the public transport interface, the JDK's HTTP modules and, for the servlet alone, Jakarta Servlet.
 */
@NullMarked
package io.github.xsdtwin.services.http;

import org.jspecify.annotations.NullMarked;
