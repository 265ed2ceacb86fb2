package io.github.xsdtwin.bench;

import java.nio.file.Path;
import java.util.List;

/** Documents that are measured together. One operation reads, or writes, each of them once. */
record Workload(String name, List<Path> documents) {}
