package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.io.IOException;
import java.io.InputStream;

/** Holds a stream to the limits before the tokenizer has it in memory, and drops the NULs of a half-filled buffer. */
final class InputGuard extends BulkStream {
    /** Values can look like attributes, so the count from here is only trusted when it is far past the limit. */
    private static final long LEAST_SUSPECT_COUNT = 50_000;

    private final InputStream source;
    private final ReadOptions options;
    private final long suspectCount;
    private long size;
    private long attributesInTag;
    private boolean inText;

    InputGuard(InputStream source, int alreadyRead, ReadOptions options) {
        this.source = source;
        this.size = alreadyRead;
        this.options = options;
        suspectCount = Math.max(LEAST_SUSPECT_COUNT, 5L * options.maxAttributes());
    }

    /** Says that the tokenizer starts on the next event; it reads the content of a text only when asked for it. */
    void startEvent() {
        attributesInTag = -1;
        inText = false;
    }

    /** Says that what the tokenizer reads from now on is text. */
    void startText() {
        inText = true;
    }

    /** How much counts against the limit. */
    long size() {
        return size;
    }

    /** Forgets what was read since an earlier {@link #size}, as a streamed child is not kept. */
    void forgetSince(long earlier) {
        size = earlier;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = source.read(buffer, offset, length);
        if (count <= 0) {
            return count;
        }
        add(count);
        if (!inText) {
            countAttributes(buffer, offset, offset + count);
        }
        int kept = count;
        while (kept > 0 && buffer[offset + kept - 1] == 0) {
            kept--;
        }
        if (kept < count && !restIsNul()) {
            return count;
        }
        return kept == 0 ? -1 : kept;
    }

    private void add(int count) throws IOException {
        size += count;
        if (size > options.maxDocumentSize()) {
            throw new TokenizerFaults.Refusal(Problems.tooLarge(options.maxDocumentSize()), true);
        }
    }

    /** An ordinary tag ends within the first block that it needs, so that one is not looked at. */
    private void countAttributes(byte[] buffer, int start, int end) throws IOException {
        if (attributesInTag < 0) {
            attributesInTag = 0;
            return;
        }
        for (int i = start; i < end; i++) {
            attributesInTag += buffer[i] == '=' ? 1 : 0;
        }
        if (attributesInTag > suspectCount) {
            throw new TokenizerFaults.Refusal(Problems.tooManyAttributes(options.maxAttributes()), true);
        }
    }

    /** If it is not, the tokenizer refuses the NUL that it is given, so what is consumed here is not missed. */
    private boolean restIsNul() throws IOException {
        byte[] block = new byte[4096];
        for (int count = source.read(block); count >= 0; count = source.read(block)) {
            add(count);
            for (int i = 0; i < count; i++) {
                if (block[i] != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
