package io.github.xsdtwin.java.service;

import io.github.xsdtwin.java.data.JavaSource;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.Publication;
import io.github.xsdtwin.wsdl.PublishedDocument;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The class that carries a WSDL, for a server to hand out. */
final class PublicationEmitter {
    private static final ClassName DOCUMENT = ServiceTypes.runtime("WsdlDocument");

    private PublicationEmitter() {}

    static GeneratedFile emit(ServiceTypes types, Publication publication) {
        ClassName name = types.className(publication.ref());
        CodeBlock documents = publication.documents().stream()
                .map(PublicationEmitter::document)
                .collect(CodeBlock.joining(",\n"));
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc("The WSDL and all that it imports, for a server to hand out.\n")
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(MethodSpec.methodBuilder("documents")
                        .addModifiers(Modifier.STATIC)
                        .returns(ParameterizedTypeName.get(ClassName.get(List.class), DOCUMENT))
                        .addCode("return $T.of($>$>\n$L$<$<);\n", List.class, documents)
                        .build());
        return JavaSource.file(name, out);
    }

    private static CodeBlock document(PublishedDocument document) {
        CodeBlock pieces = Publication.pieces(document).stream()
                .map(lines -> lines.stream().map(JavaSource::string).collect(CodeBlock.joining("\n+ ")))
                .collect(CodeBlock.joining(",\n"));
        return CodeBlock.of("new $T($L,$>\n$L$<)", DOCUMENT, JavaSource.string(document.name()), pieces);
    }
}
