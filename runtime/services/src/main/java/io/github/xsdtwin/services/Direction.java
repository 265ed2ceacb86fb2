package io.github.xsdtwin.services;

import io.github.xsdtwin.runtime.Assembler;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What the request or the reply of an operation holds: a body, or none, and headers by name. */
final class Direction<T> {
    static final Direction<NoBody> EMPTY =
            new Direction<>(null, Map.of(), envelope -> NoBody.INSTANCE, value -> new byte[0]);

    final @Nullable QName bodyName;
    final Map<QName, Assembler<?>> headers;
    private final Function<EnvelopeReader, T> reader;
    private final Function<T, byte[]> writer;

    private Direction(
            @Nullable QName bodyName,
            Map<QName, Assembler<?>> headers,
            Function<EnvelopeReader, T> reader,
            Function<T, byte[]> writer) {
        this.bodyName = bodyName;
        this.headers = headers;
        this.reader = reader;
        this.writer = writer;
    }

    <U> Direction<U> withBody(Assembler<U> body) {
        Assembler<U> fragment = Markup.fragment(body);
        return new Direction<>(body.elementName(), headers, envelope -> envelope.readBody(body), fragment::toBytes);
    }

    Direction<T> withHeader(Assembler<?> header) {
        Map<QName, Assembler<?>> all = new HashMap<>(headers);
        all.put(header.elementName(), header);
        return new Direction<>(bodyName, all, reader, writer);
    }

    /** Reads the body, and on to the end of the envelope. */
    T read(EnvelopeReader envelope) {
        T value = reader.apply(envelope);
        envelope.finish();
        return value;
    }

    byte[] write(T value) {
        return writer.apply(value);
    }
}
