package io.github.xsdtwin.runtime.internal.encoding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The labels of the encodings: those of IANA, the JDK and .NET. The C# runtime has the same table. */
final class EncodingLabels {
    /** Each row has a name, a scheme, and the labels whose {@link #key} is not that of the name. */
    private static final String TABLE = """
            UTF-8 UTF_8 unicode-1-1-utf-8 unicode-2-0-utf-8;
            UTF-16BE UTF_16BE iso-10646-ucs-2 ucs-2 unicodebig unicodebigunmarked unicodefffe utf-16;
            UTF-16LE UTF_16LE unicode unicodefeff unicodelittle unicodelittleunmarked x-utf-16le-bom;
            UTF-32BE UTF_32BE iso-10646-ucs-4 ucs-4 utf-32 utf-32be-bom;
            UTF-32LE UTF_32LE utf-32le-bom;
            US-ASCII SINGLE_BYTE 646 ansi_x3.4-1968 ansi_x3.4-1986 ascii ascii7 cp367 default iso-ir-6 iso646-us
                iso_646.irv:1983 iso_646.irv:1991 us;
            ISO-8859-1 SINGLE_BYTE cp819 csisolatin1 iso-ir-100 iso_8859-1:1987 l1 latin1;
            ISO-8859-2 SINGLE_BYTE cp912 csisolatin2 iso-ir-101 iso_8859-2:1987 l2 latin2;
            ISO-8859-3 SINGLE_BYTE cp913 csisolatin3 iso-ir-109 iso_8859-3:1988 l3 latin3;
            ISO-8859-4 SINGLE_BYTE cp914 csisolatin4 iso-ir-110 iso_8859-4:1988 l4 latin4;
            ISO-8859-5 SINGLE_BYTE cp915 csisolatincyrillic cyrillic iso-ir-144 iso_8859-5:1988;
            ISO-8859-6 SINGLE_BYTE arabic cp1089 csisolatinarabic ecma-114 iso-8859-6-e iso-8859-6-i iso-ir-127
                iso_8859-6:1987;
            ISO-8859-7 SINGLE_BYTE cp813 csisolatingreek ecma-118 elot_928 greek greek8 iso-ir-126 iso_8859-7:1987
                sun_eu_greek;
            ISO-8859-8 SINGLE_BYTE cp916 csisolatinhebrew hebrew iso-8859-8-e iso-8859-8-i iso-ir-138 iso_8859-8:1988
                logical visual;
            ISO-8859-9 SINGLE_BYTE cp920 csisolatin5 iso-ir-148 iso_8859-9:1989 l5 latin5;
            ISO-8859-10 SINGLE_BYTE csisolatin6 iso-ir-157 iso_8859-10:1992 l6 latin6;
            ISO-8859-13 SINGLE_BYTE ibm921;
            ISO-8859-14 SINGLE_BYTE iso-celtic iso-ir-199 iso_8859-14:1998 l8 latin8;
            ISO-8859-15 SINGLE_BYTE cp923 csisolatin0 csisolatin9 iso8859_15_fdis l9 latin-9 latin0;
            ISO-8859-16 SINGLE_BYTE iso-ir-226 iso_8859-16:2001 l10 latin10;
            windows-874 SINGLE_BYTE iso-8859-11 tis-620 tis620.2533;
            windows-1250 SINGLE_BYTE cp5346;
            windows-1251 SINGLE_BYTE ansi-1251 cp5347;
            windows-1252 SINGLE_BYTE cp5348 x-ansi;
            windows-1253 SINGLE_BYTE cp5349;
            windows-1254 SINGLE_BYTE cp5350;
            windows-1255 SINGLE_BYTE;
            windows-1256 SINGLE_BYTE;
            windows-1257 SINGLE_BYTE cp5353;
            windows-1258 SINGLE_BYTE;
            KOI8-R SINGLE_BYTE koi koi8;
            KOI8-U SINGLE_BYTE koi8-ru;
            JIS_X0201 SINGLE_BYTE cshalfwidthkatakana jis0201 x0201;
            ASMO-708 SINGLE_BYTE;
            DOS-720 SINGLE_BYTE;
            IBM437 SINGLE_BYTE cspc8codepage437;
            IBM737 SINGLE_BYTE;
            IBM775 SINGLE_BYTE cspc775baltic;
            IBM850 SINGLE_BYTE cspc850multilingual;
            IBM852 SINGLE_BYTE cspcp852;
            IBM855 SINGLE_BYTE cspcp855;
            IBM856 SINGLE_BYTE;
            IBM857 SINGLE_BYTE;
            IBM00858 SINGLE_BYTE pc-multilingual-850+euro;
            IBM860 SINGLE_BYTE;
            IBM861 SINGLE_BYTE cp-is;
            IBM862 SINGLE_BYTE cspc862latinhebrew;
            IBM863 SINGLE_BYTE;
            IBM864 SINGLE_BYTE;
            IBM865 SINGLE_BYTE;
            IBM866 SINGLE_BYTE;
            IBM868 SINGLE_BYTE cp-ar;
            IBM869 SINGLE_BYTE cp-gr;
            IBM922 SINGLE_BYTE;
            IBM1006 SINGLE_BYTE;
            IBM1046 SINGLE_BYTE;
            IBM1098 SINGLE_BYTE;
            IBM1124 SINGLE_BYTE;
            IBM1129 SINGLE_BYTE;
            macintosh SINGLE_BYTE mac macroman;
            x-mac-arabic SINGLE_BYTE;
            x-mac-ce SINGLE_BYTE maccentraleurope;
            x-mac-croatian SINGLE_BYTE;
            x-mac-cyrillic SINGLE_BYTE;
            x-mac-greek SINGLE_BYTE;
            x-mac-hebrew SINGLE_BYTE;
            x-mac-icelandic SINGLE_BYTE maciceland;
            x-mac-romanian SINGLE_BYTE macromania;
            x-mac-thai SINGLE_BYTE;
            x-mac-turkish SINGLE_BYTE;
            x-mac-ukrainian SINGLE_BYTE macukraine;
            x-IA5 SINGLE_BYTE irv;
            x-IA5-German SINGLE_BYTE csiso21german din_66003 german iso-ir-21 iso646-de;
            x-IA5-Swedish SINGLE_BYTE csiso10swedish iso-ir-10 iso646-se sen_850200_b swedish;
            x-IA5-Norwegian SINGLE_BYTE csiso60danishnorwegian iso-ir-60 iso646-no norwegian ns_4551-1;
            x-Europa SINGLE_BYTE;
            IBM037 EBCDIC ebcdic-cp-ca ebcdic-cp-nl ebcdic-cp-us ebcdic-cp-wt;
            IBM273 EBCDIC;
            IBM277 EBCDIC ebcdic-cp-dk ebcdic-cp-no;
            IBM278 EBCDIC ebcdic-cp-fi ebcdic-cp-se ebcdic-sv;
            IBM280 EBCDIC ebcdic-cp-it;
            IBM284 EBCDIC ebcdic-cp-es;
            IBM285 EBCDIC ebcdic-cp-gb ebcdic-gb;
            IBM290 EBCDIC ebcdic-jp-kana;
            IBM297 EBCDIC ebcdic-cp-fr;
            IBM420 EBCDIC ebcdic-cp-ar1;
            IBM423 EBCDIC ebcdic-cp-gr;
            IBM424 EBCDIC ebcdic-cp-he;
            IBM500 EBCDIC ebcdic-cp-be ebcdic-cp-bh ebcdic-cp-ch;
            IBM833 EBCDIC x-ebcdic-koreanextended;
            IBM870 EBCDIC ebcdic-cp-roece ebcdic-cp-yu;
            IBM871 EBCDIC ebcdic-cp-is;
            IBM875 EBCDIC;
            IBM880 EBCDIC ebcdic-cyrillic;
            IBM905 EBCDIC ebcdic-cp-tr;
            IBM918 EBCDIC ebcdic-cp-ar2;
            IBM00924 EBCDIC ebcdic-latin9--euro;
            IBM1025 EBCDIC;
            IBM1026 EBCDIC;
            IBM1047 EBCDIC;
            IBM1097 EBCDIC;
            IBM1112 EBCDIC;
            IBM1122 EBCDIC;
            IBM1123 EBCDIC;
            IBM01140 EBCDIC ebcdic-us-037+euro ebcdic-us-37+euro;
            IBM01141 EBCDIC ebcdic-de-273+euro;
            IBM01142 EBCDIC ebcdic-dk-277+euro ebcdic-no-277+euro;
            IBM01143 EBCDIC ebcdic-fi-278+euro ebcdic-se-278+euro;
            IBM01144 EBCDIC ebcdic-it-280+euro;
            IBM01145 EBCDIC ebcdic-es-284+euro;
            IBM01146 EBCDIC ebcdic-gb-285+euro;
            IBM01147 EBCDIC ebcdic-fr-277+euro ebcdic-fr-297+euro;
            IBM01148 EBCDIC ebcdic-international-500+euro;
            IBM01149 EBCDIC ebcdic-is-871+euro ebcdic-s-871+euro;
            IBM1166 EBCDIC;
            IBM-Thai EBCDIC cp838;
            Shift_JIS SHIFT_JIS cp943 cp943c ms_kanji pck sjis;
            windows-31j SHIFT_JIS ms932 x-ms-cp932;
            EUC-JP EUC_JP cp20932 cp29626c cp33722 cp51932 cseucpkdfmtjapanese euc-jp-linux euc_jp_solaris eucjis
                eucjp-open extended_unix_code_packed_format_for_japanese ibm-33722_vascii_vpua ibm-5050 ibm-eucjp
                iso-2022-jpeuc x-euc;
            ISO-2022-JP ISO_2022_JP cp50220 cp50221 iso-2022-jp-1 iso-2022-jp-2 jis jis_encoding windows-iso2022jp;
            GB2312 GB18030 chinese cn-gb cp1383 cp50227 cpeuccn csiso58gb231280 euc-cn gb2312-1980 gb2312-80 ibm-euccn
                iso-ir-58 x-cp20936;
            GBK GB18030 cp936 x-mswin-936;
            GB18030 GB18030 cp54936 gb18030-2000 gb18030-2005 gb18030-2022;
            ISO-2022-CN ISO_2022_CN iso-2022-cn-gb;
            Big5 BIG5 big5_solaris cn-big5 ms950 x-x-big5;
            Big5-HKSCS BIG5_HKSCS big5-hkscs-2001 big5-hkscs:unicode3.0 big5hk big5hk-2001 ms950_hkscs ms950_hkscs_xp;
            EUC-KR EUC_KR 5601 cp949c cp970 ibm-euckr iso-2022-kr-8 iso-2022-kr-8bit iso-ir-149 korean ks-c-5601
                ks_c_5601-1987 ks_c_5601-1989 ms949 uhc x-cp20949;
            ISO-2022-KR ISO_2022_KR iso-2022-kr-7 iso-2022-kr-7bit;
            """;

    private static final List<String> NUMBER_PREFIXES =
            List.of("ccsid", "cpibm", "cp", "dos", "ibm", "iso", "ms", "windows");
    private static final Map<String, TextEncoding> BY_KEY = parse();

    private EncodingLabels() {}

    /** Programs invent labels for UTF-8, such as utf-8-sig and utf8mb4. Only UTF-7 would be misread as UTF-8. */
    static @Nullable TextEncoding find(String label) {
        String key = key(label);
        TextEncoding found = BY_KEY.get(key);
        return found == null && key.startsWith("utf") && !key.startsWith("utf7") ? TextEncoding.UTF_8 : found;
    }

    private static Map<String, TextEncoding> parse() {
        Map<String, TextEncoding> byKey = new HashMap<>();
        for (TextEncoding constant : List.of(
                TextEncoding.UTF_8,
                TextEncoding.UTF_16BE,
                TextEncoding.UTF_16LE,
                TextEncoding.UTF_32BE,
                TextEncoding.UTF_32LE,
                TextEncoding.EBCDIC)) {
            byKey.put(key(constant.name()), constant);
        }
        for (StringTokenizer rows = new StringTokenizer(TABLE.strip(), ";"); rows.hasMoreTokens(); ) {
            StringTokenizer words = new StringTokenizer(rows.nextToken());
            String name = words.nextToken();
            EncodingScheme scheme = EncodingScheme.valueOf(words.nextToken());
            TextEncoding encoding = byKey.getOrDefault(key(name), new TextEncoding(name, scheme));
            byKey.put(key(name), encoding);
            while (words.hasMoreTokens()) {
                byKey.put(key(words.nextToken()), encoding);
            }
        }
        return byKey;
    }

    /**
     * Drops what spellings of one label differ in: case, hyphens, underscores, a leading "x-" or "cs", and the vendor
     * and zeros before a number. So Cp1252, windows-1252 and x-cp1252 are all 1252.
     */
    private static String key(String label) {
        char[] letters = label.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= 'A' && letters[i] <= 'Z') {
                letters[i] = (char) (letters[i] - 'A' + 'a');
            }
        }
        String key = withoutPrefix(withoutPrefix(new String(letters), "x-"), "cs");
        return withoutVendor(key.replace("-", "").replace("_", ""));
    }

    private static String withoutPrefix(String key, String prefix) {
        return key.startsWith(prefix) ? key.substring(prefix.length()) : key;
    }

    private static String withoutVendor(String key) {
        int start = 0;
        for (String prefix : NUMBER_PREFIXES) {
            if (key.startsWith(prefix) && isDigit(key, prefix.length())) {
                start = prefix.length();
            }
        }
        while (isDigit(key, start + 1) && key.charAt(start) == '0') {
            start++;
        }
        return key.substring(start);
    }

    private static boolean isDigit(String key, int at) {
        return at < key.length() && key.charAt(at) >= '0' && key.charAt(at) <= '9';
    }
}
