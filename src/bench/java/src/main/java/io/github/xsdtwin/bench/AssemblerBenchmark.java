package io.github.xsdtwin.bench;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation reads, or writes, each document of a workload once. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class AssemblerBenchmark {
    @Param("")
    public String folder;

    @Param
    public Library library;

    private final ByteArrayOutputStream target = new ByteArrayOutputStream();
    private final List<Object> values = new ArrayList<>();
    private List<byte[]> documents;
    private Codec codec;

    @Setup
    public void setUp() throws Exception {
        Workload workload = new Workload(Path.of(folder));
        documents = workload.documents();
        codec = library.open(workload);
        for (byte[] document : documents) {
            values.add(codec.read(document));
        }
    }

    @Benchmark
    public void read(Blackhole sink) throws Exception {
        for (byte[] document : documents) {
            sink.consume(codec.read(document));
        }
    }

    @Benchmark
    public void write(Blackhole sink) throws Exception {
        for (Object value : values) {
            target.reset();
            codec.write(value, target);
            sink.consume(target.size());
        }
    }
}
