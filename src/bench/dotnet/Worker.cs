namespace Bench
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Diagnostics;
    using global::System.Globalization;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Text.RegularExpressions;
    using global::System.Threading;
    using global::XsdTwin;

    /// <summary>The process of one C# library. Its twin, Worker.java, describes the commands.</summary>
    internal sealed class Worker
    {
        /// <summary>Enough for the deepest document.</summary>
        private const int StackBytes = 256 << 20;

        private readonly string library;
        private readonly List<Action> tasks = new List<Action>();

        private Worker(string library)
        {
            this.library = library;
        }

        private static void Main(string[] arguments)
        {
            var worker = new Worker(arguments[0]);
            if (arguments.Length > 1)
            {
                worker.Copy(arguments[2], arguments[3], arguments[4]);
            }
            else
            {
                new Thread(worker.Serve, StackBytes).Start();
            }
        }

        private void Serve()
        {
            for (string line = Console.ReadLine(); line != null; line = Console.ReadLine())
            {
                Console.WriteLine(Answer(line));
            }
        }

        private string Answer(string line)
        {
            try
            {
                return "ok\t" + Obey(line.Split('\t'));
            }
            catch (Exception problem)
            {
                return Regex.Replace(problem.GetBaseException().Message, @"\s+", " ");
            }
        }

        private string Obey(string[] words)
        {
            switch (words[0])
            {
                case "copy":
                    Copy(words[1], words[2], words[3]);
                    return "";
                case "add":
                    tasks.Add(Task(words.Skip(4).Select(file => Open(words[1], words[3], file)).ToArray(), words[2]));
                    return "";
                case "run":
                    return Run(tasks[Number(words[1])], TimeSpan.FromMilliseconds(Number(words[2])));
                case "compiled":
#if NET8_0_OR_GREATER
                    return Text(System.Runtime.JitInfo.GetCompilationTime().TotalMilliseconds);
#else
                    return "0";
#endif
                default:
                    throw new ArgumentException("unknown command " + words[0]);
            }
        }

        private Codec Open(string contract, string limits, string file)
        {
            byte[] document = File.ReadAllBytes(file);
            return library == "XSDTWIN" ? TwinCodec.Open(contract, limits, document) : SerializerCodec.Open(contract, document);
        }

        private void Copy(string contract, string file, string target)
        {
            Codec codec = Open(contract, "DEFAULT", file);
            var copy = new MemoryStream();
            codec.Write(codec.Read(), copy);
            File.WriteAllBytes(target, copy.ToArray());
        }

        private static Action Task(Codec[] codecs, string operation) =>
            operation == "READ" ? Reading(codecs) : operation == "WRITE" ? Writing(codecs) : Refusing(Reading(codecs));

        private static Action Reading(Codec[] codecs)
        {
            return () =>
            {
                foreach (Codec codec in codecs)
                {
                    GC.KeepAlive(codec.Read());
                }
            };
        }

        private static Action Writing(Codec[] codecs)
        {
            object[] values = Array.ConvertAll(codecs, codec => codec.Read());
            var target = new MemoryStream();
            return () =>
            {
                for (int i = 0; i < codecs.Length; i++)
                {
                    target.Position = 0;
                    codecs[i].Write(values[i], target);
                }
            };
        }

        private static Action Refusing(Action reading)
        {
            return () =>
            {
                try
                {
                    reading();
                }
                catch (XmlLimitException)
                {
                    return;
                }
                throw new InvalidOperationException("a document past a limit was read");
            };
        }

        private static string Run(Action task, TimeSpan slice)
        {
            long calls = 0;
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            Stopwatch clock = Stopwatch.StartNew();
            do
            {
                task();
                calls++;
            }
            while (clock.Elapsed < slice);
            double seconds = clock.Elapsed.TotalSeconds;
            double bytes = GC.GetAllocatedBytesForCurrentThread() - allocated;
            return Text(seconds / calls) + "\t" + Text(bytes / calls);
        }

        private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

        private static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);
    }
}
