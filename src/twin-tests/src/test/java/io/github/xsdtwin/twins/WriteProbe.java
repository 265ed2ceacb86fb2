package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.AnyXml;
import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.runtime.XsiTypeMark;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/**
 * Reads a ledger within wide limits, changes it and writes it. The answer is the document, which the same assembler has
 * read again, or else !, the kind of exception and its message. Its counterpart is {@code WriteProbe.cs}.
 */
final class WriteProbe {
    private static final ReadOptions WIDE =
            ReadOptions.STRICT.withMaxAttributes(100_000).withMaxNumberLength(100_000);

    private WriteProbe() {}

    /**
     * Answers for one ledger.
     *
     * @param how words that choose the changes and the options
     * @param namespace with {@code local}, the name that a change uses
     */
    static String write(String how, String namespace, String local, String document) {
        List<String> words = List.of(how.split(" ", -1));
        WriteOptions options = WriteOptions.COMPACT.withoutDeclaration();
        Assembler<RootElement> assembler = Depot.CONTRACT
                .anyRoot()
                .with(words.contains("wide") ? WIDE : ReadOptions.STRICT)
                .with(words.contains("located") ? options.withSchemaLocation("depot.xsd") : options);
        RootElement root = assembler.with(WIDE).fromXml(document);
        QName name = new QName(namespace, local);
        change((DataObject) root.value(), words, name);
        String written;
        try {
            written = assembler.toXml(words.contains("root") ? new RootElement(name, root.value()) : root);
        } catch (XmlException e) {
            return "!" + e.getClass().getSimpleName().replaceAll("Xml|Exception", "") + " " + e.getMessage();
        }
        assembler.fromXml(written);
        return written;
    }

    @SuppressWarnings("unchecked")
    private static void change(DataObject ledger, List<String> words, QName name) {
        if (words.contains("attribute")) {
            ((Map<QName, String>) call(ledger, "getOtherAttributes")).put(name, "urn:v");
        } else if (words.contains("kind")) {
            call(ledger, "setKind", name);
        } else if (words.contains("memo")) {
            call(ledger, "setMemo", name.getLocalPart());
        } else if (words.contains("any")) {
            ((List<Element>) call(call(ledger, "getPair"), "getAny")).add(AnyXml.parse("<x xmlns='urn:x'/>"));
        } else if (words.contains("mark")) {
            QName type = new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "int");
            ledger.setXsiTypeMarks(List.of(new XsiTypeMark("Sum", 0, type, "1", Map.of(name, "v"))));
        }
    }

    private static Object call(Object target, String method, Object... arguments) {
        Class<?>[] types = arguments.length == 0 ? new Class<?>[0] : new Class<?>[] {arguments[0].getClass()};
        try {
            return target.getClass().getMethod(method, types).invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a ledger has no " + method, e);
        }
    }
}
