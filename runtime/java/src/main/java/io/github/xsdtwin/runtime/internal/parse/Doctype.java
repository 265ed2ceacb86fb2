package io.github.xsdtwin.runtime.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the internal subset declares, as far as it changes the values of a document. */
final class Doctype {
    final Map<String, Entity> entities = new HashMap<>();
    final Map<String, Entity> parameterEntities = new HashMap<>();

    /** By the name of the element as it is written. */
    final Map<String, AttributeList> attributeLists = new HashMap<>();

    /** Whether there are external declarations, which are never read. */
    boolean isIncomplete;

    /** Whether an entity that is not declared only makes the document invalid (4.1, "Entity Declared"). */
    boolean mayOmitEntities;

    /** Whether a reference to such an entity then stands for nothing. An assembler loses no text that way. */
    boolean skipsOmitted;

    /** In a document that stands alone, the entities that only a parameter entity declares, and so only it may use. */
    final Set<String> indirect = new HashSet<>();

    /** The default that is being read, if any. */
    @Nullable
    RawAttribute pendingDefault;

    /** The declared attributes of one element. */
    static final class AttributeList {
        /** By name as it is written: whether the type is one whose spaces are collapsed (3.3.3). */
        final Map<String, Boolean> collapses = new HashMap<>();

        final List<RawAttribute> defaults = new ArrayList<>();
    }
}
