package io.github.xsdtwin.java.source;

/** Collects text, and breaks a line at the latest place that allows it once the line is too long. */
final class LineWrapper {
    private static final int COLUMNS = 100;
    private static final String INDENT = "    ";

    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    /** Where the line may break, or -1. The space up to {@link #breakEnd}, if any, then goes. */
    private int breakStart = -1;

    private int breakEnd;
    private int breakIndent;

    /** Adds a piece of one line. */
    void append(String piece, int start, int end) {
        if (end - start == piece.length()) {
            text.append(piece);
        } else {
            text.append(piece.substring(start, end));
        }
        breakIfTooLong();
    }

    void indent(int levels) {
        for (int i = 0; i < levels; i++) {
            text.append(INDENT);
        }
    }

    void endLine() {
        breakIfTooLong();
        lineStart = text.append('\n').length();
        breakStart = -1;
    }

    boolean isAtLineStart() {
        return lineStart == text.length();
    }

    /** Adds the space, which may later give way to a new line with that indentation. */
    void allowBreak(String space, int levels) {
        breakStart = text.length();
        breakEnd = text.append(space).length();
        breakIndent = levels;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void breakIfTooLong() {
        if (breakStart >= 0 && text.length() - lineStart > COLUMNS) {
            text.replace(breakStart, breakEnd, "\n" + INDENT.repeat(breakIndent));
            lineStart = breakStart + 1;
            breakStart = -1;
        }
    }
}
