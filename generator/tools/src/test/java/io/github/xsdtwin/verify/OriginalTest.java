package io.github.xsdtwin.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.xsd.InlineSchemas;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginalTest {
    private static final TypedDocuments DOCUMENTS = new TypedDocuments(InlineSchemas.load("""
            <xs:element name='r'><xs:complexType><xs:choice minOccurs='0' maxOccurs='unbounded'>
              <xs:element name='s' type='xs:string' nillable='true'/>
              <xs:element name='token' type='xs:token' default='usual'/>
              <xs:element name='n' type='xs:decimal'/>
              <xs:element name='f' type='xs:float'/>
              <xs:element name='at' type='xs:dateTime'/>
              <xs:element name='for' type='xs:duration'/>
              <xs:element name='q' type='xs:QName'/>
              <xs:element name='list'><xs:simpleType><xs:list><xs:simpleType>
                <xs:union memberTypes='xs:int xs:boolean xs:string'/>
              </xs:simpleType></xs:list></xs:simpleType></xs:element>
              <xs:element name='price'><xs:complexType><xs:simpleContent><xs:extension base='xs:decimal'>
                <xs:attribute name='net' type='xs:boolean' default='true'/>
              </xs:extension></xs:simpleContent></xs:complexType></xs:element>
              <xs:element name='all'><xs:complexType><xs:all>
                <xs:element name='a' type='xs:int'/><xs:element name='b' type='xs:hexBinary'/>
              </xs:all></xs:complexType></xs:element>
              <xs:element name='p' type='Mixed'/>
              <xs:element name='any'/>
            </xs:choice></xs:complexType></xs:element>
            <xs:complexType name='Mixed' mixed='true'>
              <xs:sequence><xs:element name='br' minOccurs='0' maxOccurs='2'/></xs:sequence>
            </xs:complexType>
            <xs:complexType name='Sub' mixed='true'><xs:complexContent><xs:extension base='Mixed'/></xs:complexContent></xs:complexType>
            """));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <n>+01.50</n>                            | <!-- c --> <n> 1.5 </n>
            <f>1e-1</f>                              | <f>0.100000001</f>
            <s>a<![CDATA[<]]></s>                    | <t:s xmlns:t='urn:t' xsi:nil='false'>a&lt;</t:s>
            <token> a  b</token><token/>             | <token>a b</token><token>usual</token>
            <at>2024-01-01T10:00:00.500+00:00</at>   | <at>2024-01-01T10:00:00.5Z</at>
            <at>2023-12-31T24:00:00.0</at>           | <at>2024-01-01T00:00:00</at>
            <for>P1Y1DT0.50S</for>                   | <for>P12MT24H0.5S</for>
            <q xmlns:a='urn:x'>a:b</q>               | <q xmlns:z='urn:x'>z:b</q>
            <list> 01 true x</list>                  | <list>1  true x</list>
            <price net='1'>1.0</price>               | <price net='true'>1</price>
            <all><a>1</a><b>ff</b></all>             | <all><b>FF</b><a>1</a></all>
            <s xmlns:a='urn:x'>a://b ba:c a:</s>     | <s>a://b ba:c a:</s>
            <s>a:b</s>                               | <s xmlns:a='urn:x'>a:b</s>
            <p xsi:type='Mixed'/>                    | <p/>
            <any xsi:type='xs:int'>01</any>          | <any xsi:type='xs:int'>1</any>
            """)
    void spellingIsFree(String original, String copy) throws InvalidDocumentException {
        assertThat(difference(original, copy)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <n>1</n><n>0.10000000000000000001</n> | <n>1</n><n>0.1</n>            | /r/n[2]: "0.10000000000000000001" became "0.1"
            <f>-0</f>                             | <f>0</f>                      | /r/f: "-0" became "0"
            <s> </s>                              | <s/>                          | /r/s: " " became ""
            <s>a&#13;</s>                         | <s>a&#10;</s>                 | /r/s: "a
            <s xsi:nil='true'/>                   | <s/>                          | /r/s: the element is no longer nil
            <at>2024-01-01T01:00:00+01:00</at>    | <at>2024-01-01T00:00:00Z</at> | /r/at: "2024-01-01T01:00:00+01:00" became
            <at>2024-01-01T00:00:10Z</at>         | <at>2024-01-01T00:00:01Z</at> | /r/at: "2024-01-01T00:00:10Z" became
            <for>P1M</for>                        | <for>P30D</for>               | /r/for: "P1M" became "P30D"
            <q xmlns:a='urn:x'>a:b</q>            | <q xmlns:a='urn:y'>a:b</q>    | /r/q: "{urn:x}b" became "{urn:y}b"
            <list>1</list>                        | <list>true</list>             | /r/list: "1" became "true"
            <price net='true'>1</price>           | <price>1</price>              | /r/price/@net: the attribute is lost
            <price>1</price>                      | <price net='true'>1</price>   | /r/price/@net: the attribute was added
            <n>1</n><f>1</f>                      | <f>1</f><n>1</n>              | /r/n: the element is lost or moved
            <n>1</n><f>1</f>                      | <n>1</n>                      | /r/f: the element is lost
            <n>1</n>                              | <n>1</n><n>1</n>              | /r/n[2]: the element was added
            <p>a<br/>b</p>                        | <p>ab<br/></p>                | /r/p: "a" became "ab"
            <p xsi:type='Sub'/>                   | <p/>                          | /r/p: the type {urn:t}Sub became {urn:t}Mixed
            <any><x y='01'/></any>                | <any><x y='1'/></any>         | /r/any/x/@y: "01" became "1"
            <any xmlns:a='urn:x'>a:b</any>        | <any>a:b</any>                | /r/any: "a:b in urn:x" became "a:b"
            <s xmlns:a='urn:x'>/a:b</s>           | <s>/a:b</s>                   | /r/s: the prefix a in "/a:b" stood for urn:x and is no longer declared
            <s xmlns:a='urn:x'>1-a:*</s>          | <s xmlns:a='urn:y'>1-a:*</s>  | /r/s: the prefix a in "1-a:*" stood for urn:x and now stands for urn:y
            <list xmlns:a='urn:x'>1 a:b</list>    | <list>1 a:b</list>            | /r/list: the prefix a in
            <p xmlns:a='urn:x'>see a:b<br/></p>   | <p>see a:b<br/></p>           | /r/p: the prefix a in
            <any xmlns:a='urn:x' y='@a:b'/>       | <any y='@a:b'/>               | /r/any/@y: the prefix a in
            <all><a>1</a><b/></all>               | <all><a>x</a><b/></all>       | /r/all/a: the copy is not valid
            """)
    void aLossIsNamedWithItsPath(String original, String copy, String expected) throws InvalidDocumentException {
        assertThat(difference(original, copy)).get().asString().startsWith(expected);
    }

    @Test
    void blankTextCanBeLeftFree() throws InvalidDocumentException {
        Original original = DOCUMENTS.read(document("<p><br/> <br/></p><s>a </s>"));

        assertThat(original.firstDifferenceButBlanks(document("<p><br/><br/></p><s>a </s>")))
                .isEmpty();
        assertThat(original.firstDifferenceButBlanks(document("<p><br/><br/></p><s>a</s>")))
                .isPresent();
        assertThat(original.firstDifference(document("<p><br/><br/></p><s>a </s>")))
                .isPresent();
    }

    @Test
    void soCanThePrefixesInStrings() throws InvalidDocumentException {
        Original original = DOCUMENTS.read(document("<s xmlns:a='urn:x'>/a:b</s><q xmlns:a='urn:x'>a:b</q>"));

        assertThat(original.firstDifferenceButPrefixes(document("<s>/a:b</s><q xmlns:a='urn:x'>a:b</q>")))
                .isEmpty();
        assertThat(original.firstDifferenceButPrefixes(document("<s>/a:b</s><q xmlns:a='urn:y'>a:b</q>")))
                .isPresent();
    }

    @Test
    void theInternalSubsetIsPartOfTheDocument() throws InvalidDocumentException {
        String subset = "<!DOCTYPE r [<!ATTLIST price net CDATA 'false'><!ELEMENT p (br*)><!ENTITY one '1'>]>";
        Original original =
                DOCUMENTS.read((subset + "<r xmlns='urn:t'><price>&one;</price><p> <br/></p></r>").getBytes(UTF_8));

        assertThat(original.firstDifference(document("<price net='false'>1</price><p> <br/></p>")))
                .isEmpty();
        assertThat(original.firstDifference(document("<price>1</price><p> <br/></p>")))
                .get()
                .hasToString("/r/price/@net: the attribute is lost");
    }

    @Test
    void anExternalSubsetIsNotOpened(@TempDir Path folder) throws IOException, InvalidDocumentException {
        Path subset = Files.writeString(folder.resolve("r.dtd"), "<!ATTLIST price net CDATA 'false'>");
        String content = "<r xmlns='urn:t'><price>1</price></r>";

        for (String doctype : List.of("SYSTEM '%s'", "[<!ENTITY %% more SYSTEM '%s'>%%more;]")) {
            String original = "<!DOCTYPE r " + doctype.formatted(subset.toUri()) + ">" + content;
            assertThat(DOCUMENTS.read(original.getBytes(UTF_8)).firstDifference(content.getBytes(UTF_8)))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            version='1.0' encoding='IBM037'       | IBM037       | Zoë            | Zoë
            version='1.0' encoding='windows-1251' | windows-1251 | Зоя            | Зоя
            version='1.1'                         | UTF-8        | a\205b         | a&#10;b
            """)
    void anOriginalIsReadAsItDeclares(String declaration, String charset, String text, String copied)
            throws InvalidDocumentException {
        String original = "<?xml " + declaration + "?><r xmlns='urn:t'><s>" + text + "</s></r>";

        assertThat(DOCUMENTS
                        .read(original.getBytes(Charset.forName(charset)))
                        .firstDifference(document("<s>" + copied + "</s>")))
                .isEmpty();
    }

    private static Optional<Difference> difference(String original, String copy) throws InvalidDocumentException {
        return DOCUMENTS.read(document(original)).firstDifference(document(copy));
    }

    private static byte[] document(String content) {
        return ("<r xmlns='urn:t' xmlns:xs='http://www.w3.org/2001/XMLSchema'"
                        + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>" + content + "</r>")
                .getBytes(UTF_8);
    }
}
