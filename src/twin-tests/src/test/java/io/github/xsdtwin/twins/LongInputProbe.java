package io.github.xsdtwin.twins;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.XmlException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import javax.xml.namespace.QName;

/**
 * Reads a stream that is made as it is read: a head, many copies of a piece, and a tail. Its counterpart is
 * {@code LongInputProbe.cs}.
 */
final class LongInputProbe {
    private LongInputProbe() {}

    /**
     * The answer has three lines: the refusal or the number of streamed crates; how many bytes were taken; and by how
     * many the live heap had grown at the end of the copies, or -1 if that was not reached.
     */
    static String read(String how, String head, String piece, String copies, String tail) {
        List<String> words = List.of(how.split(" ", -1));
        Assembler<?> assembler = Depot.CONTRACT
                .assembler(new QName("urn:depot", "Depot"))
                .with(DocumentProbe.options(words, new StringBuilder()));
        Source source = new Source(head, piece, Long.parseLong(copies), tail);
        long[] crates = {0};
        String outcome;
        try {
            if (words.contains("children")) {
                assembler.children("Crates/Crate", DataObject.class).read(source, crate -> crates[0]++);
            } else {
                assembler.read(source);
            }
            outcome = crates[0] + " crates";
        } catch (XmlException e) {
            outcome = DocumentProbe.refusal(e);
        }
        return outcome + "\n" + source.taken + "\n" + source.growth;
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static final class Source extends InputStream {
        long taken;
        long growth = -1;

        private final byte[] head;
        private final byte[] piece;
        private final byte[] tail;
        private final long tailStart;
        private final long before = liveBytes();

        Source(String head, String piece, long copies, String tail) {
            this.head = head.getBytes(UTF_8);
            this.piece = piece.getBytes(UTF_8);
            this.tail = tail.getBytes(UTF_8);
            tailStart = this.head.length + copies * this.piece.length;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            if (taken == tailStart) {
                growth = Math.max(0, liveBytes() - before);
            }
            byte[] part = taken < head.length ? head : taken < tailStart ? piece : tail;
            int start = (int)
                    (part == head ? taken : part == piece ? (taken - head.length) % piece.length : taken - tailStart);
            int count = Math.min(length, part.length - start);
            System.arraycopy(part, start, buffer, offset, count);
            taken += count;
            return start == part.length ? -1 : count;
        }
    }
}
