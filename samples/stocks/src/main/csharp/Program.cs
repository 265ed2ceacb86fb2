using System;
using System.IO;
using System.Threading;
using System.Threading.Tasks;
using Com.Example.Portfolio;
using Com.Example.Portfolio.Buy;
using Com.Example.Portfolio.Sell;
using XsdTwin.Services;

/// <summary>Serves BuyStocks for Java, then calls the Java SellStocks service with the same Stock type.</summary>
internal sealed class Program : IBuyStocks
{
    private static readonly Stock Widgets = new Stock { Ticker = "WIDG", Name = "Widget Works", Price = 101.20m, Previous = 99.80m, Volume = 5000 };

    public Task<Stock> BuyAsync(string ticker, int shares, CancellationToken cancellationToken)
    {
        if (ticker != Widgets.Ticker)
        {
            throw new UnknownTickerException("not listed", new UnknownTicker { Ticker = ticker });
        }
        var traded = (Stock)Widgets.Copy();
        traded.Volume += shares;
        return Task.FromResult(traded);
    }

    /// <summary>The argument is a folder in which each service leaves its address.</summary>
    private static void Main(string[] arguments) => RunAsync(arguments[0]).GetAwaiter().GetResult();

    private static async Task RunAsync(string addresses)
    {
        using (SoapServer server = SoapServer.Start(new BuyStocksDispatcher(new Program())))
        {
            File.WriteAllText(Path.Combine(addresses, "buy.draft"), server.Uri.ToString());
            File.Move(Path.Combine(addresses, "buy.draft"), Path.Combine(addresses, "BuyStocks"));

            string seller = Path.Combine(addresses, "SellStocks");
            for (int tries = 0; tries < 1200 && !File.Exists(seller); tries++)
            {
                await Task.Delay(50);
            }
            using (var transport = new HttpTransport(new Uri(File.ReadAllText(seller))))
            {
                var headers = new SellStocksHeaders { Account = new Account { Number = "AC-7" } };
                decimal proceeds = await new SellStocksGateway(transport).SellAsync(Widgets, 40, headers);
                Console.WriteLine(FormattableString.Invariant($"C# sold 40 {Widgets.Name} for {proceeds}"));
            }
        }
    }
}
