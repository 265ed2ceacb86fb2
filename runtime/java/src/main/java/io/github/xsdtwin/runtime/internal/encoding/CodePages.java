package io.github.xsdtwin.runtime.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/**
 * Where the characters of each code page come from: a charset of the JDK, and corrections to it.
 *
 * <p>Where the platforms differ, the WHATWG Encoding Standard decides, and else the JDK's table, which is the vendor's.
 * A code that only .NET assigns is read too. KOI8-U follows RFC 2319, and Big5 is Microsoft's code page 950. The five
 * unassigned bytes of windows-1252 are refused, because they mostly betray UTF-8 under the wrong label.
 */
final class CodePages {
    /**
     * Each row has a name, a charset and the corrections, in hexadecimal. {@code A1:104,2D8} gives the characters of
     * the codes from A1 on, {@code A1-A5:401} consecutive characters to a range, and {@code A1:-} none. GB18030 is
     * pinned to the edition of 2022, which JDK 17 has only since update 8.
     */
    private static final String TABLE = """
            US-ASCII US-ASCII;
            ISO-8859-1 ISO-8859-1;
            ISO-8859-2 ISO-8859-2;
            ISO-8859-3 ISO-8859-3;
            ISO-8859-4 ISO-8859-4;
            ISO-8859-5 ISO-8859-5;
            ISO-8859-6 ISO-8859-6;
            ISO-8859-7 ISO-8859-7;
            ISO-8859-8 ISO-8859-8;
            ISO-8859-9 ISO-8859-9;
            ISO-8859-10 ISO-8859-4 A2:112,122,12A A6:136 A8:13B,110,160,166,17D AE:16A,14A B2:113,123,12B
                B6:137,B7,13C,111,161,167,17E,2015,16B CF:CF,D0 D3:D3 D7:168 DD:DD,DE EF:EF,F0 F3:F3 F7:169
                FD:FD,FE,138;
            ISO-8859-13 ISO-8859-13;
            ISO-8859-14 ISO-8859-1 A1:1E02,1E03 A4:10A,10B,1E0A A8:1E80 AA:1E82,1E0B,1EF2
                AF:178,1E1E,1E1F,120,121,1E40,1E41 B7:1E56,1E81,1E57,1E83,1E60,1EF3,1E84,1E85,1E61 D0:174 D7:1E6A DE:176
                F0:175 F7:1E6B FE:177;
            ISO-8859-15 ISO-8859-15;
            ISO-8859-16 ISO-8859-16;
            windows-874 x-windows-874 81-84:81 86-90:86 98-9F:98;
            windows-1250 windows-1250 81:81 83:83 88:88 90:90 98:98;
            windows-1251 windows-1251 98:98;
            windows-1252 windows-1252;
            windows-1253 windows-1253 81:81 88:88 8A:8A 8C-90:8C 98:98 9A:9A 9C-9F:9C;
            windows-1254 windows-1254 81:81 8D-90:8D 9D:9D,9E;
            windows-1255 windows-1255 81:81 8A:8A 8C-90:8C 9A:9A 9C-9F:9C CA:5BA;
            windows-1256 windows-1256;
            windows-1257 windows-1257 81:81 83:83 88:88 8A:8A 8C:8C 90:90 98:98 9A:9A 9C:9C 9F:9F;
            windows-1258 windows-1258 81:81 8A:8A 8D-90:8D 9A:9A 9D:9D,9E;
            KOI8-R KOI8-R;
            KOI8-U KOI8-U;
            JIS_X0201 JIS_X0201;
            ASMO-708 IBM437 80:2502,2524 84:2561 86:2562 8D:2556,2555,2563,2551,2557,255D 94:255C,255B 98:2510,2514
                9A-9F:9A A0:- A1:2534,252C,251C,A4,2500,253C,255E,255F,255A,2554,2569,60C,2566
                B3:2560,2550,256C,2567,2568,2564,2565,2559,61B,2558,2552,2553,61F,256B C1-DA:621 E0-F2:640 F3-F8:-
                F9:256A,2518,250C,B5,A3;
            DOS-720 IBM437 80:80,81 84:84 86:86 8D-90:8D 91:651,652 94:A4,640 98-9B:621 9D-AD:625 E0-E4:636 E5:641
                E7-EF:642 F1-F6:64B;
            IBM437 IBM437;
            IBM737 x-IBM737;
            IBM775 IBM775;
            IBM850 IBM850;
            IBM852 IBM852;
            IBM855 IBM855;
            IBM856 x-IBM856;
            IBM857 IBM857;
            IBM00858 IBM00858;
            IBM860 IBM860;
            IBM861 IBM861;
            IBM862 IBM862;
            IBM863 IBM863;
            IBM864 IBM864 9B:9B,9C 9F:9F;
            IBM865 IBM865;
            IBM866 IBM866;
            IBM868 IBM868;
            IBM869 IBM869 80-85:80 87:87 93:93,94;
            IBM922 x-IBM922;
            IBM1006 x-IBM1006;
            IBM1046 x-IBM1046;
            IBM1098 x-IBM1098;
            IBM1124 x-IBM1124;
            IBM1129 x-IBM1129;
            macintosh x-MacRoman;
            x-mac-arabic x-MacArabic;
            x-mac-ce x-MacCentralEurope;
            x-mac-croatian x-MacCroatian;
            x-mac-cyrillic x-MacCyrillic;
            x-mac-greek x-MacGreek;
            x-mac-hebrew x-MacHebrew A4:A4 C5:5BD DE:5B8;
            x-mac-icelandic x-MacIceland;
            x-mac-romanian x-MacRomania;
            x-mac-thai x-MacThai;
            x-mac-turkish x-MacTurkish;
            x-mac-ukrainian x-MacUkraine;
            x-IA5 US-ASCII 24:A4 7E:203E,2207;
            x-IA5-German US-ASCII 40:A7 5B:C4,D6,DC 7B:E4,F6,FC,DF;
            x-IA5-Swedish US-ASCII 24:A4 40:C9 5B:C4,D6,C5,DC 60:E9 7B:E4,F6,E5,FC;
            x-IA5-Norwegian US-ASCII 23:A7 5B:C6,D8,C5 7B:E6,F8,E5,7C;
            x-Europa IBM850 01:386,388,389,38A,38C,38E,B0,25D8,25CB,25D9,2642,2640,266A,266C,263C,25B6,25C0,2195,203C
                14:B6,A7,A3,38F,2191,2193,2192,2190,CB,2194,25B2,25BC 98:391 9C:3B1 9E:3AC,392
                A6:3B2,393,3B3,394,3B4,395,3B5,3AD,396,3B6,397,3B7,3AE B4:AA B8:398,3B8 BD:399,3AA C1:BA,A1,BF C5:384
                CA:3B9,3AF,3CA CE:390,39A,3BA,39B D3:3BB,39C,3BC D7:39D,3BD DB:39E,3BE,39F,3BF,3CC E3:3A0 E6:3C0,3A1,3C1
                EA:3A3,3C2,3C3,3A4,3C4,3A5,3AB,3C5,3CD,3CB,3B0,3A6,3C6,3A7,3C7,3A8,387,3C8,3A9 FD:3C9,3CE FF:-;
            IBM037 IBM037;
            IBM273 IBM273;
            IBM277 IBM277;
            IBM278 IBM278;
            IBM280 IBM280;
            IBM284 IBM284;
            IBM285 IBM285;
            IBM290 IBM290;
            IBM297 IBM297;
            IBM420 IBM420 E1:2007;
            IBM423 x-IBM875 68-69:- 70:- 7B:A3,A7 80:C4 90:D6 A0:DC,A8 B0:- C0:B8 CC:E2,E0,E4,EA,B4 DB:E9,E8,EB,EE,EF,B0
                EA:BD,F6,F4,FB,F9,FC FA:FF,E7,C7 FE:-;
            IBM424 IBM424;
            IBM500 IBM500;
            IBM833 x-IBM833;
            IBM870 IBM870;
            IBM871 IBM871;
            IBM875 x-IBM875;
            IBM880 x-IBM1025 E1:A4;
            IBM905 IBM1026 46:- 47:10B 66:- 67:10A 70:- 80:2D8 8A:127,109,15D,16D 8E:- 8F:7C 9A:125,11D,135 9E:-
                AA:126,108,15C,16C AE:- AF:40,2D9 B2:17C,7D,17B B6:5D,B7 B9:24,124,11C,134 CF:121 DA:60 DF:- EF:120;
            IBM918 IBM918;
            IBM00924 IBM1047 4A:DD 6A:160 9D:17E 9F:20AC B0:A2 B7:152,153,178,AC,161 BE:17D;
            IBM1025 x-IBM1025;
            IBM1026 IBM1026;
            IBM1047 IBM1047;
            IBM1097 x-IBM1097;
            IBM1112 x-IBM1112;
            IBM1122 x-IBM1122;
            IBM1123 x-IBM1123;
            IBM01140 IBM01140;
            IBM01141 IBM01141;
            IBM01142 IBM01142;
            IBM01143 IBM01143;
            IBM01144 IBM01144;
            IBM01145 IBM01145;
            IBM01146 IBM01146;
            IBM01147 IBM01147;
            IBM01148 IBM01148;
            IBM01149 IBM01149;
            IBM1166 x-IBM1166;
            IBM-Thai IBM-Thai;
            Shift_JIS windows-31j;
            GB18030 GB18030 A6D9:FE10,FE12,FE11 A6DC-A6DF:FE13 A6EC:FE17,FE18 A6F3:FE19 A8BC:1E3F FE59:9FB4 FE61:9FB5
                FE66:9FB6,9FB7 FE6D:9FB8 FE7E:9FB9 FE90:9FBA FEA0:9FBB 8135F437:E7C7 82359037:9FB4,9FB5,9FB6
                82359130-82359134:9FB7 84318236-84318239:FE10 84318330-84318335:FE14 8431A437:FFFD;
            EUC-KR x-windows-949 A2E8:327E;
            Big5 x-windows-950;
            JIS_X0212 JIS_X0212-1990;
            """;

    private CodePages() {}

    /** Returns the charset of a code page, and then its corrections. */
    static List<String> row(String name) {
        for (StringTokenizer rows = new StringTokenizer(TABLE, ";"); rows.hasMoreTokens(); ) {
            StringTokenizer words = new StringTokenizer(rows.nextToken());
            if (words.hasMoreTokens() && words.nextToken().equals(name)) {
                List<String> row = new ArrayList<>();
                while (words.hasMoreTokens()) {
                    row.add(words.nextToken());
                }
                return row;
            }
        }
        throw new IllegalArgumentException(name);
    }
}
