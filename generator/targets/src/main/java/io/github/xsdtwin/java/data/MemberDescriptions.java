package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.model.Content;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.Member;
import io.github.xsdtwin.model.Occurs;
import io.github.xsdtwin.model.Preset;
import io.github.xsdtwin.model.ValueType;
import io.github.xsdtwin.schema.Wildcard;
import javax.xml.namespace.QName;

/** The calls by which generated code describes a member to the runtime's {@code Members}. */
final class MemberDescriptions {
    private MemberDescriptions() {}

    static CodeBlock of(JavaTypes types, Member member) {
        String name = member.name().pascal();
        CodeBlock.Builder code = CodeBlock.builder();
        if (member instanceof Member.Attribute attribute) {
            code.add(
                    "members.attribute($S, $S, $L)",
                    name,
                    types.model.key(attribute.xmlName()),
                    ValueCode.type(types, attribute.type()));
        } else if (member instanceof Member.AnyAttributes any) {
            code.add("members.anyAttributes($S)$L", name, of(any.wildcard()));
        } else if (member instanceof Member.Text text) {
            return CodeBlock.of("members.text($S, $L)", name, ValueCode.type(types, text.type()));
        } else if (member instanceof Member.Child child) {
            code.add(of(types, name, child.element())).add(of(child.occurs()));
        } else if (member instanceof Member.AnyElement any) {
            code.add("members.anyElement($S)$L$L", name, of(any.wildcard()), of(any.occurs()));
        } else {
            code.add("members.items($S, $T.INSTANCE)", name, types.bindingOf(((Member.Items) member).type()));
        }
        return code.add(member.required() ? ".required()" : "").build();
    }

    static CodeBlock of(JavaTypes types, String name, Element element) {
        String key = types.model.key(element.name());
        CodeBlock.Builder code = CodeBlock.builder();
        if (element.content() instanceof ValueType value) {
            code.add("members.element($S, $S, $L)", name, key, ValueCode.type(types, value));
        } else if (element.content() instanceof Content.Complex complex) {
            code.add("members.element($S, $S, $T.INSTANCE)", name, key, types.bindingOf(complex.type()));
        } else if (element.content() instanceof Content.Substitutable head) {
            code.add("members.element($S, $S, $T.INSTANCE).substitutable()", name, key, types.bindingOf(head.type()));
        } else if (element.content() instanceof Content.Wrapper wrapper) {
            QName typeName = wrapper.typeName();
            code.add(of(types, name, wrapper.item())).add(wrapper.mayBeEmpty() ? "" : ".required()");
            code.add("\n.wrappedIn($S, $S)", key, typeName == null ? null : types.model.key(typeName));
        } else {
            code.add("members.untyped($S, $S)", name, key);
        }
        Preset preset = element.preset();
        if (preset != null) {
            code.add(".whenEmpty($L)", JavaSource.string(preset.text()));
        }
        return code.add(element.nillable() ? ".nillable()" : "").build();
    }

    static CodeBlock of(Wildcard wildcard) {
        if (wildcard.negated() && wildcard.namespaces().isEmpty()) {
            return CodeBlock.of("");
        }
        return CodeBlock.of(
                ".$L($L)", wildcard.negated() ? "except" : "only", JavaSource.strings(wildcard.namespaces()));
    }

    private static CodeBlock of(Occurs occurs) {
        return occurs.repeats()
                ? CodeBlock.of(".repeats($L)", occurs.max() == Occurs.UNBOUNDED ? "" : occurs.max())
                : CodeBlock.of("");
    }
}
