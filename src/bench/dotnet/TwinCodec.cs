namespace Bench
{
    using global::System.IO;
    using global::XsdTwin;

    /// <summary>The generated assembler of any root.</summary>
    internal sealed class TwinCodec : Codec
    {
        private const int Raised = 1000000;

        private readonly Assembler<RootElement> assembler;

        private TwinCodec(byte[] document, Assembler<RootElement> assembler) : base(document)
        {
            this.assembler = assembler;
        }

        internal static Codec Open(string contract, string limits, byte[] document)
        {
            object all = Load(contract, "Twin").GetType("Twin.BenchContract", true).GetProperty("Contract").GetValue(null);
            return new TwinCodec(document, With(((Contract)all).AnyRoot, limits));
        }

        internal override object Read() => assembler.Read(Document);

        internal override void Write(object value, Stream target) => assembler.Write((RootElement)value, target);

        private static Assembler<RootElement> With(Assembler<RootElement> plain, string limits)
        {
            switch (limits)
            {
                case "RAISED":
                    return plain.With(ReadOptions.Strict.WithMaxDepth(Raised).WithMaxAttributes(Raised))
                        .With(WriteOptions.Compact.WithMaxDepth(Raised));
                case "SMALL":
                    return plain.With(ReadOptions.Strict.WithMaxDocumentSize(500000));
                default:
                    return plain;
            }
        }
    }
}
