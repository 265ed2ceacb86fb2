package io.github.xsdtwin.services;

import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads a Fault element. It goes by local names, since stacks disagree on which of them to qualify. */
final class FaultReader {
    private FaultReader() {}

    static FaultException read(SoapVersion version, Element fault) {
        List<QName> codes = new ArrayList<>();
        String reason;
        if (version == SoapVersion.SOAP_11) {
            addCode(codes, Elements.child(fault, "faultcode"));
            reason = text(Elements.child(fault, "faultstring"));
        } else {
            for (Element code = Elements.child(fault, "Code"); code != null; code = Elements.child(code, "Subcode")) {
                addCode(codes, Elements.child(code, "Value"));
            }
            reason = reason(Elements.child(fault, "Reason"));
        }
        FaultCode code = codes.isEmpty() ? null : standardCode(codes.get(0));
        if (code != null && codes.get(0).getLocalPart().indexOf('.') < 0) {
            codes.remove(0);
        }
        Element detail = Elements.child(fault, version == SoapVersion.SOAP_11 ? "detail" : "Detail");
        return new FaultException(
                code == null ? FaultCode.RECEIVER : code,
                reason,
                codes,
                detail == null ? List.of() : Elements.children(detail));
    }

    /** SOAP 1.1 refines a code with dots, as in {@code Client.Authentication}. */
    private static @Nullable FaultCode standardCode(QName code) {
        String namespace = code.getNamespaceURI();
        boolean standard = namespace.isEmpty() || SoapVersion.ofNamespace(namespace) != null;
        return standard ? FaultCode.named(code.getLocalPart().split("\\.", 2)[0]) : null;
    }

    private static void addCode(List<QName> codes, @Nullable Element holder) {
        if (holder != null) {
            codes.add(Elements.resolve(holder, holder.getTextContent()));
        }
    }

    /** Returns the English text if there is one, and otherwise the first. */
    private static String reason(@Nullable Element reason) {
        List<Element> texts = reason == null ? List.of() : Elements.children(reason);
        for (Element text : texts) {
            if (text.getAttributeNS(XMLConstants.XML_NS_URI, "lang").startsWith("en")) {
                return text(text);
            }
        }
        return text(texts.isEmpty() ? reason : texts.get(0));
    }

    private static String text(@Nullable Element element) {
        return element == null ? "" : element.getTextContent();
    }
}
