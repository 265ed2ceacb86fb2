namespace Bench
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Diagnostics;
    using global::System.Globalization;
    using global::System.IO;
    using global::System.Linq;

    /// <summary>
    /// Prints a table row that sets the assembler against a cached XmlSerializer on some documents. It is compiled
    /// together with the generated contract; see src/bin/bench-dotnet.
    /// </summary>
    internal static class Program
    {
        private const int Processes = 3;

        /// <summary>
        /// Takes <c>order BYTES FILE</c>, or <c>compare LABEL ROUNDS FILE...</c>, or, from itself,
        /// <c>first LIBRARY FILE</c>.
        /// </summary>
        private static void Main(string[] arguments)
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            if (arguments[0] == "order")
            {
                File.WriteAllText(arguments[2], Orders.OfSize(int.Parse(arguments[1])));
            }
            else if (arguments[0] == "first")
            {
                byte[] document = File.ReadAllBytes(arguments[2]);
                Codec codec = arguments[1] == "twin" ? (Codec)new TwinCodec(document) : new SerializerCodec(document);
                codec.Write(codec.Read(), Stream.Null);
            }
            else
            {
                Compare(arguments[1], int.Parse(arguments[2]), arguments.Skip(3).ToList());
            }
        }

        private static void Compare(string label, int rounds, List<string> files)
        {
            List<byte[]> documents = files.ConvertAll(File.ReadAllBytes);
            List<Codec> ours = documents.ConvertAll<Codec>(document => new TwinCodec(document));
            List<Codec> peer = documents.ConvertAll<Codec>(document => new SerializerCodec(document));
            // The assembler keeps every value, so the serializer has done the same work if it has read the same.
            for (int i = 0; i < files.Count; i++)
            {
                if (!ours[i].Read().Equals(peer[i].Read()))
                {
                    Console.Error.WriteLine("bench-dotnet: XmlSerializer reads other values from " + files[i]);
                }
            }
            long size = documents.Sum(document => (long)document.Length);
            Measure[] reads = Measure.InTurns(
                rounds, Reading(ours), Reading(peer), () => documents.ForEach(Codec.Tokenize));
            Measure[] writes = Measure.InTurns(rounds, Writing(ours), Writing(peer));
            Row(label, "read", reads, size, $"{size / reads[2].Seconds / 1e6:F0} MB/s");
            Row(label, "write", writes, size, "");
            double first = FirstDocument("twin", files[0]);
            double peersFirst = FirstDocument("serializer", files[0]);
            Console.WriteLine(
                $"| {label} | first document | {first * 1000:F0} ms | {peersFirst * 1000:F0} ms | {peersFirst / first:F1} | | |");
        }

        private static Action Reading(List<Codec> codecs) => () => codecs.ForEach(codec => codec.Read());

        private static Action Writing(List<Codec> codecs)
        {
            List<object> values = codecs.ConvertAll(codec => codec.Read());
            var target = new MemoryStream();
            return () =>
            {
                for (int i = 0; i < codecs.Count; i++)
                {
                    target.Position = 0;
                    codecs[i].Write(values[i], target);
                }
            };
        }

        private static void Row(string label, string task, Measure[] both, long size, string limit)
        {
            Console.WriteLine(
                $"| {label} | {task} | {size / both[0].Seconds / 1e6:F0} MB/s | {size / both[1].Seconds / 1e6:F0} MB/s "
                + $"| {both[1].Seconds / both[0].Seconds:F2} | {both[0].Bytes / 1000:F1} and {both[1].Bytes / 1000:F1} KB | {limit} |");
        }

        /// <summary>The median life of a process that reads one document and writes it.</summary>
        private static double FirstDocument(string library, string file)
        {
            string host = Environment.GetEnvironmentVariable("BENCH_HOST");
            var start = new ProcessStartInfo(
                host, $"\"{typeof(Program).Assembly.Location}\" first {library} \"{file}\"") { UseShellExecute =
                false };
            var seconds = new List<double>();
            while (seconds.Count < Processes)
            {
                Stopwatch clock = Stopwatch.StartNew();
                using (Process process = Process.Start(start))
                {
                    process.WaitForExit();
                    seconds.Add(
                        process.ExitCode == 0
                        ? clock.Elapsed.TotalSeconds
                        : throw new IOException(library + " failed on " + file));
                }
            }
            return Measure.Median(seconds);
        }
    }
}
