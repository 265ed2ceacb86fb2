namespace Twins
{
    using global::System;
    using global::System.Globalization;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Text;
    using global::System.Text.RegularExpressions;

    /// <summary>
    /// Answers each line of its input with a line, as JavaTwin does. With arguments, it is the streaming probe.
    /// </summary>
    internal static class Probe
    {
        private static void Main(string[] arguments)
        {
            if (arguments.Length > 0)
            {
                StreamProbe.Run(arguments[0], arguments[1], int.Parse(arguments[2], CultureInfo.InvariantCulture));
                return;
            }
            // Nothing may depend on the culture, so this one spells numbers in its own way and has Turkish letters.
            var culture = (CultureInfo)new CultureInfo("tr-TR").Clone();
            culture.NumberFormat.NegativeSign = "~";
            CultureInfo.CurrentCulture = culture;
            // The console's own reader and writer have buffers of a few hundred bytes.
            using (var requests = new StreamReader(Console.OpenStandardInput(), Encoding.ASCII, false, 1 << 16))
            using (var answers = new StreamWriter(Console.OpenStandardOutput(), Encoding.ASCII, 1 << 16))
            {
                for (string line = requests.ReadLine(); line != null; line = requests.ReadLine())
                {
                    string answer = Answer(line.Split('\t').Select(Unescape).ToArray());
                    answers.WriteLine(Regex.Replace(answer, @"[^ -\]_-~]", c => $"^{(int)c.Value[0]:x4}"));
                    answers.Flush();
                }
            }
        }

        private static string Unescape(string cell)
        {
            return Regex.Replace(
                cell, @"\^([0-9a-f]{4})", code => ((char)Convert.ToInt32(code.Groups[1].Value, 16)).ToString());
        }

        private static string Answer(string[] request)
        {
            try
            {
                switch (request[0])
                {
                    case "value":
                        return ValueProbe.Of(request[1]).Respell(request[2]);
                    case "dom":
                        return DomProbe.Write(request[1], request[2], request[3]);
                    case "edit":
                        return QueryProbe.Edit(request[1], request[2]);
                    case "equal":
                        return ValueProbe.Of(request[1]).Equal(request[2], request[3]);
                    case "read":
                        return DocumentProbe.Rewrite(request[1], request[2]);
                    case "parse":
                        return ReaderProbe.Parse(Convert.FromBase64String(request[1]));
                    case "readings":
                        return ReaderProbe.ReadAll(request.Skip(1));
                    case "long":
                        return LongInputProbe.Read(request[1], request[2], request[3], request[4], request[5]);
                    case "write":
                        return WriteProbe.Write(request[1], request[2], request[3], request[4]);
                    case "convert":
                        return ConversionProbe.Convert(request[1], request[2]);
                    default:
                        throw new ArgumentException("no probe " + request[0]);
                }
            }
            catch (Exception e)
            {
                return "CRASH " + e;
            }
        }
    }
}
