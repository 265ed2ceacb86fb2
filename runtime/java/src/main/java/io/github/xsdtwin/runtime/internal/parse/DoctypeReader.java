package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Problems;

/** Reads a DOCTYPE and its internal subset, as XML 1.0 (5.1) asks of a processor that does not validate. */
final class DoctypeReader {
    private final InputBuffer in;
    private final Lexer lexer;
    private final References references;
    private final DeclarationSyntax syntax;
    private final boolean standalone;
    private final Doctype doctype = new Doctype();
    private final ByteText scratch;

    /** After a parameter entity that was not read, declarations are only checked, as it may have overruled them. */
    private boolean applies = true;

    DoctypeReader(InputBuffer in, Lexer lexer, References references, boolean standalone) {
        this.in = in;
        this.lexer = lexer;
        this.references = references;
        this.standalone = standalone;
        syntax = new DeclarationSyntax(in, lexer);
        scratch = new ByteText(in);
    }

    /** Reads from the position, and gives the declarations to the references. */
    void read(Origin origin) {
        doctype.skipsOmitted = origin == Origin.EXACT_BYTES;
        references.doctype = doctype;
        int name = lexer.qualifiedName(lexer.requiredSpaces(lexer.expect(in.position, "<!DOCTYPE")));
        int at = lexer.spaces(name);
        if (at > name && in.at(at) != '[' && in.at(at) != '>') {
            at = lexer.spaces(syntax.externalId(at, false));
            doctype.isIncomplete = true;
            doctype.mayOmitEntities = !standalone;
        }
        if (in.at(at) == '[') {
            in.position = at + 1;
            readSubset();
            at = lexer.spaces(in.position + 1);
        }
        in.position = lexer.expect(at, ">");
    }

    private void readSubset() {
        for (int next = lexer.skipSpaces(); next != ']' || in.entity() != null; next = lexer.skipSpaces()) {
            if (next < 0 && in.entity() != null) {
                references.leave();
            } else if (next == '%') {
                readParameterReference();
            } else if (lexer.isAt(in.position, "<?")) {
                lexer.skipInstruction();
            } else if (lexer.isAt(in.position, "<!-")) {
                lexer.skipComment();
            } else {
                int end = readDeclaration(in.position);
                in.position = lexer.expect(lexer.spaces(end), ">");
            }
        }
    }

    private void readParameterReference() {
        int start = in.position;
        int end = lexer.plainName(start + 1);
        in.position = lexer.expect(end, ";");
        String name = in.string(start + 1, end);
        Entity entity = doctype.parameterEntities.get(name);
        doctype.mayOmitEntities = !standalone;
        if (entity != null && entity.length >= 0) {
            references.enter(entity, start);
        } else if (entity == null && standalone) {
            throw in.syntax(Problems.undeclaredEntity('%' + name), start);
        } else {
            doctype.isIncomplete = true;
            applies = standalone;
        }
    }

    /** Reads up to the closing bracket. */
    private int readDeclaration(int start) {
        if (lexer.isAt(start, "<!ELEMENT")) {
            int name = lexer.qualifiedName(afterKeyword(start, "<!ELEMENT"));
            return syntax.content(lexer.requiredSpaces(name));
        } else if (lexer.isAt(start, "<!ATTLIST")) {
            return readAttributeList(afterKeyword(start, "<!ATTLIST"));
        } else if (lexer.isAt(start, "<!ENTITY")) {
            return readEntity(afterKeyword(start, "<!ENTITY"));
        } else if (lexer.isAt(start, "<!NOTATION")) {
            int name = lexer.plainName(afterKeyword(start, "<!NOTATION"));
            return syntax.externalId(lexer.requiredSpaces(name), true);
        }
        throw lexer.expected("a declaration or the end of the DOCTYPE", start);
    }

    private int afterKeyword(int start, String keyword) {
        return lexer.requiredSpaces(start + keyword.length());
    }

    private int readAttributeList(int start) {
        int at = lexer.qualifiedName(start);
        Doctype.AttributeList list = applies
                ? doctype.attributeLists.computeIfAbsent(in.string(start, at), name -> new Doctype.AttributeList())
                : new Doctype.AttributeList();
        while (in.at(lexer.spaces(at)) != '>') {
            at = readAttribute(lexer.requiredSpaces(at), list);
        }
        return at;
    }

    private int readAttribute(int start, Doctype.AttributeList list) {
        RawAttribute attribute = new RawAttribute(in);
        attribute.nameStart = start;
        attribute.nameEnd = lexer.qualifiedName(start);
        attribute.localStart = lexer.localStart;
        int type = lexer.requiredSpaces(attribute.nameEnd);
        boolean collapses = !lexer.isAt(type, "CDATA");
        int at = lexer.requiredSpaces(syntax.attributeType(type));
        boolean isFirst = list.collapses.putIfAbsent(attribute.name(), collapses) == null;
        if (lexer.isAt(at, "#REQUIRED") || lexer.isAt(at, "#IMPLIED")) {
            return at + (lexer.isAt(at, "#R") ? "#REQUIRED" : "#IMPLIED").length();
        } else if (lexer.isAt(at, "#FIXED")) {
            at = afterKeyword(at, "#FIXED");
        }
        int quote = lexer.quote(at);
        in.position = at + 1;
        doctype.pendingDefault = attribute;
        attribute.readValue(references, quote, scratch, applies);
        doctype.pendingDefault = null;
        if (collapses) {
            attribute.collapse();
        }
        if (isFirst) {
            list.defaults.add(attribute);
        }
        return in.position;
    }

    private int readEntity(int start) {
        boolean parameter = in.at(start) == '%';
        int nameStart = parameter ? lexer.requiredSpaces(start + 1) : start;
        int nameEnd = lexer.plainName(nameStart);
        String name = in.string(nameStart, nameEnd);
        int at = lexer.requiredSpaces(nameEnd);
        Entity entity;
        if (in.at(at) == '"' || in.at(at) == '\'') {
            at = readReplacement(at);
            entity = new Entity(name, scratch);
        } else {
            at = syntax.externalId(at, false);
            int next = lexer.spaces(at);
            if (!parameter && next > at && lexer.isAt(next, "NDATA")) {
                at = lexer.plainName(afterKeyword(next, "NDATA"));
            }
            entity = new Entity(name);
        }
        if (applies) {
            declare(entity, parameter);
        }
        return at;
    }

    private void declare(Entity entity, boolean parameter) {
        if (parameter) {
            doctype.parameterEntities.putIfAbsent(entity.name, entity);
        } else if (doctype.entities.putIfAbsent(entity.name, entity) == null && standalone && in.entity() != null) {
            doctype.indirect.add(entity.name);
        }
    }

    /** Reads an entity's value, in which only references to characters are replaced (4.5). */
    private int readReplacement(int start) {
        int quote = in.at(start);
        scratch.length = 0;
        in.position = start + 1;
        for (int next = in.at(in.position); next != quote; next = in.at(in.position)) {
            if (next == '%') {
                throw lexer.expected("no parameter entity inside a declaration", in.position);
            } else if (next == '&') {
                references.readUnexpanded(scratch);
            } else {
                in.position = lexer.copyCharacter(in.position, scratch, "the quotation mark that ends the value");
            }
        }
        return in.position + 1;
    }
}
