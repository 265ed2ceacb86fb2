package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaSource;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.FieldSpec;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.GlobalElement;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.Fault;
import io.github.xsdtwin.service.Method;
import io.github.xsdtwin.service.Service;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/** The class that describes a service's operations to the runtime, for the gateway and the dispatcher alike. */
final class OperationsEmitter {
    private static final ClassName OPERATION = ServiceTypes.runtime("Operation");

    /** Past this many assemblers the static initializer could outgrow 64 KB, so each constant gets a method. */
    private static final int MAX_INLINE_ELEMENTS = 1500;

    private OperationsEmitter() {}

    static GeneratedFile emit(ServiceTypes types, Service service) {
        ClassName name = types.companion(service, Service.Companion.OPERATIONS);
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc("For the xsdtwin runtime.\n")
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(service(types, service));
        boolean inline = service.methods().stream()
                        .mapToInt(method -> method.operation().elements().size() + 1)
                        .sum()
                <= MAX_INLINE_ELEMENTS;
        for (Method method : service.methods()) {
            TypeName type = ParameterizedTypeName.get(OPERATION, types.of(method.request()), types.of(method.reply()));
            CodeBlock value = describe(types, method);
            if (!inline) {
                String builder = "describe" + method.name().pascal();
                out.addMethod(MethodSpec.methodBuilder(builder)
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .returns(type)
                        .addCode("return $L;\n", value)
                        .build());
                value = CodeBlock.of("$L()", builder);
            }
            out.addField(FieldSpec.builder(type, method.name().upperSnake(), Modifier.STATIC, Modifier.FINAL)
                    .initializer(value)
                    .build());
        }
        return JavaSource.file(name, out);
    }

    private static MethodSpec service(ServiceTypes types, Service service) {
        ClassName description = ServiceTypes.runtime("ServiceDescription");
        QName portType = service.portType().name();
        return MethodSpec.methodBuilder("service")
                .addModifiers(Modifier.STATIC)
                .returns(description)
                .addStatement(
                        "return new $T(\nnew $T($L, $L),\n$T.$L,\n$T::documents)",
                        description,
                        QName.class,
                        JavaSource.string(portType.getNamespaceURI()),
                        JavaSource.string(portType.getLocalPart()),
                        ServiceTypes.runtime("SoapVersion"),
                        service.portType().version(),
                        types.className(service.publication().ref()))
                .build();
    }

    private static CodeBlock describe(ServiceTypes types, Method method) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T$>$>\n.named($L, $L)",
                        OPERATION,
                        JavaSource.string(method.operation().name()),
                        JavaSource.string(method.operation().action()));
        GlobalElement request = method.request().element();
        if (request != null) {
            code.add("\n.request($L)", types.assembler(request));
        }
        GlobalElement reply = method.reply().element();
        if (reply != null) {
            code.add("\n.reply($L)", types.assembler(reply));
        } else if (method.isOneWay()) {
            code.add("\n.oneWay()");
        }
        method.headers().request().forEach(header -> code.add("\n.requestHeader($L)", types.assembler(header)));
        method.headers().reply().forEach(header -> code.add("\n.replyHeader($L)", types.assembler(header)));
        for (Fault fault : method.faults()) {
            code.add(
                    "\n.fault($1L,$W$2T.class,$W$2T::new,$W$2T::getDetail)",
                    types.assembler(fault.detail()),
                    types.className(fault.ref()));
        }
        return code.add("$<$<").build();
    }
}
