package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ArrayTypeName;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.Content;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.model.Name;
import io.github.xsdtwin.model.ValueType;
import io.github.xsdtwin.naming.Packages;
import java.util.HashSet;
import java.util.Set;

/** What the model's types and names are in Java. */
public final class JavaTypes {
    /** The class in each generated type that describes it to the runtime. */
    static final String BINDING = "XmlBinding";

    final Model model;
    private final Packages packages;

    /** A field with one of these names would hide a package from a qualified name. */
    private final Set<String> avoided = new HashSet<>(Set.of("java", "javax", "io", "org"));

    /** Simple names that an inherited member type hides. */
    private final Set<String> hidden;

    public JavaTypes(Model model, Packages packages) {
        this(model, packages, Set.of());
    }

    private JavaTypes(Model model, Packages packages, Set<String> hidden) {
        this.model = model;
        this.packages = packages;
        this.hidden = hidden;
        avoided.addAll(JavaNaming.RULES.keywords());
        packages.all().forEach(name -> avoided.add(name.split("\\.", -1)[0]));
    }

    /** The same for a file in which these simple names mean something else, which its own text does not show. */
    JavaTypes hiding(Set<String> names) {
        return names.isEmpty() ? this : new JavaTypes(model, packages, names);
    }

    public ClassName className(ClassRef ref) {
        return className(packages.of(ref.namespace()), ref.name());
    }

    /** The contract class, or with a suffix one of its helpers. */
    public ClassName contractClass(String suffix) {
        return className(packages.contractPackage(), model.contractClass() + suffix);
    }

    private ClassName className(String inPackage, String name) {
        return hidden.contains(name) ? ClassName.get("", inPackage + '.' + name) : ClassName.get(inPackage, name);
    }

    ClassName indexClass() {
        return contractClass("Index");
    }

    ClassName bindingOf(ClassRef ref) {
        return className(ref).nestedClass(BINDING);
    }

    String fieldName(Name name) {
        return avoided.contains(name.camel()) ? name.camel() + '_' : name.camel();
    }

    /** The name of the contract's method that gives the assembler of a root. */
    public static String methodName(Name name) {
        return JavaNaming.RULES.keywords().contains(name.camel()) ? name.camel() + '_' : name.camel();
    }

    /** The type of an element's values, boxed and with no mark for null. */
    public TypeName of(Content content) {
        if (content instanceof ValueType value) {
            return of(value);
        } else if (content instanceof Content.Complex complex) {
            return className(complex.type());
        } else if (content instanceof Content.Substitutable head) {
            return className(head.type());
        } else if (content instanceof Content.Wrapper wrapper) {
            return listOf(entryOf(wrapper.item()));
        }
        return RuntimeNames.DOM_ELEMENT;
    }

    /** The type of an element in a list, where null is nil. */
    TypeName entryOf(Element element) {
        return element.nillable() ? nullable(of(element.content())) : of(element.content());
    }

    private TypeName of(ValueType type) {
        ValueType bare = type.bare();
        if (bare instanceof ValueType.Enumerated enumerated) {
            return className(enumerated.type());
        } else if (bare instanceof ValueType.Union union) {
            return className(union.type());
        } else if (bare instanceof ValueType.ListOf list) {
            return listOf(of(list.item()));
        }
        return of((ValueType.Builtin) bare);
    }

    private static TypeName of(ValueType.Builtin builtin) {
        return switch (builtin) {
            case STRING, NORMALIZED_STRING, TOKEN, ANY_SIMPLE -> RuntimeNames.STRING;
            case BOOLEAN -> TypeName.BOOLEAN.box();
            case BYTE -> TypeName.BYTE.box();
            case SHORT, UNSIGNED_BYTE -> TypeName.SHORT.box();
            case INT, UNSIGNED_SHORT -> TypeName.INT.box();
            case LONG, UNSIGNED_INT -> TypeName.LONG.box();
            case UNSIGNED_LONG, INTEGER -> ClassName.get("java.math", "BigInteger");
            case DECIMAL -> ClassName.get("java.math", "BigDecimal");
            case FLOAT -> TypeName.FLOAT.box();
            case DOUBLE -> TypeName.DOUBLE.box();
            case DATE_TIME -> RuntimeNames.api("XsDateTime");
            case DATE -> RuntimeNames.api("XsDate");
            case TIME -> RuntimeNames.api("XsTime");
            case DURATION -> RuntimeNames.api("XsDuration");
            case G_YEAR -> RuntimeNames.api("XsGYear");
            case G_YEAR_MONTH -> RuntimeNames.api("XsGYearMonth");
            case G_MONTH -> RuntimeNames.api("XsGMonth");
            case G_MONTH_DAY -> RuntimeNames.api("XsGMonthDay");
            case G_DAY -> RuntimeNames.api("XsGDay");
            case BASE64_BINARY, HEX_BINARY -> ArrayTypeName.of(TypeName.BYTE);
            case QNAME -> RuntimeNames.QNAME;
            case PLATFORM_DATE_TIME -> ClassName.get("java.time", "OffsetDateTime");
            case PLATFORM_DATE -> ClassName.get("java.time", "LocalDate");
            case PLATFORM_TIME -> ClassName.get("java.time", "LocalTime");
            case PLATFORM_DURATION -> ClassName.get("java.time", "Duration");
        };
    }

    static TypeName listOf(TypeName entry) {
        return ParameterizedTypeName.get(RuntimeNames.LIST, entry);
    }

    public static TypeName nullable(TypeName type) {
        return type.annotated(RuntimeNames.NULLABLE);
    }

    /** The primitive, where the type has one. */
    public static TypeName unboxed(TypeName type) {
        return type.unbox();
    }
}
