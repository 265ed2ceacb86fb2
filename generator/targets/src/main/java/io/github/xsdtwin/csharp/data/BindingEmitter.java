package io.github.xsdtwin.csharp.data;

import io.github.xsdtwin.model.Content;
import io.github.xsdtwin.model.DataType;
import io.github.xsdtwin.model.Inheritance;
import io.github.xsdtwin.model.Member;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.model.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The nested class that describes a data type's members to the runtime, and gets, sets and hands them over by number. */
final class BindingEmitter {
    private final DataType type;
    private final List<Property> properties;
    private final MemberDescriptions descriptions;

    BindingEmitter(Model model, CSharpTypes names, DataType type, List<Property> properties) {
        this.type = type;
        this.properties = properties;
        descriptions = new MemberDescriptions(model, names);
    }

    /** Opens a nested binding class, hidden from editors. If the enclosing class has a base, it hides the base's binding. */
    static void open(CodeWriter out, String modifiers, String base) {
        out.summary("For the runtime.").line(CodeWriter.HIDDEN);
        out.open("public " + modifiers + " class XmlBinding" + base);
    }

    static void addInstance(CodeWriter out) {
        out.summary("The only instance.").line("public static readonly XmlBinding Instance = new XmlBinding();");
    }

    void emit(CodeWriter out) {
        String name = type.ref().name();
        out.inheritDoc().line(CodeWriter.HIDDEN);
        out.line("public override Binding::ComplexType GetXmlBinding() => XmlBinding.Instance;");
        Map<String, List<Integer>> structs = membersByStruct();
        String interfaces = structs.keySet().stream()
                .map(each -> ", " + structMembers(each))
                .collect(Collectors.joining());
        open(out, type.base() == null ? "sealed" : "new sealed", " : Binding::ComplexType<" + name + ">" + interfaces);
        addInstance(out);
        String base = type.base() == null ? "null" : descriptions.binding(type.base());
        out.gap()
                .folded(
                        "private XmlBinding()",
                        ": base(" + descriptions.prefixes() + ", " + descriptions.key(type.xmlName()) + ", " + base
                                + ") { }");
        if (!type.isAbstract()) {
            out.inheritDoc().line("public override Twin::DataObject Create() => new " + name + "();");
        }
        addDescription(out);
        if (!properties.isEmpty()) {
            addGet(out);
            addSet(out);
            addWrite(out);
        }
        structs.forEach((struct, members) -> addStructSetter(out, struct, members));
        out.close();
    }

    private void addDescription(CodeWriter out) {
        List<String> calls = new ArrayList<>();
        Inheritance inheritance = type.inheritance();
        if (inheritance != null) {
            inheritance.narrowed().forEach(member -> calls.add(descriptions.of(member)));
            if (!inheritance.forbidden().isEmpty()) {
                String forbidden =
                        inheritance.forbidden().stream().map(Name::pascal).collect(Collectors.joining(" "));
                calls.add("members.Forbid(\"" + forbidden + "\")");
            }
            if (inheritance.requires() != null) {
                calls.add("members.Requires(\"" + inheritance.requires() + "\")");
            }
            if (inheritance.addedItems() != null) {
                calls.add("members.AddItems(" + descriptions.binding(inheritance.addedItems()) + ")");
            }
        }
        type.members().forEach(member -> calls.add(descriptions.of(member)));
        if (type.rule() != null) {
            calls.add("members.Rule(\"" + type.rule() + "\")");
        }
        if (!calls.isEmpty()) {
            out.inheritDoc().open("public override void Describe(Binding::Members members)");
            calls.forEach(call -> out.line(call + ";"));
            out.close();
        }
    }

    private void addGet(CodeWriter out) {
        openSwitch(out, "public override object Get(Twin::DataObject source, int member)", "source");
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            String stored = "self." + property.storage();
            String nil = property.kind() == Property.Kind.NIL_FLAGGED ? stored + "Nil ? Nil : " : "";
            out.line("case " + i + ": return " + nil + stored + ";");
        }
        closeSwitch(out);
    }

    private void addSet(CodeWriter out) {
        openSwitch(out, "public override void Set(Twin::DataObject target, int member, object value)", "target");
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            String stored = "self." + property.storage();
            boolean flagged = property.kind() == Property.Kind.NIL_FLAGGED;
            String value;
            if (property.struct().isEmpty()) {
                value = flagged ? "value as " + property.type() : "(" + property.type() + ")value";
            } else {
                value = (property.storageType().endsWith("?") ? "TakeOptional<" : "Take<") + property.struct()
                        + ">(value)";
            }
            String nil = flagged ? stored + "Nil = value == Nil; " : "";
            out.line("case " + i + ": " + nil + stored + " = " + value + "; break;");
        }
        closeSwitch(out);
    }

    /** A writer that asks for each member by its number takes half as long again. */
    private void addWrite(CodeWriter out) {
        List<String> attributes = new ArrayList<>();
        List<String> content = new ArrayList<>();
        for (int i = 0; i < properties.size(); i++) {
            Member member = properties.get(i).member();
            if (!(member instanceof Member.AnyAttributes)) {
                (member instanceof Member.Attribute ? attributes : content).add(writeStatement(i));
            }
        }
        if (!attributes.isEmpty() || !content.isEmpty()) {
            out.inheritDoc()
                    .open("public override void Write(Twin::DataObject source, ref Binding::MemberWriter writer)");
            out.line("var self = (" + type.ref().name() + ")source;");
            attributes.forEach(out::line);
            content.forEach(out::line);
            out.close();
        }
    }

    private String writeStatement(int number) {
        Property property = properties.get(number);
        String stored = "self." + property.storage();
        String call = "writer." + writeMethod(property) + "(" + number + ", " + stored + ");";
        if (!(property.member() instanceof Member.Child child) || child.occurs().repeats()) {
            return call;
        }
        if (child.element().nillable() || child.isLiveWrapper()) {
            String empty = child.hasNilFlag() ? stored + "Nil" : stored + " == null";
            return "if (" + empty + ") { writer.Empty(" + number + "); } else { " + call + " }";
        }
        return call;
    }

    private static String writeMethod(Property property) {
        if (!property.struct().isEmpty()) {
            return "Value<" + property.struct() + ">";
        }
        if (property.member() instanceof Member.Child child && child.element().content() instanceof Content.Complex) {
            return child.occurs().repeats() ? "Children" : "Child";
        }
        return property.type().equals("string") ? "Text" : "Other";
    }

    /** The numbers of the members that hold each struct. */
    private Map<String, List<Integer>> membersByStruct() {
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < properties.size(); i++) {
            String struct = properties.get(i).struct();
            if (!struct.isEmpty()) {
                members.computeIfAbsent(struct, key -> new ArrayList<>()).add(i);
            }
        }
        return members;
    }

    private static String structMembers(String struct) {
        return "Binding::IStructMembers<" + struct + ">";
    }

    private void addStructSetter(CodeWriter out, String struct, List<Integer> members) {
        String set =
                "void " + structMembers(struct) + ".Store(Twin::DataObject target, int member, " + struct + " value)";
        Property first = properties.get(members.get(0));
        if (members.size() == 1 && first.kind() != Property.Kind.NIL_FLAGGED) {
            String name = type.ref().name();
            out.inheritDoc().folded(set + " =>", "((" + name + ")target)." + first.storage() + " = value;");
            return;
        }
        openSwitch(out, set, "target");
        for (int i : members) {
            Property property = properties.get(i);
            String stored = "self." + property.storage();
            String nil = property.kind() == Property.Kind.NIL_FLAGGED ? stored + "Nil = false; " : "";
            out.line("case " + i + ": " + nil + stored + " = value; break;");
        }
        closeSwitch(out);
    }

    private static void closeSwitch(CodeWriter out) {
        out.line("default: throw Unknown(member);").close().close();
    }

    private void openSwitch(CodeWriter out, String signature, String instance) {
        out.inheritDoc().open(signature);
        out.line("var self = (" + type.ref().name() + ")" + instance + ";").open("switch (member)");
    }
}
