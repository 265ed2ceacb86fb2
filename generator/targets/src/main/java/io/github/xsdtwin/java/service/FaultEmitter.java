package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaSource;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.FieldSpec;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.Fault;
import javax.lang.model.element.Modifier;

/** The exception for a declared fault. */
final class FaultEmitter {
    private static final ClassName CODE = ServiceTypes.runtime("FaultCode");

    private FaultEmitter() {}

    static GeneratedFile emit(ServiceTypes types, Fault fault) {
        ClassName name = types.className(fault.ref());
        TypeName detail = types.of(fault.detail());
        String summary = "The fault whose detail is the element "
                + fault.detail().element().name().getLocalPart() + ".";
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc(JavaSource.javadoc(fault.detail().documentation(), summary))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(ServiceTypes.runtime("FaultException"))
                .addField(FieldSpec.builder(
                                TypeName.LONG, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("1L")
                        .build())
                .addField(detail, "detail", Modifier.PRIVATE, Modifier.FINAL, Modifier.TRANSIENT)
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("A fault that blames the receiver.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(ClassName.get(String.class), "message")
                        .addParameter(detail, "detail")
                        .addStatement("this($T.RECEIVER, message, detail)", CODE)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(CODE, "code")
                        .addParameter(ClassName.get(String.class), "message")
                        .addParameter(detail, "detail")
                        .addStatement("super(code, message)")
                        .addStatement("this.detail = detail")
                        .build())
                .addMethod(MethodSpec.methodBuilder("getDetail")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(detail)
                        .addStatement("return detail")
                        .build());
        return JavaSource.file(name, out);
    }
}
