package io.github.xsdtwin.servicetests;

import java.net.URI;
import java.util.Locale;

enum Wire {
    TCP,
    HTTP;

    URI at(int port) {
        return URI.create(name().toLowerCase(Locale.ROOT) + "://127.0.0.1:" + port + "/");
    }
}
