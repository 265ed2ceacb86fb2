package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaSource;
import io.github.xsdtwin.java.source.AnnotationSpec;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.Method;
import io.github.xsdtwin.service.Service;
import javax.lang.model.element.Modifier;

/** The class that implements a service's interface by calling the other side. */
final class GatewayEmitter {
    private static final ClassName CALLER = ServiceTypes.runtime("Caller");
    private static final ClassName TRANSPORT = ServiceTypes.runtime("Transport");

    private GatewayEmitter() {}

    static GeneratedFile emit(ServiceTypes types, Service service) {
        ClassName name = types.companion(service, Service.Companion.GATEWAY);
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc(
                        "Calls a $L service over a transport. Thread-safe.\n",
                        service.ref().name())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(types.className(service.ref()))
                .addField(CALLER, "caller", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(constructor()
                        .addStatement("this(transport, $T.defaults())", ServiceTypes.OPTIONS)
                        .build())
                .addMethod(constructor()
                        .addParameter(ServiceTypes.OPTIONS, "options")
                        .addStatement(
                                "this.caller = new $T($T.service(), transport, options)",
                                CALLER,
                                types.companion(service, Service.Companion.OPERATIONS))
                        .build());
        service.methods().forEach(method -> out.addMethod(call(types, service, method)));
        return JavaSource.file(name, out);
    }

    private static MethodSpec.Builder constructor() {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC).addParameter(TRANSPORT, "transport");
    }

    private static MethodSpec call(ServiceTypes types, Service service, Method method) {
        CodeBlock.Builder call = CodeBlock.builder()
                .add(method.hasResult() ? "return " : "")
                .add("this.caller.call($L,$W$L", types.operation(service, method), request(types, method.request()))
                .add(method.hasHeaders() ? ",$Wheaders.values)" : ")");
        if (method.reply() instanceof Method.Wrapped wrapped && method.hasResult()) {
            call.add("$Z.$L()", types.getter(wrapped.values().get(0)));
        }
        return types.signature(service, method)
                .addAnnotation(AnnotationSpec.of(ClassName.get(Override.class)))
                .addStatement(call.build())
                .build();
    }

    private static CodeBlock request(ServiceTypes types, Method.Body body) {
        if (body instanceof Method.Wrapped wrapped) {
            CodeBlock.Builder code = CodeBlock.builder().add("new $T()", types.of(body));
            wrapped.values()
                    .forEach(value -> code.add("$Z.$L($L)", ServiceTypes.setter(value), ServiceTypes.parameter(value)));
            return code.build();
        }
        return body instanceof Method.Whole
                ? CodeBlock.of("request")
                : CodeBlock.of("$T.INSTANCE", ServiceTypes.NO_BODY);
    }
}
