using System;
using System.IO;
using System.Threading;
using System.Threading.Tasks;
using Com.Example.Fulfillment;
using Com.Example.Fulfillment.Center;
using Com.Example.Fulfillment.Processing;
using XsdTwin.Services;

/// <summary>The shop: it sends orders to the warehouse over TCP, and serves the call that says one has shipped.</summary>
internal sealed class Program : ICustomerOrderProcessing
{
    private readonly TaskCompletionSource<string> shipment = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task OrderShippedAsync(string orderNumber, string trackingNumber, CancellationToken cancellationToken)
    {
        shipment.TrySetResult("order " + orderNumber + " has shipped as " + trackingNumber);
        return Task.CompletedTask;
    }

    /// <summary>The argument is a folder in which each service leaves its address.</summary>
    private static void Main(string[] arguments) => new Program().RunAsync(arguments[0]).GetAwaiter().GetResult();

    private async Task RunAsync(string addresses)
    {
        using (TcpServer server = TcpServer.Start(new CustomerOrderProcessingDispatcher(this)))
        using (var transport = new TcpTransport((service, token) => LookUpAsync(Path.Combine(addresses, service.Name), token)))
        {
            File.WriteAllText(Path.Combine(addresses, "CustomerOrderProcessing"), server.Uri.ToString());
            IFulfillmentCenter center = new FulfillmentCenterGateway(transport);
            try
            {
                await center.SubmitOrderAsync(new CustomerOrder { OrderNumber = "A-16", Items = { new OrderItem { Sku = "X-9", Quantity = 1 } } });
            }
            catch (UnknownProductException e)
            {
                Console.WriteLine("C# heard that " + e.Detail.Sku + " is " + e.Message);
            }

            FulfillmentRecord record = await center.SubmitOrderAsync(new CustomerOrder
            {
                OrderNumber = "A-17",
                Rating = CreditRating.Good,
                Items = { new OrderItem { Sku = "W-1", Quantity = 2 }, new OrderItem { Sku = "W-2", Quantity = 1 } },
            });
            Console.WriteLine("C# got record " + record.Id + (record.BackOrdered ? ", back-ordered" : ", all in stock"));
            Console.WriteLine("C# heard that " + await shipment.Task);
        }
    }

    /// <summary>Waits for the service to start.</summary>
    private static async Task<Uri> LookUpAsync(string file, CancellationToken cancellationToken)
    {
        while (!File.Exists(file))
        {
            await Task.Delay(50, cancellationToken);
        }
        return new Uri(File.ReadAllText(file));
    }
}
