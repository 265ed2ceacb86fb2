package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaSource;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.Method;
import io.github.xsdtwin.service.Service;
import javax.lang.model.element.Modifier;

/** The interface that business code implements and calls. */
final class InterfaceEmitter {
    private InterfaceEmitter() {}

    static GeneratedFile emit(ServiceTypes types, Service service) {
        ClassName name = types.className(service.ref());
        String usage = "Call it through "
                + service.companion(Service.Companion.GATEWAY).name() + ", or implement it and" + " hand that to "
                + service.companion(Service.Companion.DISPATCHER).name() + ".";
        TypeSpec.Builder out = TypeSpec.interfaceBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(JavaSource.javadoc(service.portType().documentation(), usage));
        for (Method method : service.methods()) {
            String oneWay = method.isOneWay() ? "One-way: the caller learns that it arrived, but not how it went." : "";
            MethodSpec.Builder declaration = types.signature(service, method)
                    .addModifiers(Modifier.ABSTRACT)
                    .addJavadoc(JavaSource.javadoc(method.operation().documentation(), oneWay));
            method.faults().forEach(fault -> declaration.addException(types.className(fault.ref())));
            out.addMethod(declaration.build());
        }
        return JavaSource.file(name, out);
    }
}
