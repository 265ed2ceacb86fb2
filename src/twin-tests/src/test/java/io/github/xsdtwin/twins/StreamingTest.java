package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.toolchain.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Streams a document that is larger than the heap. {@code -Dxsdtwin.streamMegabytes=1024} makes it a gigabyte. */
class StreamingTest {
    private static final long BYTES = Long.getLong("xsdtwin.streamMegabytes", 30) << 20;
    private static final int HEAP_MEGABYTES = 24;
    private static final String CRATE =
            "<Crate id=\"1\"><Quantity>2</Quantity><Weight>1.5</Weight><Seal>AQID</Seal></Crate>";

    @TempDir
    Path folder;

    @Test
    void javaStreamsInASmallHeap() throws IOException {
        Depot.CLASSES.writeTo(folder);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        check(new ProcessBuilder(java, "-Xmx" + HEAP_MEGABYTES + "m", "-cp", classPath, StreamProbe.class.getName()));
    }

    @Test
    void csharpStreamsInASmallHeap() throws IOException {
        ProcessBuilder process = CSharpTwin.INSTANCE.program().process();
        process.environment().put("MONO_GC_PARAMS", "max-heap-size=" + HEAP_MEGABYTES + "m");
        process.environment().put("DOTNET_GCHeapHardLimit", Integer.toHexString(HEAP_MEGABYTES << 20));
        check(process);
    }

    private void check(ProcessBuilder process) throws IOException {
        long count = BYTES / CRATE.length() + 1;
        Path file = folder.resolve("huge.xml");
        process.command().addAll(List.of(Checkout.DATA.resolve("depot.xml").toString(), file.toString(), "" + count));

        String printed = ProcessResult.of(process, Duration.ofMinutes(30)).outputOrThrow();

        assertThat(printed.strip()).isEqualTo(count + " and the rest");
        assertThat(Files.size(file)).isGreaterThan(BYTES);
    }
}
