namespace Twins
{
    using global::System;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Text;
    using global::XsdTwin.Internal;

    /// <summary>Answers each line of a file with a line of another, as EncodingProbe.java does.</summary>
    internal static class EncodingProbe
    {
        private static void Main(string[] arguments) =>
            File.WriteAllLines(arguments[1], File.ReadLines(arguments[0]).Select(line => Answer(line.Split('\t'))));

        private static string Answer(string[] request)
        {
            if (request[0] == "name")
            {
                TextEncoding named = TextEncoding.Named(request[1]);
                return named == null ? "unknown" : named.Name + " " + named.Family.ToString().ToUpperInvariant();
            }
            int step = request[0] == "trickle" ? 1 : int.MaxValue;
            var bytes = new byte[request[2].Length / 2];
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = Convert.ToByte(request[2].Substring(2 * i, 2), 16);
            }
            Stream utf8 = request[1] == "text"
                ? TextEncoding.ToUtf8(new SlowText(bytes, step))
                : TextEncoding.Named(request[1]).ToUtf8(new SlowBytes(bytes, step));
            var answer = new StringBuilder();
            var buffer = new byte[7];
            for (int count = utf8.Read(buffer, 1, 6); count > 0; count = utf8.Read(buffer, 1, 6))
            {
                answer.Append(BitConverter.ToString(buffer, 1, count).Replace("-", ""));
            }
            return answer.ToString();
        }

        private sealed class SlowBytes : MemoryStream
        {
            private readonly int step;

            internal SlowBytes(byte[] bytes, int step)
                : base(bytes)
            {
                this.step = step;
            }

            public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, step));
        }

        private sealed class SlowText : StringReader
        {
            private readonly int step;

            internal SlowText(byte[] pairs, int step)
                : base(new string(Enumerable.Range(0, pairs.Length / 2).Select(i => (char)(pairs[2 * i] << 8 | pairs[2 * i + 1])).ToArray()))
            {
                this.step = step;
            }

            public override int Read(char[] buffer, int index, int count) => base.Read(buffer, index, Math.Min(count, step));
        }
    }
}
