namespace XsdTwin.Values
{
    using global::System.Xml;
    using global::XsdTwin.Internal;

    /// <summary><c>xs:QName</c>. The prefix is no part of the value, so it is not kept.</summary>
    internal sealed class QNameType : SimpleType<XmlQualifiedName>
    {
        /// <summary>
        /// The first and last of each range of letters that can start a name (XML 1.0, production 4).
        /// </summary>
        private static readonly int[] StartRanges =
        {
            'a', 'z', 'A', 'Z', '_', '_', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C,
                0x200D,
            0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xDB7F, 0xDC00, 0xDFFF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD
        };

        private static readonly int[] OtherRanges = { '0', '9', '-', '.', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040 };

        public override string BuiltInName => "QName";

        internal override bool HasNames => true;

        public override XmlQualifiedName Parse(string text, ParseContext context)
        {
            string name = Chars.Collapse(text);
            int close = name.LastIndexOf('}');
            if (context == ParseContext.Detached && close > 0 && name[0] == '{')
            {
                return new XmlQualifiedName(Checked(name.Substring(close + 1), name), name.Substring(1, close - 1));
            }
            int colon = name.IndexOf(':');
            string prefix = colon < 0 ? "" : Checked(name.Substring(0, colon), name);
            string local = Checked(name.Substring(colon + 1), name);
            string uri = prefix == "xml" ? XmlName.XmlNamespace : context.NamespaceOf(prefix);
            return new XmlQualifiedName(
                local, uri ?? throw ValueProblems.Expected("an xs:QName whose prefix is declared", name));
        }

        public override string Format(XmlQualifiedName value, FormatContext context)
        {
            Checked(value.Name, value.Name);
            return context.Qualify(value);
        }

        internal static bool IsLocalName(string part)
        {
            bool valid = part.Length > 0;
            for (int i = 0; valid && i < part.Length; i++)
            {
                char lower = (char)(part[i] | 0x20);
                valid = (lower >= 'a' && lower <= 'z') || Within(StartRanges, part[i])
                    || (i > 0 && Within(OtherRanges, part[i]));
            }
            return valid;
        }

        private static string Checked(string part, string whole)
        {
            return IsLocalName(part) ? part : throw ValueProblems.Expected("an xs:QName", whole);
        }

        private static bool Within(int[] ranges, char c)
        {
            for (int i = 0; i < ranges.Length; i += 2)
            {
                if (c >= ranges[i] && c <= ranges[i + 1])
                {
                    return true;
                }
            }
            return false;
        }
    }
}
