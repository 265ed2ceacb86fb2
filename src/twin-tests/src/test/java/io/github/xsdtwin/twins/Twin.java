package io.github.xsdtwin.twins;

import java.util.List;

/** One of the two runtimes, driven by requests that both understand. */
interface Twin {
    /** The answer to a request, whose first word names the probe. A fault that is not the runtime's own starts with CRASH. */
    String ask(String... request);

    static List<Twin> both() {
        return List.of(JavaTwin.INSTANCE, CSharpTwin.INSTANCE);
    }
}
