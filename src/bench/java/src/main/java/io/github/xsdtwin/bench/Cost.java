package io.github.xsdtwin.bench;

/** The time and the allocated memory of one operation. */
record Cost(double seconds, double bytes) {}
