package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.binding.ContractIndex;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.namespace.QName;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/** The global elements, named types and schema of one contract, each built when it is first needed. Thread-safe. */
public final class ContractTable {
    private final ContractIndex index;
    private final Map<String, GlobalElement> elements = new ConcurrentHashMap<>();
    private final Map<QName, SubstitutionGroup> groups = new ConcurrentHashMap<>();
    private final Map<String, NamespaceScope> scopes = new ConcurrentHashMap<>();
    private @Nullable Schema schema;

    /** The element that was last asked for by name, as a cache. The race between threads is harmless. */
    private @Nullable GlobalElement latest;

    public ContractTable(ContractIndex index) {
        this.index = index;
    }

    /** The contract's prefix for a namespace, if it has one. */
    public @Nullable String prefixOf(String namespace) {
        return index.namespaces().prefix(namespace);
    }

    private @Nullable String keyOf(String namespace, String local) {
        String prefix = prefixOf(namespace);
        return prefix == null ? null : prefix.isEmpty() ? local : prefix + ':' + local;
    }

    public @Nullable GlobalElement element(String namespace, String local) {
        GlobalElement known = latest;
        if (known == null || !known.declaration().name.is(namespace, local)) {
            String key = keyOf(namespace, local);
            known = key == null ? null : element(key);
            latest = known;
        }
        return known;
    }

    public GlobalElement required(String key) {
        return Objects.requireNonNull(element(key), key);
    }

    private @Nullable GlobalElement element(String key) {
        GlobalElement known = elements.get(key);
        if (known == null) {
            MemberSpecs specs = new MemberSpecs(index.namespaces());
            index.describe(key, specs);
            if (!specs.members.isEmpty()) {
                MemberSpec spec = specs.members.get(0);
                known = new GlobalElement(
                        key, spec.declaration(), spec.isAbstract, List.copyOf(spec.substitutes), scopeOf(spec));
                elements.put(key, known);
            }
        }
        return known;
    }

    /**
     * Roots with the same namespace declarations share one scope, so that the tags cached for one are valid for the
     * others.
     */
    private NamespaceScope scopeOf(MemberSpec root) {
        NamespaceScope scope = NamespaceScope.EMPTY;
        for (int i = 0; i < root.declared.size(); i++) {
            String prefix = root.declared.get(i);
            scope = scope.with(
                    i == 0 && root.defaultNamespace ? "" : prefix,
                    index.namespaces().uri(prefix));
        }
        NamespaceScope shared = scope.shared();
        return Objects.requireNonNullElse(
                scopes.putIfAbsent(root.defaultNamespace + " " + root.declared, shared), shared);
    }

    /** The global elements that are not abstract. */
    public List<GlobalElement> roots() {
        List<GlobalElement> roots = new ArrayList<>();
        for (String run : index.elements()) {
            for (String key : MemberSpecs.words(run)) {
                GlobalElement global = required(key);
                if (!global.isAbstract()) {
                    roots.add(global);
                }
            }
        }
        return roots;
    }

    /** The complex type that an {@code xsi:type} names. */
    public @Nullable ComplexType<?> type(QName name) {
        String key = keyOf(name.getNamespaceURI(), name.getLocalPart());
        return key == null ? null : index.type(key);
    }

    /** A root element with no global declaration is still valid if its {@code xsi:type} names a type. */
    public Declaration undeclaredRoot(QName name, @Nullable ComplexType<?> type) {
        XmlName xmlName = new XmlName(
                name.getNamespaceURI(),
                name.getLocalPart(),
                Objects.requireNonNullElse(prefixOf(name.getNamespaceURI()), ""));
        return type == null
                ? new Declaration.Untyped(xmlName)
                : new Declaration.Complex(xmlName, true, null, type, false);
    }

    SubstitutionGroup groupOf(Declaration.Complex head) {
        QName name = head.name.toQName();
        SubstitutionGroup known = groups.get(name);
        if (known == null) {
            known = new SubstitutionGroup(this, head);
            groups.put(name, known);
        }
        return known;
    }

    /** The embedded schema, compiled. */
    public synchronized Schema schema() {
        if (schema == null) {
            schema = EmbeddedSchema.compile(index);
        }
        return schema;
    }
}
