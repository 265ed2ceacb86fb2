using System;
using System.Collections.Concurrent;
using System.IO;
using System.Text;
using System.Threading.Tasks;

/// <summary>Carries out the tests' commands with the C# runtime: one tagged line in, one line with that tag out.</summary>
internal static class Peer
{
    private static readonly ConcurrentDictionary<string, ShopServer> Servers = new ConcurrentDictionary<string, ShopServer>();
    private static readonly ConcurrentDictionary<string, ShopClient> Clients = new ConcurrentDictionary<string, ShopClient>();

    private static void Main()
    {
        var utf8 = new UTF8Encoding(false);
        var input = new StreamReader(Console.OpenStandardInput(), utf8);
        TextWriter output = TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true });
        for (string line = input.ReadLine(); line != null; line = input.ReadLine())
        {
            string[] words = line.Split('\t');
            Task.Run(async () =>
            {
                string answer;
                try
                {
                    answer = await ExecuteAsync(words[0], words[1], words[2], words);
                }
                catch (Exception e)
                {
                    answer = "!" + e;
                }
                output.WriteLine(words[0] + "\t" + answer.Replace('\r', ' ').Replace('\n', ' '));
            });
        }
    }

    private static async Task<string> ExecuteAsync(string tag, string command, string subject, string[] words)
    {
        switch (command)
        {
            case "serve":
                Servers[tag] = new ShopServer(subject, new Settings(words[3]));
                return tag + " " + Servers[tag].Uri;
            case "connect":
                Clients[tag] = new ShopClient(new Uri(subject), new Settings(words[3]));
                return tag;
            case "call":
                return await Clients[subject].OutcomeAsync(words[3], words[4]);
            case "events":
                return string.Join("|", Servers[subject].Shop.Events);
            case "cancel":
                Clients[subject].Cancellation.Cancel();
                return "";
            case "release":
                Servers[subject].Shop.Released.Release(1000);
                return "";
            case "stop":
                await Servers[subject].StopAsync();
                return "";
            case "disconnect":
                Clients[subject].Connection.Dispose();
                return "";
            default:
                throw new ArgumentException(command);
        }
    }
}
