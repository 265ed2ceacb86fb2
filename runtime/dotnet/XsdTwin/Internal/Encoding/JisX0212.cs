namespace XsdTwin.Internal
{
    /// <summary>
    /// The supplementary characters of EUC-JP and ISO-2022-JP, as a row of <see cref="CodePages"/>. Mono has none of
    /// them, so all are corrections to ASCII.
    /// </summary>
    internal static class JisX0212
    {
        internal const string Name = "JIS_X0212";
        internal const string Row = Name + " 20127" + Characters;

        /// <summary>
        /// Each letter after a plus sign stands for the next code, and says how far its character is past the one before:
        /// a to z are 1 to 26, and A to Z are 27 to 52.
        /// </summary>
        private const string Characters = @"
            222F:2D8 2230:2C7 2231:B8 2232:2D9+d 2234:AF 2235:2DB 2236:2DA 2237:FF5E 2238:384+a 2242:A1+ey 226B:BA
            226C:AA 226D:A9+e 226F:2122 2270:A4 2271:2116 2661:386+baaF 2667:38C 2669:38E+C 266C:38F 2671:3AC+aaaA
            2676:390 2677:3CC 2678:3C2+k 267A:3CB 267B:3B0+D 2742:402+aaaaaaaaaaba 2772:452+aaaaaaaaaaba 2921:C6
            2922:110 2924:126 2926:132 2928:141 2929:13F 292B:14A 292C:D8 292D:152 292F:166 2930:DE 2941:E6+Q 2943:F0
            2944:127+jbej 2949:140+ib 294C:F8 294D:153 294E:DF 294F:167 2950:FE 2A21:C1 2A22:C0+d 2A24:C2 2A25:102
            2A26:1CD 2A27:100+d 2A29:C5 2A2A:C3 2A2B:106+bd 2A2E:C7 2A2F:10A+d 2A31:C9 2A32:C8+c 2A34:CA 2A35:11A
            2A36:116 2A37:112+f 2A3A:11C+bd 2A3D:120+d 2A3F:CD 2A40:CC+c 2A42:CE 2A43:1CF 2A44:130 2A45:12A+d
            2A47:128+lbcd 2A4C:13B+hd 2A4F:145 2A50:D1+b 2A52:D2+d 2A54:D4 2A55:1D1 2A56:150 2A57:14C 2A58:D5 2A59:154+d
            2A5B:156+dbd 2A5F:15E+f 2A61:162 2A62:DA 2A63:D9+c 2A65:DB 2A66:16C 2A67:1D3 2A68:170 2A69:16A+h 2A6B:16E
            2A6C:168 2A6D:1D7+d 2A6F:1D9 2A70:1D5 2A71:174 2A72:DD 2A73:178 2A74:176+cd 2A77:17B 2B21:E1 2B22:E0+d
            2B24:E2+G 2B26:1CE 2B27:101+d 2B29:E5 2B2A:E3+Jbd 2B2E:E7+Jd 2B31:E9 2B32:E8+c 2B34:EA+W 2B36:117 2B37:113+f
            2B39:1F5 2B3A:11D+b 2B3D:121+d 2B3F:ED 2B40:EC+c 2B42:EE 2B43:1D0 2B45:12B+d 2B47:129+lbcd 2B4C:13C+hd
            2B4F:146 2B50:F1+b 2B52:F2+d 2B54:F4 2B55:1D2 2B56:151 2B57:14D 2B58:F5 2B59:155+d 2B5B:157+dbd 2B5F:15F+f
            2B61:163 2B62:FA 2B63:F9+c 2B65:FB 2B66:16D 2B67:1D4 2B68:171 2B69:16B+h 2B6B:16F 2B6C:169 2B6D:1D8+d
            2B6F:1DA 2B70:1D6 2B71:175 2B72:FD+b 2B74:177+cd 2B77:17C
            3021:4E02+bagfmdadccaaekaccjibgeakadfniafrjjmjaeaafgbbbhaaabaecafcaabucU
            3060:4F33+bbbbcbbfabafbbbgdgbbcfaaacacab
            3121:4F85+dabbbbaacbadasebbaaabadababaabcjdbnbjabaacccbbbcdacaaadegbbabkaacadbbcaadbfabacaccca 3176:503B
            3177:5081+babddaa 3221:5092+aabeabaaaaheaiacccacebbcaddabcbbbafbeddecaacaaa
            3251:50F2+Dgbbaaaedadabbbaacaihedbbagebxeagcjedbjkbbbac
            3321:51C8+gbaabcfdcidaacjacmababjfiacgidlbabbcaaehiaagbcebgbaaabbhaaahafaababcdbbdcbcbeaedcaabdacbaicga
            3421:530C+ebecabafbaabaacbcgaadj
            3438:534B+nbfbbgaegeedafeaeddcfadcbababccejcabecabfanmqggfabebcanacfbodbbabbbafk
            3521:5481+bbcadddafcbeabacacfbaadgdcarjbcgfbaaadcacaaguagcaeaadfbaccagbacbacbybadbfabaaaclaiembbccbabca
            3621:55D3+daccdgmifcbcaaaaagsdcbbbbaabaababcbbbejbaaaccdbbacoaccaidacaagaaabaadbdggdaada
            3670:56CC+alcabbcaaaai 367D:56EB+b 3721:56F6+ajaecbedeabcbaaadabbadaiaafafaepcbacbaaaabaabbaaabcbihcbabaaab
            3760:5795+raaclejadcfhafbabdceabeaadada 377E:57E1 3821:580C+ancaafafegfjcabaejbccapdcaafaaababadbgcaadchar
            3850:58BC+ffeabbbbdcdagjraeafaa 3866:8641 3867:591D+dbadgacbaidclafbbaabbhb
            3921:596F+ccacbaoabdcbhecfaaacdcbebadbcekaadacgababcidhaadakeacabcctabaddeiebbfjcacmeccccbaabeeeaabcbad
            3A21:5AC4+bbgkbdeedgagcagoC
            3A33:5B19+bbddhkijafdhjfamaaabcbddbababracabbaecbdalbgaaaafobciokgadccbabbbcaIabfadaa
            3B21:5C6D+cdaeaaajabeckbabacdhbaeobgk 3B3D:5CD7+wcabmegey 3B47:5D23+abajcedbcacbm 3B55:5D51+h
            3B57:5D4A+uaaabfcciadabbebhaaadbdagdeddajdde 3B7A:5DCE+jagd 3C21:5DE9+oaggfebacgan 3C2E:5E28+jcime
            3C34:5E49+hebcabjbaaaabpkctbacbbebjaagf 3C52:5ECB+ccabagbgfwdaafkcadaaadcabbdbebbadabfcddcecac
            3D21:5F6F+cbacbcakdbgfaeed
            3D32:5FA4+hcaaglcaabeaaaajcafaabaaacacdbkccfacabeeifbkgaacecbafdfjmacdbbdcbbceadbachaf
            3E21:60BB+cdbdaaacaeadbbadcmccdaeecbdaaaababcbdhaeadaabhdacublffcacaabagbeadadabaecbckacdaalafgaaabaeb
            3E7E:61E5
            3F21:61EC+abrbaclbgdbadbbndeaabfdaabbdbhibdgcpaaavbkcacdaejgadphbhafafabcccbqachacceaaabdacdaadcjafadca
            4021:6378+dabcbccfdadadfbgaanddcfcbaagdeebfabcapafbbdfbbbadaeaehbldbaaafaaabaabjfagbhbhaagabbbbbcbdgjaa
            4121:64C4+eaaabbadbmadaccebddbcdaaedabcbcacdcecibafdbgbbkagdocddehcceccchdaakcfaebdbbgqbbadeaaddaddacag
            4221:661E+caaabcaaabbabf 4230:6637+ieadbe 4237:664E+iaabada 423F:66FB 4240:666A+aar 4244:6673+bj
            4247:6677+aabe 424C:667C+oaacbgaaacadidacfdabaedbaegdicablkbgefcdbqkgbadhah 4321:6766+fbfbefcjabbcbabuaacfaa
            4338:67F9 4339:67C0+babcaiebceejbda 4349:6852 434A:6814+edbi
            434F:6827+eabaabhdeaebibacpcaaaacdaaafbbbnbbbebbdaddijcdc
            4421:68D0+abcccahcbaaacadaeaaicafabcazbbccgcdeidhaaabacdaahadamedbidabcbbhabbicieakciabbbibablbdeccddhb
            4521:6A34+cdcafacadbaacaeiccgbkcbcabbfjbaaffdaaciaagc
            454D:6AC8+dddaafagcedaajaeacabfaafdcfdcacfaedgdcedbecgdcbeh
            4621:6B7E+dcrddabaeacaabhadaeaecjdgbcagcfbfcbaddabbgfgaadbebadadkabbcbebaobbebbabjaabkabadcqbbndgbaaabb
            4721:6CDA+bdgbbabdbpccdabbglaa 4736:6C67
            4737:6D2E+abhccxgabdbhalfejabbaarbhcbdbedbdagebbabcdfadbfddzdekdcbahacabdbaaaceaa
            4821:6E62+aekhbpffggfacbhdaabdabcaaBbakbbgdbbaibbakcaeaccea
            4853:6F2D+Hbaadbacacafdqaedacaacbaabdeaeaaafaaeafibab 4921:6FDA+djagedcaceaafjiclecbcgadaaaiaha
            4941:704E+vagbgahcdanaaaacigeaccsgbaaabdhviaaaadacobkbbaagidaacaebecbbb
            4A21:7168+qgebefhaebmabageaacgagccabBfbgaajdccbegdedahaabiaacbadbbbceccabfacaceedaehmeaccjcfbciabgfnafa
            4B21:72FE+dbabdbeaeaedbcadeaceabfjcbdbeaaafabbababfbcdabbahbcbbadbaabcadabhbbcabfacbaccaccddbcabkabbaab
            4C21:73FF+aacccgiaibbaaaaaaaaahgcabadbdaefedaacbacanadaabfaaafaabcaabcbaaacabacdbdiacdcebacaedbadefaacg
            4D21:7512+daiaccbaegcdaaacdafbbegabnbhaaaaacdkbabdcfbpfeaacbfbahecaaccebabhgbaacabbccabacbaaaebacdeabca
            4E21:763A+bn
            4E24:7640+abaadbjdfeahaabcmdgahfaababaaaaaabcpdddbabfegfbddaeccdfdddbabbabffeaaeaacdadcadcaacdaebaab
            4F21:7764+ccbdbaafccdhagaadececdabdiefhacdeaadbdbdacdcjacdacldaajabeblacadbdjbbabadbdldleedi
            4F74:789D+aaeddacaaa 5021:78BB+bbhaacbdaban 502E:78DB+daaedham
            5037:78F6+acadgfdjbbaaebbddcafbbeaadadbcdcakbbggbabmaebaaabcaegabdbcdcgbcabeebdca
            5121:79E0+bceabdgdfadbabedfccfdbbadacaajabadiaccabaebcchcfbbcadaeacjbcigbdbajccbcjmabaecgbaimkddbaabaaa
            5221:7B31+cibaafggkdbcacbcadmeebaeecbegcabcadaaaeccbjbabaambhbacaabbcaaabcbabajbeeabdebabcaldk
            5276:7C51+aafaaaaa
            5321:7C61+bdbdabbgcaiahejbfjfacaacecaadbdaabbacicbjndaafbaacgaecdcdkaabafaedbdbabahbcfhbadbaababcaadeaf
            5421:7D9E+hacicabiaaaafaaibM 5434:7DE2+cadabddacanhadbeacgadabdcieabgbbfgbacfcadefceaccddcbca 546B:7F3C
            546C:7F3B+baadachcahaadbaaag
            5521:7F71+laaakbbaaeaeeaddcghcacefalddbcdbachcaahabcaabbabgaaadbfbbdabbabbbdBdbgddlgfnbhadmaoebcbabahma
            5621:80F0+baccadehkaadbbdcedeebibcbfeiafaadbhjo 5647:8184+aaechbccdldbgp
            5656:81C3+bedafbdbaccgadaacabadbacldaeacdafjbfiaaa
            5721:824B+cabefdcdfggbbaabacbadccbbbaeabacaaadbbbccbbagjeefbbdbcbgafabafaba 5763:8354
            5764:831B+baabajaabcdcbaeaacfacdaayh 5821:837D+babbbgebacabaaiabcraagbfaaci 583E:8353 583F:83E8+blbaceedebdd
            584C:83AD 584D:842F+jlbabcbbadbaabddabcfcabbdaddmabihbaaebcfcabbeadcd 5921:84DC+kceaaae 5929:8532
            592A:84FA+abeadebblbdaaabcaddabigiaaaacccaaaaaabgdjaabbbdacbacdeebabcbmbaadaaacecac 5974:85AD+Qbeafbefcf
            5A21:85FF+adahabaafabccfbmbbbacbdlacaaadcaaaaeccfaacsdebbbeeaaedbaabaafaabblacbcbdcbb 5A6D:8688
            5A6E:86FA+bagabdcaacaeeabb
            5B21:8728+fabagabaabcbhkedcajbaihaaaaaabadcbbaaebcdeaacdiabgaadgacabccaafabdbebebbccaaei
            5B70:8812+aadbaabaieabbc
            5C21:883A+bebbcaaaccdabbbcadehhbexbaacahbpcabjaaaacaahcihaadbjegaafabaabdfaahaacdadbbcacfcecaaeaahcbcbe
            5D21:897B+aaldcdafacaekdaaaexaaaamdbbdbccdbeabhbabaibbbbeacfbfabcbbbdaecaadaddbnaabaacaaccedabdabfhbead
            5E21:8AB6+adcecbaagbaabfbmddaafcfaefkba 5E3F:8B0A+Icgefaaaabjaae 5E4E:8B4D+qejibacbccafbbeagba
            5E62:8C38+adagbbbdbbacacb 5E72:8C59+jabbadfbaech 5F21:8C87+debafbahuakacbdg 5F32:8CD5+dddgdcabcbafabbfied
            5F46:8D65+dcbqcbdecadiaafeacccbbbeeaaabdccabbkabed 5F6F:8DBC 5F70:8DF1+abidcaaefcbjaa
            6021:8E23+cajbcaaadcajbaaegaaacagcabaahaagafgbceabadebdaebeaeabachbchlfbafba
            6064:8EED+sbeagafaafbabbbadaafaaacfa 6121:8F43+dhbaaaaceag 612D:8F9D+cacaaoabfbaedabcbabkcadfcdaecdbddlcmaf
            6154:902A+bafachdahobedaeddelccabbebaabeaackbaabgo 617D:90BE+e 6221:90C4+abambaacabf 622D:90D2+J
            622F:90EB+dadjaadaabecdbaabbbbe 6245:9122+adbeabcbababafdagddbaafccfgeaafbbaddcbaacfcebdaabaaaceaab
            6321:91C2+abnacbadfadabaaaaafbbbcacaaababdbacbdafaaabfaacbabaabbbbacaccaabgacacadbaaeaaeaaaabaabiaacade
            6421:9299+fadabacdcdbbaaabaaaabaaacaaabcbbaacabaabbbadbbibdabfedcagaaabcabbaiabapaagaacbabdfabbacbaabab
            6521:937A+cbaaafbabbccccccbabbciaad 653B:93A9+xcaaabaaaaffcbacdar 654F:93F7+ababdabdadaafaahoabaaagd
            6568:943D+fbcbbidccbbecbaabar 657C:9483 657D:9578+a 6621:957E+fddaaoaabecbahbdcbgbabeaaafacaaadb
            6644:961D+adbaafebdaaabadqbbaaimfgababaaaehedcbeaaceadgph 6674:5DB2 6675:96D8+bcaajfbih
            6721:9703+bdqabdaaeibnbgdafbabahdcdecaacbbailaabadacjbcacabaabbabcabbabaabaccaadab 676A:97DB+fckbccabmco
            6776:980D+afbfbbcc 6821:982B+caabab 6828:9825+yfccgaacabahabadb
            683A:98AB+babdcabadcccdubbaacicleaidaacaaccdadfaaaadaaadaeaaeafdababaa 6877:999B+bbgjaac
            6921:99B9+acbdfjaeabbicaaddaddadaagadaehbbaacfaebabo 694C:9A41+cfaabccbg
            6956:9AAA+bbacbaacbcabbcbfbbcaadaddabbcfabdacbaaaa
            6A21:9B04+acabaaabbdcbadfebfaabbackcaiaadccbbabbaaaaebbaafadaaabaabbadfcahabcdaaeacababfafbgaebfbcaddda
            6B21:9BF9+acbabidbebaabbdacaaaagdaafdbaadadaacabbcbaadfa 6B50:9C5C+o 6B52:9C68+fbbcbd 6B59:9CE6+lebr
            6B5E:9D02+ofadaaqabaafbi 6B6D:9D3D+eadciakd 6B76:9D62+cdaaefad
            6C21:9D7C+beabdcadabaaaiibbcddccddbajaaacdaaebbbcbcajl 6C4E:9E02+egbaacacca
            6C59:9E7A+aadbaaabgagbccfddbaacaaqbcjjeceaabaac
            6D21:9EF8+gcaffaaabbabaadcddadbabcbababbbaaaalbaaabcajadaaaabbecraaabbagcaab";
    }
}
