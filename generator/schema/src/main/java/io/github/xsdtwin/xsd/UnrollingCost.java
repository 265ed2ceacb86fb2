package io.github.xsdtwin.xsd;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the size of the automata that the JDK builds for content models. The JDK copies a particle once for each
 * repetition, unless it is an element in a plain sequence, and takes cubic time in the number of copies. A group with
 * {@code maxOccurs="99999"} exhausts the heap at the first document.
 */
final class UnrollingCost {
    /** The JDK builds an automaton with this many positions in well under a second. */
    private static final int MAX_VALIDATED_POSITIONS = 2000;

    /** The corresponding limit for the ambiguity check, which compares every pair of elements in every state. */
    private static final int MAX_CHECKED_POSITIONS = 600;

    private final Map<Symbol, SchemaNode> components;
    private final Set<SchemaNode> uncounted = new HashSet<>();
    private final Map<SchemaNode, Long> checkedPositions = new HashMap<>();
    private boolean affordable = true;

    /** The definitions must be free of cycles. */
    UnrollingCost(GlobalDefinitions definitions) {
        components = new HashMap<>(definitions.components());
        definitions.components().values().forEach(component -> component.walk(this::survey));
    }

    /** Returns the particles whose bounds are too large to give to the JDK's validator. */
    Set<SchemaNode> uncounted() {
        return uncounted;
    }

    /** Whether the JDK's checks of whole content models will end in reasonable time. */
    boolean isFullCheckAffordable() {
        return affordable;
    }

    private void survey(SchemaNode type) {
        if (!type.is("complexType")) {
            return;
        }
        List<SchemaNode> model = new ArrayList<>();
        for (SchemaNode step = type; step != null; ) {
            SchemaNode wrapper = step.child("complexContent");
            SchemaNode body = wrapper == null || wrapper.children.isEmpty() ? step : wrapper.children.get(0);
            model.addAll(particlesIn(body));
            step = body.is("extension") ? target(Symbol.SymbolSpace.TYPE, body.reference("base")) : null;
        }
        affordable &= model.stream().mapToLong(this::checkedPositions).sum() <= MAX_CHECKED_POSITIONS;
        if (!model.stream().allMatch(this::isCountedInPlace)) {
            model.forEach(particle -> validatedPositions(particle, true));
        }
    }

    /** If no group repeats, the JDK uses counters for the elements instead of copying them. */
    private boolean isCountedInPlace(SchemaNode particle) {
        return isLeaf(particle)
                || (isOnce(particle) && children(particle).stream().allMatch(this::isCountedInPlace));
    }

    private long validatedPositions(SchemaNode particle, boolean inPlainSequence) {
        if (particle.is("any") || (particle.is("element") && inPlainSequence)) {
            return 1;
        }
        List<SchemaNode> children = children(particle);
        boolean plain = inPlainSequence && isOnce(particle) && (!particle.is("choice") || children.size() == 1);
        long once = isLeaf(particle) ? 1 : 0;
        for (SchemaNode child : children) {
            once += validatedPositions(child, plain);
        }
        int copies = copies(particle);
        if (copies > 1 && (double) once * copies > MAX_VALIDATED_POSITIONS) {
            uncounted.add(particle);
        }
        return uncounted.contains(particle) ? once : once * copies;
    }

    /** For the ambiguity check, the JDK makes at most two copies of a particle. */
    private long checkedPositions(SchemaNode particle) {
        Long positions = checkedPositions.get(particle);
        if (positions == null) {
            long once = isLeaf(particle)
                    ? 1
                    : children(particle).stream()
                            .mapToLong(this::checkedPositions)
                            .sum();
            positions = Math.min(Integer.MAX_VALUE, once * Math.min(2, copies(particle)));
            checkedPositions.put(particle, positions);
        }
        return positions;
    }

    private List<SchemaNode> children(SchemaNode particle) {
        SchemaNode holder =
                particle.is("group") ? target(Symbol.SymbolSpace.GROUP, particle.reference("ref")) : particle;
        return holder == null || isLeaf(particle) ? List.of() : particlesIn(holder);
    }

    private @Nullable SchemaNode target(Symbol.SymbolSpace space, @Nullable QName name) {
        return name == null ? null : components.get(new Symbol(space, name));
    }

    private static List<SchemaNode> particlesIn(SchemaNode parent) {
        return parent.children.stream().filter(SchemaNode::isParticle).toList();
    }

    private static boolean isLeaf(SchemaNode particle) {
        return particle.is("element") || particle.is("any");
    }

    private static boolean isOnce(SchemaNode particle) {
        return !particle.attributes.containsKey("minOccurs") && !particle.attributes.containsKey("maxOccurs");
    }

    private static int copies(SchemaNode particle) {
        return Math.max(1, Math.max(count(particle.attribute("minOccurs")), count(particle.attribute("maxOccurs"))));
    }

    /** Parses a bound, capping it at the largest int. Returns 1 for anything that is not a number. */
    static int count(String written) {
        if (written.length() == 1 && written.charAt(0) >= '0' && written.charAt(0) <= '9') {
            return written.charAt(0) - '0';
        }
        boolean number = !written.isEmpty() && !written.equals("unbounded") && written.matches("\\+?[0-9]+");
        return number
                ? new BigInteger(written)
                        .min(BigInteger.valueOf(Integer.MAX_VALUE))
                        .intValue()
                : 1;
    }
}
