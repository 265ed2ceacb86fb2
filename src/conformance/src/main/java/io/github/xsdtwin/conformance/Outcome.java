package io.github.xsdtwin.conformance;

import org.jspecify.annotations.Nullable;

/**
 * How one check of one document ended.
 *
 * @param failure null if it passed
 */
record Outcome(Subject subject, @Nullable String failure) {
    /**
     * What was checked.
     *
     * @param document the file name; empty for a check of the whole case
     */
    record Subject(Check check, String caseId, String document) {
        @Override
        public String toString() {
            return check + " " + caseId + (document.isEmpty() ? "" : "/" + document);
        }
    }

    boolean passed() {
        return failure == null;
    }
}
