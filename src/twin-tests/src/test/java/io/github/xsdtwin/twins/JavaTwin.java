package io.github.xsdtwin.twins;

import java.io.IOException;
import java.util.Base64;
import javax.xml.stream.XMLStreamException;

/** The Java runtime, in this process. Its counterpart is {@code Probe.cs}. */
enum JavaTwin implements Twin {
    INSTANCE;

    @Override
    public String ask(String... request) {
        try {
            return switch (request[0]) {
                case "value" -> ValueProbe.respell(request[1], request[2]);
                case "dom" -> DomProbe.write(request[1], request[2], request[3]);
                case "edit" -> QueryProbe.edit(request[1], request[2]);
                case "equal" -> ValueProbe.equal(request[1], request[2], request[3]);
                case "read" -> DocumentProbe.rewrite(request[1], request[2]);
                case "parse" -> ReaderProbe.dom(Base64.getDecoder().decode(request[1]));
                case "long" -> LongInputProbe.read(request[1], request[2], request[3], request[4], request[5]);
                case "write" -> WriteProbe.write(request[1], request[2], request[3], request[4]);
                default -> throw new AssertionError("no probe " + request[0]);
            };
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
            return "CRASH " + e;
        }
    }

    @Override
    public String toString() {
        return "Java";
    }
}
