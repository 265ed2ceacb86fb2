package io.github.xsdtwin.runtime.value;

import javax.xml.namespace.QName;

/** What formatting needs from the document around a value. */
public interface FormatContext {
    /** For text outside any document, where a QName is spelled {@code {namespace}local}. */
    FormatContext DETACHED = QName::toString;

    /** Spells a name with a prefix that is in scope, declaring one if need be. */
    String qualify(QName name);
}
