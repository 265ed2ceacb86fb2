package io.github.xsdtwin.bench;

/** The parts of the report for one platform. */
enum Table {
    /** Each contract in processes of its own. */
    ALONE,
    /** All contracts in one process for each library. */
    TOGETHER,
    FIRST,
    GROWTH
}
