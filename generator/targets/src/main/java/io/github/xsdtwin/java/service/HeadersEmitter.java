package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaSource;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.Service;
import javax.lang.model.element.Modifier;

/** The class that holds the SOAP headers of one call. */
final class HeadersEmitter {
    private static final ClassName VALUES = ServiceTypes.runtime("CallHeaders");

    private HeadersEmitter() {}

    static GeneratedFile emit(ServiceTypes types, Service service) {
        ClassName name = types.companion(service, Service.Companion.HEADERS);
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc(JavaSource.javadoc(
                        "The headers of a call. A caller sets those of the request and reads those of"
                                + " the reply afterwards; a service does the reverse."))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addField(VALUES, "values", Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addStatement("this(new $T())", VALUES)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(VALUES, "values")
                        .addStatement("this.values = values")
                        .build());
        for (Service.Header header : service.headers()) {
            TypeName type = types.optional(header.element());
            CodeBlock assembler = types.assembler(header.element());
            String direction = header.inReply() ? "Reply" : "Request";
            out.addMethod(MethodSpec.methodBuilder("get" + header.name().pascal())
                    .addJavadoc(JavaSource.javadoc(
                            header.element().documentation(), header.inReply() ? "In the reply." : "In the request."))
                    .addModifiers(Modifier.PUBLIC)
                    .returns(type)
                    .addStatement("return values.get$L($L)", direction, assembler)
                    .build());
            out.addMethod(MethodSpec.methodBuilder("set" + header.name().pascal())
                    .addModifiers(Modifier.PUBLIC)
                    .returns(name)
                    .addParameter(type, "value")
                    .addStatement("values.set$L($L, value)", direction, assembler)
                    .addStatement("return this")
                    .build());
        }
        return JavaSource.file(name, out);
    }
}
