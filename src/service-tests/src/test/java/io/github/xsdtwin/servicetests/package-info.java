/**
 * Runs the service runtimes of both languages against each other, against other stacks and against bad peers.
 * Everything listens on loopback.
 */
package io.github.xsdtwin.servicetests;
