package io.github.xsdtwin.java.data;

import io.github.xsdtwin.emit.Signatures;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.WildcardTypeName;
import io.github.xsdtwin.model.Content;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.Member;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.model.Name;
import io.github.xsdtwin.naming.Packages;
import java.util.stream.Collectors;

/** What a Java programmer sees of the model. */
public final class JavaSignatures implements Signatures {
    private final JavaTypes types;

    public JavaSignatures(Model model, Packages packages) {
        types = new JavaTypes(model, packages);
    }

    @Override
    public String type(Content content) {
        return simple(types.of(content));
    }

    @Override
    public String type(Element element) {
        return type(element.content());
    }

    @Override
    public String type(Member member) {
        return simple(Property.of(types, member).stored());
    }

    @Override
    public boolean takesSubclassList(Member member) {
        return simple(Property.of(types, member).accepted()).contains("? extends");
    }

    @Override
    public String accessor(Member member) {
        return Property.of(types, member).getter() + "()";
    }

    @Override
    public String assembler(Name root) {
        return JavaTypes.methodName(root) + "()";
    }

    @Override
    public String constant(Name constant) {
        return constant.upperSnake();
    }

    @Override
    public String view(Name view) {
        return "as" + view.pascal() + "()";
    }

    @Override
    public String itemKeyword() {
        return "interface";
    }

    @Override
    public String baseSeparator() {
        return " extends ";
    }

    private static String simple(TypeName type) {
        if (type instanceof ParameterizedTypeName generic) {
            return generic.typeArguments().stream()
                    .map(JavaSignatures::simple)
                    .collect(Collectors.joining(", ", generic.rawType().simpleName() + "<", ">"));
        } else if (type instanceof WildcardTypeName wildcard) {
            return "? extends " + simple(wildcard.bound());
        }
        return type instanceof ClassName name
                ? name.simpleName()
                : type.withoutAnnotations().toString();
    }
}
