package io.github.xsdtwin.bench;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.sun.management.ThreadMXBean;
import io.github.xsdtwin.runtime.XmlLimitException;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The process of one Java library. After the library's name it takes one command as its arguments, or else one on each
 * line of its input, with tabs between the words. It answers each line with "ok" and any figures, or with a problem.
 *
 * <pre>
 * copy CONTRACT DOCUMENT TARGET               reads a document and writes it
 * add CONTRACT OPERATION LIMITS DOCUMENT...   adds a task; they are numbered from 0
 * run TASK MILLISECONDS                       answers the seconds and the allocated bytes of one operation
 * compiled                                    answers the milliseconds of just-in-time compilation so far
 * </pre>
 */
public final class Worker {
    /** Enough for the deepest document. */
    private static final long STACK_BYTES = 256L << 20;

    /** Each result goes here, so that the compiler cannot leave out the work for it. */
    static volatile @Nullable Object result;

    private interface Task {
        void run() throws Exception;
    }

    private final Library library;
    private final Map<String, Codec> codecs = new HashMap<>();
    private final List<Task> tasks = new ArrayList<>();

    private Worker(Library library) {
        this.library = library;
    }

    public static void main(String[] args) throws Exception {
        Worker worker = new Worker(Library.valueOf(args[0]));
        if (args.length > 1) {
            worker.obey(List.of(args).subList(1, args.length));
        } else {
            new Thread(null, worker::serve, "worker", STACK_BYTES).start();
        }
    }

    private void serve() {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                System.out.println(answer(line));
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private String answer(String line) {
        try {
            return "ok\t" + obey(List.of(line.split("\t", -1)));
        } catch (Exception problem) {
            return problem.toString().replaceAll("\\s+", " ");
        }
    }

    private String obey(List<String> words) throws Exception {
        switch (words.get(0)) {
            case "copy" -> copy(codec(words.get(1), Limits.DEFAULT), words.get(2), words.get(3));
            case "add" -> {
                Codec codec = codec(words.get(1), Limits.valueOf(words.get(3)));
                tasks.add(task(codec, Operation.valueOf(words.get(2)), words.subList(4, words.size())));
            }
            case "run" -> {
                return run(tasks.get(Integer.parseInt(words.get(1))), Long.parseLong(words.get(2)) * 1_000_000);
            }
            case "compiled" -> {
                return Long.toString(ManagementFactory.getCompilationMXBean().getTotalCompilationTime());
            }
            default -> throw new IllegalArgumentException("unknown command " + words.get(0));
        }
        return "";
    }

    private Codec codec(String contract, Limits limits) throws Exception {
        Codec codec = codecs.get(contract + limits);
        if (codec == null) {
            codec = switch (library) {
                case XSDTWIN -> new TwinCodec(Path.of(contract), limits);
                case JAXB -> new JaxbCodec(Path.of(contract), null);
                case JAXB_AALTO -> new JaxbCodec(Path.of(contract), new InputFactoryImpl());
                case JSON -> new JsonCodec();
                case JACKSON_XML -> new JacksonCodec();
                case XSTREAM -> new XStreamCodec();
                case XMLSERIALIZER -> throw new IllegalArgumentException("XmlSerializer needs the C# worker");
            };
            codecs.put(contract + limits, codec);
        }
        return codec;
    }

    private byte[] load(String document) throws IOException {
        return Files.readAllBytes(library == Library.JSON ? JsonCodec.beside(Path.of(document)) : Path.of(document));
    }

    private void copy(Codec codec, String document, String target) throws Exception {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        codec.write(codec.read(load(document)), copy);
        try (OutputStream file = Files.newOutputStream(Path.of(target))) {
            copy.writeTo(file);
        }
    }

    private Task task(Codec codec, Operation operation, List<String> files) throws Exception {
        List<byte[]> documents = new ArrayList<>();
        for (String file : files) {
            documents.add(load(file));
        }
        return switch (operation) {
            case READ -> reading(codec, documents);
            case WRITE -> writing(codec, documents);
            case REFUSE -> refusing(reading(codec, documents));
        };
    }

    private static Task reading(Codec codec, List<byte[]> documents) {
        return () -> {
            for (byte[] document : documents) {
                result = codec.read(document);
            }
        };
    }

    private static Task writing(Codec codec, List<byte[]> documents) throws Exception {
        List<Object> values = new ArrayList<>();
        for (byte[] document : documents) {
            values.add(codec.read(document));
        }
        ByteArrayOutputStream target = new ByteArrayOutputStream();
        return () -> {
            for (Object value : values) {
                target.reset();
                codec.write(value, target);
            }
        };
    }

    private static Task refusing(Task reading) {
        return () -> {
            try {
                reading.run();
            } catch (XmlLimitException refusal) {
                result = refusal;
                return;
            }
            throw new IllegalStateException("a document past a limit was read");
        };
    }

    private static String run(Task task, long nanos) throws Exception {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = thread.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        long calls = 0;
        long elapsed;
        do {
            task.run();
            calls++;
            elapsed = System.nanoTime() - start;
        } while (elapsed < nanos);
        return elapsed / 1e9 / calls + "\t" + (thread.getCurrentThreadAllocatedBytes() - allocated) / (double) calls;
    }
}
