package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.XmlDataException;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.runtime.XmlLimitException;
import io.github.xsdtwin.runtime.internal.xml.ElementPath;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import org.jspecify.annotations.Nullable;

/**
 * Why a value cannot be written. The path is added only where writing ends, because the elements in it are named while
 * this passes through them.
 */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final boolean limit;
    private final @Nullable String attribute;

    private Refusal(String problem, boolean limit, @Nullable String attribute) {
        super(problem, null, false, false);
        this.problem = problem;
        this.limit = limit;
        this.attribute = attribute;
    }

    /** The attribute is that of the innermost element, or null for the element itself. */
    static Refusal of(String problem, @Nullable String attribute) {
        return new Refusal(problem, false, attribute);
    }

    static Refusal of(InvalidValueException fault, @Nullable String attribute) {
        String problem = String.valueOf(fault.getMessage());
        boolean tooLong = fault.reason() == InvalidValueException.Reason.TOO_LONG;
        return new Refusal(tooLong ? Problems.numberTooLong(problem) : problem, tooLong, attribute);
    }

    static Refusal ofLimit(String problem) {
        return new Refusal(problem, true, null);
    }

    /** A cycle shows as too deep a path, or as one that has an object twice. */
    XmlException at(ElementPath path) {
        if ((limit || problem.equals(Problems.CYCLE)) && path.cutAtCycle()) {
            return new XmlDataException(path.toString(), Problems.CYCLE, 0, 0);
        }
        String place = attribute == null ? path.toString() : path.ofAttribute(attribute);
        return limit ? new XmlLimitException(place, problem, 0, 0) : new XmlDataException(place, problem, 0, 0);
    }
}
