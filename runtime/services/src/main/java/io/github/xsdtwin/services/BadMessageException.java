package io.github.xsdtwin.services;

import java.util.List;
import javax.xml.namespace.QName;

/** A message breaks SOAP or the contract. A dispatcher answers with a fault; a gateway gives up on the reply. */
final class BadMessageException extends ServiceException {
    private static final long serialVersionUID = 1L;

    final FaultCode code;
    private final QName[] notUnderstood;

    BadMessageException(String problem) {
        this(FaultCode.SENDER, problem, List.of());
    }

    BadMessageException(String problem, Throwable cause) {
        super(problem, cause);
        this.code = FaultCode.SENDER;
        this.notUnderstood = new QName[0];
    }

    BadMessageException(FaultCode code, String problem, List<QName> notUnderstood) {
        super(problem, null);
        this.code = code;
        this.notUnderstood = notUnderstood.toArray(new QName[0]);
    }

    List<QName> notUnderstood() {
        return List.of(notUnderstood);
    }
}
