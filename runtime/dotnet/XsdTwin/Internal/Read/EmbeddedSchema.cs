namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Runtime.CompilerServices;
    using global::System.Text;
    using global::System.Xml;
    using global::System.Xml.Schema;
    using global::XsdTwin.Binding;

    /// <summary>
    /// Compiles the schema that generated code carries, with the platform's own validator and with no access to
    /// anything else.
    /// </summary>
    internal sealed class EmbeddedSchema : XmlResolver
    {
        private const string Base = "xsdtwin:/";

        private static readonly ReadOptions Unlimited = ReadOptions.Strict.WithMaxDepth(int.MaxValue);

        private static readonly ConditionalWeakTable<ContractTable, EmbeddedSchema> ByContract =
            new ConditionalWeakTable<ContractTable, EmbeddedSchema>();

        private readonly Dictionary<string, XmlElement> documents;

        private EmbeddedSchema(ContractIndex index)
        {
            var sink = new SchemaSink();
            index.Schema(sink);
            documents = sink.Texts.ToDictionary(each => each.Key, each => Repaired(each.Value.ToString()));
            ListEnumerations = new ListEnumerations(documents.Values);
            Compiled = Compile(sink.Entries);
            documents.Clear();
        }

        internal XmlSchemaSet Compiled { get; }

        /// <summary>What <see cref="Compiled"/> lacks.</summary>
        internal ListEnumerations ListEnumerations { get; }

        /// <summary>The schema of a contract, compiled once. Other threads wait for that.</summary>
        internal static EmbeddedSchema Of(ContractTable contract)
        {
            lock (contract)
            {
                return ByContract.GetValue(contract, key => new EmbeddedSchema(key.Index));
            }
        }

        public override object GetEntity(Uri absoluteUri, string role, Type ofObjectToReturn)
        {
            string name = Uri.UnescapeDataString(absoluteUri.Segments[absoluteUri.Segments.Length - 1]);
            return documents.ContainsKey(name) ? Open(name) : null;
        }

        private static XmlElement Repaired(string text)
        {
            XmlElement schema = DomReader.Parse(Utf8Input.OfOwnOutput(Encoding.UTF8.GetBytes(text), Unlimited));
            SchemaRepairs.Apply(schema);
            return schema;
        }

        private XmlSchemaSet Compile(List<string> entries)
        {
            var schemas = new XmlSchemaSet { XmlResolver = this };
            // The generator has checked the schema already.
            schemas.CompilationSettings.EnableUpaCheck = false;
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
            try
            {
                foreach (string name in entries)
                {
                    schemas.Add(null, XmlReader.Create(Open(name), settings, Base + name));
                }
                schemas.Compile();
                return schemas;
            }
            catch (XmlSchemaException e)
            {
                throw new InvalidOperationException("the embedded schema does not compile: " + e.Message, e);
            }
        }

        private MemoryStream Open(string name) => new MemoryStream(DomWriter.ToBytes(documents[name]));
    }
}
