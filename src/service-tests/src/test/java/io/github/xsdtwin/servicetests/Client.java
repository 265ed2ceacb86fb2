package io.github.xsdtwin.servicetests;

import java.util.concurrent.CompletableFuture;

/** A gateway to the test shop. Each call returns its result or its exception as one line. */
record Client(Side side, String id) implements AutoCloseable {
    String buy(String item) {
        return side.command("call", id, "buy", item);
    }

    CompletableFuture<String> buyLater(String item) {
        return Waiting.inBackground(() -> buy(item));
    }

    String echo(String text) {
        return side.command("call", id, "echo", text);
    }

    String announce(String text) {
        return side.command("call", id, "announce", text);
    }

    String ping() {
        return side.command("call", id, "ping", "");
    }

    @Override
    public void close() {
        side.command("disconnect", id);
    }
}
