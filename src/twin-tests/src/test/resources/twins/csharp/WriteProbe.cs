namespace Twins
{
    using global::System.Collections.Generic;
    using global::System.Xml;
    using global::Twins.Generated;
    using global::XsdTwin;

    /// <summary>Reads a ledger within wide limits, changes it and writes it, as WriteProbe.java does.</summary>
    internal static class WriteProbe
    {
        private static readonly ReadOptions Wide =
            ReadOptions.Strict.WithMaxAttributes(100000).WithMaxNumberLength(100000);

        internal static string Write(string how, string space, string local, string document)
        {
            var words = new List<string>(how.Split(' '));
            WriteOptions options = WriteOptions.Compact.WithoutDeclaration();
            Assembler<RootElement> assembler = DepotContract.AnyRoot
                .With(words.Contains("wide") ? Wide : ReadOptions.Strict)
                .With(words.Contains("located") ? options.WithSchemaLocation("depot.xsd") : options);
            RootElement root = assembler.With(Wide).FromXml(document);
            var name = new XmlQualifiedName(local, space);
            Change((Ledger)root.Value, words, name);
            string written;
            try
            {
                written = assembler.ToXml(words.Contains("root") ? new RootElement(name, root.Value) : root);
            }
            catch (XmlContractException e)
            {
                return "!" + e.GetType().Name.Replace("Xml", "").Replace("Exception", "") + " " + e.Message;
            }
            assembler.FromXml(written);
            return written;
        }

        private static void Change(Ledger ledger, List<string> words, XmlQualifiedName name)
        {
            if (words.Contains("attribute"))
            {
                ledger.OtherAttributes[name] = "urn:v";
            }
            else if (words.Contains("kind"))
            {
                ledger.Kind = name;
            }
            else if (words.Contains("memo"))
            {
                ledger.Memo = name.Name;
            }
            else if (words.Contains("any"))
            {
                ledger.Pair.Any.Add(AnyXml.Parse("<x xmlns='urn:x'/>"));
            }
            else if (words.Contains("mark"))
            {
                var type = new XmlQualifiedName("int", "http://www.w3.org/2001/XMLSchema");
                var attributes = new Dictionary<XmlQualifiedName, string> { { name, "v" } };
                ledger.XsiTypeMarks = new[] { new XsiTypeMark("Sum", 0, type, "1", attributes) };
            }
        }
    }
}
