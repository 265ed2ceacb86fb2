package io.github.xsdtwin.bench;

/** The limits that an assembler reads and writes with. */
enum Limits {
    DEFAULT,
    /** Any depth and any number of attributes. */
    RAISED,
    /** Documents of 500 KB, so that passing the limit does not take hundreds of megabytes. */
    SMALL
}
