package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaTypes;
import io.github.xsdtwin.java.data.Property;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.GlobalElement;
import io.github.xsdtwin.model.ValueType;
import io.github.xsdtwin.service.Method;
import io.github.xsdtwin.service.Service;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** What the service model's types, names and signatures are in Java. */
final class ServiceTypes {
    static final ClassName NO_BODY = runtime("NoBody");
    static final ClassName OPTIONS = runtime("ServiceOptions");

    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private final JavaTypes types;

    ServiceTypes(JavaTypes types) {
        this.types = types;
    }

    static ClassName runtime(String name) {
        return ClassName.get("io.github.xsdtwin.services", name);
    }

    ClassName className(ClassRef ref) {
        return types.className(ref);
    }

    ClassName companion(Service service, Service.Companion kind) {
        return types.className(service.companion(kind));
    }

    /** The type of an element's value, as its assembler has it. */
    TypeName of(GlobalElement global) {
        Element element = global.element();
        TypeName type = types.of(element.content());
        return element.nillable() && element.content() instanceof ValueType ? JavaTypes.nullable(type) : type;
    }

    TypeName of(Method.Body body) {
        GlobalElement element = body.element();
        return element == null ? NO_BODY : of(element);
    }

    /** The type of an element that may be absent. */
    TypeName optional(GlobalElement global) {
        return JavaTypes.nullable(types.of(global.element().content()));
    }

    CodeBlock assembler(GlobalElement element) {
        return CodeBlock.of("$T.$L()", types.contractClass(""), JavaTypes.methodName(element.name()));
    }

    CodeBlock operation(Service service, Method method) {
        return CodeBlock.of(
                "$T.$L",
                companion(service, Service.Companion.OPERATIONS),
                method.name().upperSnake());
    }

    String getter(Method.Value value) {
        return Property.of(types, value.member()).getter();
    }

    static String setter(Method.Value value) {
        return "set" + value.member().name().pascal();
    }

    static String parameter(Method.Value value) {
        return JavaTypes.methodName(value.name());
    }

    static String methodName(Method method) {
        String name = JavaTypes.methodName(method.name());
        return OBJECT_METHODS.contains(name) ? name + '_' : name;
    }

    /** The method as the interface and the gateway both declare it. */
    MethodSpec.Builder signature(Service service, Method method) {
        MethodSpec.Builder out = MethodSpec.methodBuilder(methodName(method)).addModifiers(Modifier.PUBLIC);
        if (method.request() instanceof Method.Wrapped wrapped) {
            wrapped.values().forEach(value -> out.addParameter(shown(value), parameter(value)));
        } else if (method.request() instanceof Method.Whole whole) {
            out.addParameter(unboxed(whole.element()), "request");
        }
        if (method.hasHeaders()) {
            out.addParameter(companion(service, Service.Companion.HEADERS), "headers");
        }
        if (method.reply() instanceof Method.Whole whole) {
            out.returns(unboxed(whole.element()));
        } else if (method.reply() instanceof Method.Wrapped wrapped && method.hasResult()) {
            out.returns(shown(wrapped.values().get(0)));
        }
        return out;
    }

    private TypeName unboxed(GlobalElement element) {
        TypeName type = of(element);
        return type.isAnnotated() ? type : JavaTypes.unboxed(type);
    }

    /** The type that the wrapper's getter has. */
    private TypeName shown(Method.Value value) {
        Property property = Property.of(types, value.member());
        return property.form() == Property.Form.LIST ? property.boxed() : property.stored();
    }
}
