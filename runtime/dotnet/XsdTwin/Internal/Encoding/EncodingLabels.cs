namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;

    /// <summary>The labels of the encodings: those of IANA, the JDK and .NET. The Java runtime has the same table.</summary>
    internal static class EncodingLabels
    {
        /// <summary>Each row has a name, a scheme, and the labels whose <see cref="Key"/> is not that of the name.</summary>
        private const string Table = @"
            UTF-8 Utf8 unicode-1-1-utf-8 unicode-2-0-utf-8;
            UTF-16BE Utf16BE iso-10646-ucs-2 ucs-2 unicodebig unicodebigunmarked unicodefffe utf-16;
            UTF-16LE Utf16LE unicode unicodefeff unicodelittle unicodelittleunmarked x-utf-16le-bom;
            UTF-32BE Utf32BE iso-10646-ucs-4 ucs-4 utf-32 utf-32be-bom;
            UTF-32LE Utf32LE utf-32le-bom;
            US-ASCII SingleByte 646 ansi_x3.4-1968 ansi_x3.4-1986 ascii ascii7 cp367 default iso-ir-6 iso646-us
                iso_646.irv:1983 iso_646.irv:1991 us;
            ISO-8859-1 SingleByte cp819 csisolatin1 iso-ir-100 iso_8859-1:1987 l1 latin1;
            ISO-8859-2 SingleByte cp912 csisolatin2 iso-ir-101 iso_8859-2:1987 l2 latin2;
            ISO-8859-3 SingleByte cp913 csisolatin3 iso-ir-109 iso_8859-3:1988 l3 latin3;
            ISO-8859-4 SingleByte cp914 csisolatin4 iso-ir-110 iso_8859-4:1988 l4 latin4;
            ISO-8859-5 SingleByte cp915 csisolatincyrillic cyrillic iso-ir-144 iso_8859-5:1988;
            ISO-8859-6 SingleByte arabic cp1089 csisolatinarabic ecma-114 iso-8859-6-e iso-8859-6-i iso-ir-127
                iso_8859-6:1987;
            ISO-8859-7 SingleByte cp813 csisolatingreek ecma-118 elot_928 greek greek8 iso-ir-126 iso_8859-7:1987
                sun_eu_greek;
            ISO-8859-8 SingleByte cp916 csisolatinhebrew hebrew iso-8859-8-e iso-8859-8-i iso-ir-138 iso_8859-8:1988
                logical visual;
            ISO-8859-9 SingleByte cp920 csisolatin5 iso-ir-148 iso_8859-9:1989 l5 latin5;
            ISO-8859-10 SingleByte csisolatin6 iso-ir-157 iso_8859-10:1992 l6 latin6;
            ISO-8859-13 SingleByte ibm921;
            ISO-8859-14 SingleByte iso-celtic iso-ir-199 iso_8859-14:1998 l8 latin8;
            ISO-8859-15 SingleByte cp923 csisolatin0 csisolatin9 iso8859_15_fdis l9 latin-9 latin0;
            ISO-8859-16 SingleByte iso-ir-226 iso_8859-16:2001 l10 latin10;
            windows-874 SingleByte iso-8859-11 tis-620 tis620.2533;
            windows-1250 SingleByte cp5346;
            windows-1251 SingleByte ansi-1251 cp5347;
            windows-1252 SingleByte cp5348 x-ansi;
            windows-1253 SingleByte cp5349;
            windows-1254 SingleByte cp5350;
            windows-1255 SingleByte;
            windows-1256 SingleByte;
            windows-1257 SingleByte cp5353;
            windows-1258 SingleByte;
            KOI8-R SingleByte koi koi8;
            KOI8-U SingleByte koi8-ru;
            JIS_X0201 SingleByte cshalfwidthkatakana jis0201 x0201;
            ASMO-708 SingleByte;
            DOS-720 SingleByte;
            IBM437 SingleByte cspc8codepage437;
            IBM737 SingleByte;
            IBM775 SingleByte cspc775baltic;
            IBM850 SingleByte cspc850multilingual;
            IBM852 SingleByte cspcp852;
            IBM855 SingleByte cspcp855;
            IBM856 SingleByte;
            IBM857 SingleByte;
            IBM00858 SingleByte pc-multilingual-850+euro;
            IBM860 SingleByte;
            IBM861 SingleByte cp-is;
            IBM862 SingleByte cspc862latinhebrew;
            IBM863 SingleByte;
            IBM864 SingleByte;
            IBM865 SingleByte;
            IBM866 SingleByte;
            IBM868 SingleByte cp-ar;
            IBM869 SingleByte cp-gr;
            IBM922 SingleByte;
            IBM1006 SingleByte;
            IBM1046 SingleByte;
            IBM1098 SingleByte;
            IBM1124 SingleByte;
            IBM1129 SingleByte;
            macintosh SingleByte mac macroman;
            x-mac-arabic SingleByte;
            x-mac-ce SingleByte maccentraleurope;
            x-mac-croatian SingleByte;
            x-mac-cyrillic SingleByte;
            x-mac-greek SingleByte;
            x-mac-hebrew SingleByte;
            x-mac-icelandic SingleByte maciceland;
            x-mac-romanian SingleByte macromania;
            x-mac-thai SingleByte;
            x-mac-turkish SingleByte;
            x-mac-ukrainian SingleByte macukraine;
            x-IA5 SingleByte irv;
            x-IA5-German SingleByte csiso21german din_66003 german iso-ir-21 iso646-de;
            x-IA5-Swedish SingleByte csiso10swedish iso-ir-10 iso646-se sen_850200_b swedish;
            x-IA5-Norwegian SingleByte csiso60danishnorwegian iso-ir-60 iso646-no norwegian ns_4551-1;
            x-Europa SingleByte;
            IBM037 Ebcdic ebcdic-cp-ca ebcdic-cp-nl ebcdic-cp-us ebcdic-cp-wt;
            IBM273 Ebcdic;
            IBM277 Ebcdic ebcdic-cp-dk ebcdic-cp-no;
            IBM278 Ebcdic ebcdic-cp-fi ebcdic-cp-se ebcdic-sv;
            IBM280 Ebcdic ebcdic-cp-it;
            IBM284 Ebcdic ebcdic-cp-es;
            IBM285 Ebcdic ebcdic-cp-gb ebcdic-gb;
            IBM290 Ebcdic ebcdic-jp-kana;
            IBM297 Ebcdic ebcdic-cp-fr;
            IBM420 Ebcdic ebcdic-cp-ar1;
            IBM423 Ebcdic ebcdic-cp-gr;
            IBM424 Ebcdic ebcdic-cp-he;
            IBM500 Ebcdic ebcdic-cp-be ebcdic-cp-bh ebcdic-cp-ch;
            IBM833 Ebcdic x-ebcdic-koreanextended;
            IBM870 Ebcdic ebcdic-cp-roece ebcdic-cp-yu;
            IBM871 Ebcdic ebcdic-cp-is;
            IBM875 Ebcdic;
            IBM880 Ebcdic ebcdic-cyrillic;
            IBM905 Ebcdic ebcdic-cp-tr;
            IBM918 Ebcdic ebcdic-cp-ar2;
            IBM00924 Ebcdic ebcdic-latin9--euro;
            IBM1025 Ebcdic;
            IBM1026 Ebcdic;
            IBM1047 Ebcdic;
            IBM1097 Ebcdic;
            IBM1112 Ebcdic;
            IBM1122 Ebcdic;
            IBM1123 Ebcdic;
            IBM01140 Ebcdic ebcdic-us-037+euro ebcdic-us-37+euro;
            IBM01141 Ebcdic ebcdic-de-273+euro;
            IBM01142 Ebcdic ebcdic-dk-277+euro ebcdic-no-277+euro;
            IBM01143 Ebcdic ebcdic-fi-278+euro ebcdic-se-278+euro;
            IBM01144 Ebcdic ebcdic-it-280+euro;
            IBM01145 Ebcdic ebcdic-es-284+euro;
            IBM01146 Ebcdic ebcdic-gb-285+euro;
            IBM01147 Ebcdic ebcdic-fr-277+euro ebcdic-fr-297+euro;
            IBM01148 Ebcdic ebcdic-international-500+euro;
            IBM01149 Ebcdic ebcdic-is-871+euro ebcdic-s-871+euro;
            IBM1166 Ebcdic;
            IBM-Thai Ebcdic cp838;
            Shift_JIS ShiftJis cp943 cp943c ms_kanji pck sjis;
            windows-31j ShiftJis ms932 x-ms-cp932;
            EUC-JP EucJp cp20932 cp29626c cp33722 cp51932 cseucpkdfmtjapanese euc-jp-linux euc_jp_solaris eucjis
                eucjp-open extended_unix_code_packed_format_for_japanese ibm-33722_vascii_vpua ibm-5050 ibm-eucjp
                iso-2022-jpeuc x-euc;
            ISO-2022-JP Iso2022Jp cp50220 cp50221 iso-2022-jp-1 iso-2022-jp-2 jis jis_encoding windows-iso2022jp;
            GB2312 Gb18030 chinese cn-gb cp1383 cp50227 cpeuccn csiso58gb231280 euc-cn gb2312-1980 gb2312-80 ibm-euccn
                iso-ir-58 x-cp20936;
            GBK Gb18030 cp936 x-mswin-936;
            GB18030 Gb18030 cp54936 gb18030-2000 gb18030-2005 gb18030-2022;
            ISO-2022-CN Iso2022Cn iso-2022-cn-gb;
            Big5 Big5 big5_solaris cn-big5 ms950 x-x-big5;
            Big5-HKSCS Big5Hkscs big5-hkscs-2001 big5-hkscs:unicode3.0 big5hk big5hk-2001 ms950_hkscs ms950_hkscs_xp;
            EUC-KR EucKr 5601 cp949c cp970 ibm-euckr iso-2022-kr-8 iso-2022-kr-8bit iso-ir-149 korean ks-c-5601
                ks_c_5601-1987 ks_c_5601-1989 ms949 uhc x-cp20949;
            ISO-2022-KR Iso2022Kr iso-2022-kr-7 iso-2022-kr-7bit;";

        private static readonly string[] NumberPrefixes = { "ccsid", "cpibm", "cp", "dos", "ibm", "iso", "ms", "windows" };
        private static readonly Dictionary<string, TextEncoding> ByKey = Parse();

        /// <summary>Programs invent labels for UTF-8, such as utf-8-sig and utf8mb4. Only UTF-7 would be misread as UTF-8.</summary>
        internal static TextEncoding Find(string label)
        {
            string key = Key(label);
            return ByKey.TryGetValue(key, out TextEncoding found) ? found
                : StartsWith(key, "utf") && !StartsWith(key, "utf7") ? TextEncoding.Utf8
                : null;
        }

        private static Dictionary<string, TextEncoding> Parse()
        {
            var byKey = new Dictionary<string, TextEncoding>();
            TextEncoding[] constants =
            {
                TextEncoding.Utf8, TextEncoding.Utf16BE, TextEncoding.Utf16LE,
                TextEncoding.Utf32BE, TextEncoding.Utf32LE, TextEncoding.Ebcdic,
            };
            foreach (TextEncoding constant in constants)
            {
                byKey[Key(constant.Name)] = constant;
            }
            foreach (string row in Table.TrimEnd(';').Split(';'))
            {
                string[] words = row.Split((char[])null, StringSplitOptions.RemoveEmptyEntries);
                if (!byKey.TryGetValue(Key(words[0]), out TextEncoding encoding) && Enum.TryParse(words[1], out EncodingScheme scheme))
                {
                    byKey[Key(words[0])] = encoding = new TextEncoding(words[0], scheme);
                }
                for (int i = 2; i < words.Length; i++)
                {
                    byKey[Key(words[i])] = encoding;
                }
            }
            return byKey;
        }

        /// <summary>
        /// Drops what spellings of one label differ in: case, hyphens, underscores, a leading "x-" or "cs", and the
        /// vendor and zeros before a number. So Cp1252, windows-1252 and x-cp1252 are all 1252.
        /// </summary>
        private static string Key(string label)
        {
            char[] letters = label.ToCharArray();
            for (int i = 0; i < letters.Length; i++)
            {
                if (letters[i] >= 'A' && letters[i] <= 'Z')
                {
                    letters[i] = (char)(letters[i] - 'A' + 'a');
                }
            }
            string key = WithoutPrefix(WithoutPrefix(new string(letters), "x-"), "cs");
            return WithoutVendor(key.Replace("-", "").Replace("_", ""));
        }

        private static string WithoutPrefix(string key, string prefix) => StartsWith(key, prefix) ? key.Substring(prefix.Length) : key;

        private static string WithoutVendor(string key)
        {
            int start = 0;
            foreach (string prefix in NumberPrefixes)
            {
                if (StartsWith(key, prefix) && IsDigit(key, prefix.Length))
                {
                    start = prefix.Length;
                }
            }
            while (IsDigit(key, start + 1) && key[start] == '0')
            {
                start++;
            }
            return key.Substring(start);
        }

        private static bool StartsWith(string key, string prefix) => key.StartsWith(prefix, StringComparison.Ordinal);

        private static bool IsDigit(string key, int at) => at < key.Length && key[at] >= '0' && key[at] <= '9';
    }
}
