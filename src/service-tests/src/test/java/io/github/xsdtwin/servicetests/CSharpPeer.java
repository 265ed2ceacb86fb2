package io.github.xsdtwin.servicetests;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.xsdtwin.toolchain.CSharpUnit;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Hands the tests' commands to Peer.cs, which is compiled and started once and ends with its standard input. */
final class CSharpPeer {
    /** A failure is kept too, so that not every test compiles again. */
    private static CompletableFuture<CSharpPeer> instance;

    private final AtomicInteger tags = new AtomicInteger();
    private final Map<String, CompletableFuture<String>> waiting = new ConcurrentHashMap<>();
    private final PrintStream commands;

    private CSharpPeer(Process process) {
        commands = new PrintStream(process.getOutputStream(), true, UTF_8);
        Waiting.startDaemon(() -> {
            process.inputReader(UTF_8).lines().forEach(line -> {
                String[] answer = line.split("\t", 2);
                waiting.remove(answer[0]).complete(answer[1]);
            });
            waiting.values().forEach(answer -> answer.completeExceptionally(new AssertionError("the C# peer ended")));
        });
    }

    static String execute(List<String> words) {
        return started().ask(words);
    }

    private static synchronized CSharpPeer started() {
        Programs.dotNet();
        if (instance == null) {
            instance = CompletableFuture.supplyAsync(CSharpPeer::start, Runnable::run);
        }
        return instance.join();
    }

    private static CSharpPeer start() {
        CSharpUnit unit = CSharpUnit.program(
                "Peer",
                Programs.sources(
                        Programs.MODULE.resolve("src/test/csharp/peer"),
                        Programs.MODULE.resolve("target/generated-csharp")));
        try {
            return new CSharpPeer(Programs.compile(unit)
                    .process()
                    .redirectError(Programs.MODULE.resolve("target/peer.log").toFile())
                    .start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String ask(List<String> words) {
        String tag = String.valueOf(tags.incrementAndGet());
        CompletableFuture<String> answer = new CompletableFuture<>();
        waiting.put(tag, answer);
        commands.println(tag + "\t" + String.join("\t", words));
        String line =
                answer.orTimeout(Waiting.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        if (line.startsWith("!")) {
            throw new IllegalStateException(line);
        }
        return line;
    }
}
