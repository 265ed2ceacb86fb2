namespace XsdTwin.Internal
{
    using global::System.IO;

    /// <summary>The bytes of another encoding as UTF-8.</summary>
    internal sealed class TranscodingStream : Utf8Stream
    {
        private const int Block = 2048;

        private readonly Stream source;
        private readonly ByteDecoder decoder;
        private readonly AsciiRuns runs;
        private readonly byte[] input = new byte[Block];

        /// <summary>The bytes of a character that the block before left incomplete.</summary>
        private int keptCode;
        private int keptLength;

        internal TranscodingStream(Stream source, ByteDecoder decoder, EncodingScheme scheme) : base(Block)
        {
            this.source = source;
            this.decoder = decoder;
            runs = new AsciiRuns(scheme, decoder);
        }

        protected override int NextBlock()
        {
            int count = source.Read(input, 0, Block);
            if (count == 0)
            {
                return LastBlock(0, keptLength == 0);
            }
            int code = keptCode;
            int length = keptLength;
            int end = 0;
            for (int i = 0; i < count; i++)
            {
                if (length == 0)
                {
                    int run = runs.Copy(input, i, count, Bytes, end);
                    end += run;
                    i += run * runs.Width;
                    if (i == count)
                    {
                        break;
                    }
                }
                code = code << 8 | input[i];
                int character = decoder(code, ++length);
                if (character >= 0)
                {
                    end = Put(character, end);
                }
                else if (character == Decoders.Invalid)
                {
                    return LastBlock(end, false);
                }
                if (character != Decoders.Incomplete)
                {
                    code = 0;
                    length = 0;
                }
            }
            keptCode = code;
            keptLength = length;
            return end;
        }

        private int Put(int character, int at)
        {
            if (character < 0x80)
            {
                Bytes[at] = (byte)character;
                return at + 1;
            }
            int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
            Bytes[at] = (byte)((0xFF80 >> following | character >> (6 * following)) & 0xFF);
            for (int i = 1; i <= following; i++)
            {
                Bytes[at + i] = (byte)(0x80 | (character >> (6 * (following - i)) & 0x3F));
            }
            return at + following + 1;
        }
    }
}
