package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.AnyXml;
import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.XmlException;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/**
 * Reads a document and writes it again. The answer is a line for each skip and then the copy, or else !, the kind of
 * exception and its message. Its counterpart is {@code DocumentProbe.cs}.
 */
final class DocumentProbe {
    private DocumentProbe() {}

    /**
     * Answers for one document.
     *
     * @param how words that choose options, such as {@code lenient depth=5}, and the way in, which is a string unless
     *     they say otherwise
     * @param document for bytes, a stream or a file, each character stands for a byte
     */
    static String rewrite(String how, String document) throws IOException, XMLStreamException {
        List<String> words = List.of(how.split(" ", -1));
        StringBuilder skips = new StringBuilder();
        WriteOptions layout = words.contains("indented") ? WriteOptions.INDENTED : WriteOptions.COMPACT;
        Assembler<RootElement> assembler =
                Depot.CONTRACT.anyRoot().with(options(words, skips)).with(layout.withoutDeclaration());
        try {
            RootElement root = read(assembler, words, document);
            if (words.contains("validate")) {
                assembler.validate(root);
            }
            if (root.value() instanceof DataObject object && words.contains("copy")) {
                DataObject copy = object.copy();
                skips.append(copy.equals(object) && copy.hashCode() == object.hashCode() ? "" : "the copy differs\n");
                root = new RootElement(root.name(), copy);
            }
            return skips + assembler.toXml(root);
        } catch (XmlException e) {
            return refusal(e);
        }
    }

    static String refusal(XmlException e) {
        return "!" + e.getClass().getSimpleName().replace("Xml", "").replace("Exception", "") + " " + e.getMessage();
    }

    static ReadOptions options(List<String> words, StringBuilder skips) {
        ReadOptions options = ReadOptions.STRICT;
        for (String word : words) {
            String[] setting = word.split("=", -1);
            int limit = setting.length > 1 ? Integer.parseInt(setting[1]) : 0;
            options = switch (setting[0]) {
                case "lenient" ->
                    options.lenient(skip -> skips.append(
                            skip.kind().name().replace("_", "").toLowerCase(Locale.ROOT) + " " + skip + "\n"));
                case "validating" -> options.validating();
                case "no-doctype" -> options.withoutDoctype();
                case "depth" -> options.withMaxDepth(limit);
                case "size" -> options.withMaxDocumentSize(limit);
                case "attributes" -> options.withMaxAttributes(limit);
                case "number" -> options.withMaxNumberLength(limit);
                default -> options;
            };
        }
        return options;
    }

    private static RootElement read(Assembler<RootElement> assembler, List<String> words, String document)
            throws IOException, XMLStreamException {
        byte[] bytes = document.getBytes(StandardCharsets.ISO_8859_1);
        if (words.contains("bytes")) {
            return assembler.read(bytes);
        } else if (words.contains("stream")) {
            return assembler.read(new Trickle(bytes));
        } else if (words.contains("file")) {
            Path file = Files.write(Checkout.SCRATCH.resolve("a document.xml"), bytes);
            assembler.write(assembler.read(file), file);
            return assembler.read(file);
        } else if (words.contains("reader")) {
            return assembler.read(
                    XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(document)));
        }
        return words.contains("dom") ? assembler.read(AnyXml.parse(document)) : assembler.fromXml(document);
    }

    /** Gives a few bytes at a time, as a socket may. */
    private static final class Trickle extends FilterInputStream {
        Trickle(byte[] bytes) {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return super.read(buffer, offset, Math.min(length, 7));
        }
    }
}
