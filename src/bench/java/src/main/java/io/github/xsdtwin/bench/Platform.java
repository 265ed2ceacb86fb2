package io.github.xsdtwin.bench;

import java.io.IOException;
import java.util.List;

/** Where the assemblers run. */
enum Platform {
    JAVA,
    DOTNET,
    MONO;

    Builder builder(Checkout checkout) throws IOException, InterruptedException {
        return switch (this) {
            case JAVA -> new JavaBuilder(checkout);
            case DOTNET -> new CSharpBuilder(checkout, CSharpTools.dotnet());
            case MONO -> new CSharpBuilder(checkout, CSharpTools.mono());
        };
    }

    /** The platform's own way to bind a schema. */
    Library peer() {
        return this == JAVA ? Library.JAXB : Library.XMLSERIALIZER;
    }

    /** xsdtwin is the first. */
    List<Library> libraries() {
        return this == JAVA
                ? List.of(
                        Library.XSDTWIN,
                        Library.JAXB,
                        Library.JAXB_AALTO,
                        Library.JSON,
                        Library.JACKSON_XML,
                        Library.XSTREAM)
                : List.of(Library.XSDTWIN, Library.XMLSERIALIZER);
    }
}
