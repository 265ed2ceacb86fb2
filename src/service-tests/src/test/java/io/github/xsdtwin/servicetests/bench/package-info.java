/**
 * The loopback benchmark beside Apache CXF, which src/bin/bench-services runs.
 * Depends on the code that both tools generate from fulfillment-center.wsdl.
 */
package io.github.xsdtwin.servicetests.bench;
