package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaSource;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.Method;
import io.github.xsdtwin.service.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** The class that turns requests into calls of a service's implementation. */
final class DispatcherEmitter {
    private static final ClassName ROUTE = ServiceTypes.runtime("Route");

    private DispatcherEmitter() {}

    static GeneratedFile emit(ServiceTypes types, Service service) {
        ClassName name = types.companion(service, Service.Companion.DISPATCHER);
        ClassName implemented = types.className(service.ref());
        MethodSpec.Builder routes = MethodSpec.methodBuilder("routes")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(ParameterizedTypeName.get(ClassName.get(List.class), ROUTE))
                .addParameter(implemented, "service")
                .addStatement("$T.requireNonNull(service, \"service\")", Objects.class)
                .addStatement("$T<$T> routes = new $T<>()", List.class, ROUTE, ArrayList.class);
        for (Method method : service.methods()) {
            routes.addCode("routes.add($L.handledBy((request, headers) ->", types.operation(service, method))
                    .addCode(handler(types, service, method))
                    .addCode("));\n");
        }
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc(
                        "Offers a $L to a server. The service is called from many threads at once.\n",
                        service.ref().name())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(ServiceTypes.runtime("Dispatcher"))
                .addMethod(constructor(implemented)
                        .addStatement("this(service, $T.defaults())", ServiceTypes.OPTIONS)
                        .build())
                .addMethod(constructor(implemented)
                        .addParameter(ServiceTypes.OPTIONS, "options")
                        .addStatement(
                                "super($T.service(), options, routes(service))",
                                types.companion(service, Service.Companion.OPERATIONS))
                        .build())
                .addMethod(routes.addStatement("return routes").build());
        return JavaSource.file(name, out);
    }

    private static MethodSpec.Builder constructor(ClassName implemented) {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC).addParameter(implemented, "service");
    }

    private static CodeBlock handler(ServiceTypes types, Service service, Method method) {
        CodeBlock call = call(types, service, method);
        if (!method.hasResult()) {
            CodeBlock nothing = method.reply() instanceof Method.Wrapped
                    ? CodeBlock.of("new $T()", types.of(method.reply()))
                    : CodeBlock.of("$T.INSTANCE", ServiceTypes.NO_BODY);
            return CodeBlock.of(" {\n$>$L;\nreturn $L;\n$<}", call, nothing);
        }
        if (method.reply() instanceof Method.Wrapped wrapped) {
            call = CodeBlock.of(
                    "new $T().$L($L)",
                    types.of(wrapped),
                    ServiceTypes.setter(wrapped.values().get(0)),
                    call);
        }
        return CodeBlock.of("$>$>\n$L$<$<", call);
    }

    private static CodeBlock call(ServiceTypes types, Service service, Method method) {
        List<CodeBlock> arguments = new ArrayList<>();
        if (method.request() instanceof Method.Wrapped wrapped) {
            wrapped.values().forEach(value -> arguments.add(CodeBlock.of("request.$L()", types.getter(value))));
        } else if (method.request() instanceof Method.Whole) {
            arguments.add(CodeBlock.of("request"));
        }
        if (method.hasHeaders()) {
            arguments.add(CodeBlock.of("new $T(headers)", types.companion(service, Service.Companion.HEADERS)));
        }
        return CodeBlock.of("service.$L($L)", ServiceTypes.methodName(method), CodeBlock.join(arguments, ",$W"));
    }
}
