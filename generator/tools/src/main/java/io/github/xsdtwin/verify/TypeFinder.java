package io.github.xsdtwin.verify;

import io.github.xsdtwin.sample.SimpleValues;
import io.github.xsdtwin.schema.AttributeDecl;
import io.github.xsdtwin.schema.AttributeUse;
import io.github.xsdtwin.schema.ComplexTypeDef;
import io.github.xsdtwin.schema.ElementDecl;
import io.github.xsdtwin.schema.Literal;
import io.github.xsdtwin.schema.ModelGroup;
import io.github.xsdtwin.schema.Particle;
import io.github.xsdtwin.schema.SchemaSet;
import io.github.xsdtwin.schema.SimpleTypeDef;
import io.github.xsdtwin.schema.TypeId;
import io.github.xsdtwin.schema.TypeRef;
import io.github.xsdtwin.schema.WhiteSpace;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;

/**
 * Finds the definition of the type that the validator used for an element or attribute. Its API gives only the name.
 */
final class TypeFinder {
    private static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;

    /**
     * The type that an element was validated against.
     *
     * @param text parses the element's text; null if the element cannot have text
     */
    record ResolvedType(
            String typeName,
            @Nullable ComplexTypeDef complex,
            @Nullable Function<Literal, TypedValue> text) {
        static final ResolvedType UNCHECKED = new ResolvedType("", null, TypedValue::untyped);

        boolean ordered() {
            Particle content = particle(complex);
            while (content != null && content.term() instanceof ModelGroup group) {
                if (group.compositor() == ModelGroup.Compositor.ALL) {
                    return false;
                }
                content = group.particles().size() == 1 ? group.particles().get(0) : null;
            }
            return true;
        }
    }

    private final SchemaSet schemas;
    private final SimpleValues values = new SimpleValues();
    private final Map<TypeId, TypeRef> named = new HashMap<>();
    private final Map<QName, AttributeDecl> globalAttributes = new HashMap<>();
    private final Map<TypeId, Map<QName, ElementDecl>> children = new HashMap<>();

    TypeFinder(SchemaSet schemas) {
        this.schemas = schemas;
        schemas.simpleTypes().forEach(type -> named.put(type.id(), type));
        schemas.complexTypes().forEach(type -> named.put(type.id(), new TypeRef.Complex(type.id())));
        schemas.attributes().forEach(attribute -> globalAttributes.put(attribute.name(), attribute));
    }

    ResolvedType element(QName name, @Nullable TypeInfo used, ResolvedType parent) {
        if (used == null) {
            return ResolvedType.UNCHECKED;
        }
        String local = used.getTypeName();
        if (local == null || local.startsWith("#")) {
            ElementDecl declaration = declaration(name, parent.complex());
            return declaration == null ? ResolvedType.UNCHECKED : resolve("", declaration.type());
        }
        String namespace = Objects.requireNonNullElse(used.getTypeNamespace(), "");
        String typeName = new QName(namespace, local).toString();
        TypeRef type = named.get(TypeId.named(namespace, local));
        return type != null ? resolve(typeName, type) : new ResolvedType(typeName, null, builtIn(used));
    }

    TypedValue attribute(QName name, Literal value, boolean checked, ResolvedType owner) {
        ComplexTypeDef type = owner.complex();
        Stream<AttributeDecl> declared =
                type == null ? Stream.of() : type.attributes().stream().map(AttributeUse::declaration);
        return Stream.concat(declared, Stream.ofNullable(checked ? globalAttributes.get(name) : null))
                .filter(attribute -> attribute.name().equals(name))
                .findFirst()
                .map(attribute -> TypedValue.of(attribute.type(), value, values))
                .orElseGet(() -> TypedValue.untyped(value));
    }

    private ResolvedType resolve(String typeName, TypeRef type) {
        if (type instanceof SimpleTypeDef simple) {
            return new ResolvedType(typeName, null, value -> TypedValue.of(simple, value, values));
        } else if (!(type instanceof TypeRef.Complex)) {
            return ResolvedType.UNCHECKED;
        }
        ComplexTypeDef complex = schemas.complexType(type.id());
        if (complex.content() instanceof ComplexTypeDef.Simple simple) {
            return new ResolvedType(typeName, complex, value -> TypedValue.of(simple.type(), value, values));
        }
        boolean mixed = ((ComplexTypeDef.Elements) complex.content()).mixed();
        return new ResolvedType(typeName, complex, mixed ? TypedValue::mixed : null);
    }

    private static Function<Literal, TypedValue> builtIn(TypeInfo type) {
        String name = type.getTypeName();
        if (name.equals("anyType")) {
            return TypedValue::untyped;
        }
        String primitive = type.isDerivedFrom(XSD, "decimal", TypeInfo.DERIVATION_RESTRICTION) ? "decimal" : name;
        WhiteSpace rule = switch (name) {
            case "string", "anySimpleType" -> WhiteSpace.PRESERVE;
            case "normalizedString" -> WhiteSpace.REPLACE;
            default -> WhiteSpace.COLLAPSE;
        };
        return value -> TypedValue.ofPrimitive(primitive, rule, value);
    }

    /** One name has one type within a content model (part 1, 3.8.6, Element Declarations Consistent). */
    private @Nullable ElementDecl declaration(QName name, @Nullable ComplexTypeDef parent) {
        ElementDecl local = parent == null
                ? null
                : children.computeIfAbsent(parent.id(), id -> collect(particle(parent), new HashMap<>()))
                        .get(name);
        return local != null && local.type().id().name() == null ? local : schemas.element(name);
    }

    private static Map<QName, ElementDecl> collect(@Nullable Particle particle, Map<QName, ElementDecl> found) {
        if (particle != null && particle.term() instanceof ElementDecl element) {
            found.put(element.name(), element);
        } else if (particle != null && particle.term() instanceof ModelGroup group) {
            group.particles().forEach(part -> collect(part, found));
        }
        return found;
    }

    private static @Nullable Particle particle(@Nullable ComplexTypeDef type) {
        return type != null && type.content() instanceof ComplexTypeDef.Elements elements ? elements.particle() : null;
    }
}
