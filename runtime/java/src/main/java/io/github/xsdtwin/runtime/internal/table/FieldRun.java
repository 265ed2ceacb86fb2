package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.binding.ComplexType;
import java.util.ArrayList;
import java.util.List;

/** Up to 64 neighbouring fields of one class, so that a writer can pass over the unset ones with a single call. */
public final class FieldRun {
    private final ComplexType<DataObject> owner;
    private final int word;
    private final Field[] byBit = new Field[Long.SIZE];
    private long all;
    private long required;

    private FieldRun(Field first) {
        owner = first.owner;
        word = first.index >> 6;
    }

    static FieldRun[] of(Field[] fields) {
        List<FieldRun> runs = new ArrayList<>();
        FieldRun run = null;
        for (Field field : fields) {
            if (run == null || !run.owner.equals(field.owner) || run.word != field.index >> 6) {
                run = new FieldRun(field);
                runs.add(run);
            }
            run.byBit[field.index % Long.SIZE] = field;
            run.all |= 1L << field.index;
            run.required |= field.required ? 1L << field.index : 0;
        }
        return runs.toArray(new FieldRun[0]);
    }

    /** One bit for each field that is required or may be set. */
    public long candidates(DataObject source) {
        return word > 0 || all == required ? all : all & (required | ~owner.unset(source));
    }

    /** The field of the lowest bit. */
    public Field first(long bits) {
        return byBit[Long.numberOfTrailingZeros(bits)];
    }
}
