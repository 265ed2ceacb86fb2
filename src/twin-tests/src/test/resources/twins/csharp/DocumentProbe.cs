namespace Twins
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Text;
    using global::System.Xml;
    using global::Twins.Generated;
    using global::XsdTwin;

    /// <summary>Reads a document and writes it again, as DocumentProbe.java does.</summary>
    internal static class DocumentProbe
    {
        internal static string Rewrite(string how, string document)
        {
            var words = new List<string>(how.Split(' '));
            var skips = new StringBuilder();
            WriteOptions layout = words.Contains("indented") ? WriteOptions.Indented : WriteOptions.Compact;
            Assembler<RootElement> assembler = DepotContract.AnyRoot.With(Options(words, skips))
                .With(layout.WithoutDeclaration());
            try
            {
                RootElement root = Read(assembler, words, document);
                if (words.Contains("validate"))
                {
                    assembler.Validate(root);
                }
                if (root.Value is DataObject original && words.Contains("copy"))
                {
                    DataObject copy = original.Copy();
                    skips.Append(
                        copy.Equals(original) && copy.GetHashCode() == original.GetHashCode()
                        ? ""
                        : "the copy differs\n");
                    root = new RootElement(root.Name, copy);
                }
                return skips + assembler.ToXml(root);
            }
            catch (XmlContractException e)
            {
                return Refusal(e);
            }
        }

        internal static string Refusal(XmlContractException e) =>
            "!" + e.GetType().Name.Replace("Xml", "").Replace("Exception", "") + " " + e.Message;

        internal static ReadOptions Options(List<string> words, StringBuilder skips)
        {
            ReadOptions options = ReadOptions.Strict;
            foreach (string[] setting in words.Select(word => word.Split('=')))
            {
                string name = setting[0];
                int limit = setting.Length > 1 ? int.Parse(setting[1], CultureInfo.InvariantCulture) : 0;
                options = name == "lenient"
                    ? options.Lenient(skip => skips.Append(skip.Kind.ToString().ToLowerInvariant() + " " + skip + "\n"))
                    : name == "validating" ? options.Validating()
                    : name == "no-doctype" ? options.WithoutDoctype()
                    : name == "depth" ? options.WithMaxDepth(limit)
                    : name == "size" ? options.WithMaxDocumentSize(limit)
                    : name == "attributes" ? options.WithMaxAttributes(limit)
                    : name == "number" ? options.WithMaxNumberLength(limit)
                    : options;
            }
            return options;
        }

        private static RootElement Read(Assembler<RootElement> assembler, List<string> words, string document)
        {
            byte[] bytes = Encoding.GetEncoding("iso-8859-1").GetBytes(document);
            if (words.Contains("file"))
            {
                string file = Path.Combine(AppContext.BaseDirectory, "a docum\u00e9nt.xml");
                File.WriteAllBytes(file, bytes);
                assembler.WriteFile(assembler.ReadFile(file), file);
                return assembler.ReadFile(file);
            }
            return words.Contains("bytes") ? assembler.Read(bytes)
                : words.Contains("stream") ? assembler.Read(new Trickle(bytes))
                : words.Contains("reader") ? assembler.Read(XmlReader.Create(new StringReader(document)))
                : words.Contains("dom") ? assembler.Read(AnyXml.Parse(document))
                : assembler.FromXml(document);
        }

        /// <summary>Gives a few bytes at a time, as a socket may.</summary>
        private sealed class Trickle : MemoryStream
        {
            internal Trickle(byte[] bytes) : base(bytes)
            {
            }

            public override int Read(byte[] buffer, int offset, int count) =>
                base.Read(buffer, offset, Math.Min(count, 7));
        }
    }
}
