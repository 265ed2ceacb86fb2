package io.github.xsdtwin.bench;

import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;

/** Woodstox's factories, by name: their class files have annotations that the compiler cannot resolve, and warns of. */
final class Woodstox {
    private Woodstox() {}

    static XMLInputFactory input() throws ReflectiveOperationException {
        return create("WstxInputFactory", XMLInputFactory.class);
    }

    static XMLOutputFactory output() throws ReflectiveOperationException {
        return create("WstxOutputFactory", XMLOutputFactory.class);
    }

    private static <T> T create(String name, Class<T> type) throws ReflectiveOperationException {
        return Class.forName("com.ctc.wstx.stax." + name)
                .asSubclass(type)
                .getConstructor()
                .newInstance();
    }
}
