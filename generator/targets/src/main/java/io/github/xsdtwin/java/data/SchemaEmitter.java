package io.github.xsdtwin.java.data;

import io.github.xsdtwin.emit.StringLiterals;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.schema.SchemaText;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** The class that carries the schema, for validation. */
final class SchemaEmitter {
    private static final int LINE_WIDTH = 100;

    /** In a text block, javac warns of these even where they are escaped. */
    private static final Pattern LINE_SEPARATOR = Pattern.compile("[\\x85\\u2028\\u2029]");

    private final JavaTypes types;

    SchemaEmitter(JavaTypes types) {
        this.types = types;
    }

    List<GeneratedFile> emit() {
        MethodSpec.Builder copy = MethodSpec.methodBuilder("copyTo")
                .addModifiers(Modifier.STATIC)
                .addParameter(RuntimeNames.SCHEMA_SINK, "out");
        for (SchemaText document : types.model.schemaTexts()) {
            copy.addStatement("out.document($L, $L)", JavaSource.string(document.name()), document.entry());
            String text = document.jdkText();
            for (int start = 0; start < text.length(); start += JavaSource.MAX_LITERAL) {
                int end = Math.min(text.length(), start + JavaSource.MAX_LITERAL);
                boolean fitsBlock =
                        !LINE_SEPARATOR.matcher(text).region(start, end).find();
                copy.addCode(
                        "out.text($>$>$L$<$<);\n",
                        fitsBlock ? textBlock(text, start, end) : JavaSource.string(text.substring(start, end)));
            }
        }
        ClassName name = types.contractClass("Schema");
        return List.of(JavaSource.file(
                name,
                TypeSpec.classBuilder(name)
                        .addJavadoc("The contract's schema without its annotations, for validation.\n")
                        .addModifiers(Modifier.FINAL)
                        .addMethod(JavaSource.privateConstructor().build())
                        .addMethod(copy.build())));
    }

    /** Every line ends in a backslash, so the lines add nothing to the text. They break before a tag where they can. */
    private static String textBlock(String text, int start, int end) {
        StringBuilder block = new StringBuilder("\"\"\"\n");
        for (int line = start; line < end; ) {
            int limit = Math.min(end, line + LINE_WIDTH);
            int next = limit;
            while (limit < end && next > line && text.charAt(next) != '<') {
                next--;
            }
            next = next == line ? limit : next;
            for (int i = line; i < next; i++) {
                append(text.charAt(i), i == line, i > line && text.charAt(i - 1) == '"', block);
            }
            block.append("\\\n");
            line = next;
        }
        return block.append("\"\"\"").toString();
    }

    private static void append(char c, boolean first, boolean afterQuote, StringBuilder block) {
        if (first && c == ' ') {
            block.append("\\040");
        } else if (c == '"' && !afterQuote) {
            block.append(c);
        } else {
            StringLiterals.appendEscaped(c, block);
        }
    }
}
