package com.example.broker;

import com.example.portfolio.Stock;
import com.example.portfolio.buy.BuyStocks;
import com.example.portfolio.buy.BuyStocksGateway;
import com.example.portfolio.buy.UnknownTickerException;
import com.example.portfolio.sell.Account;
import com.example.portfolio.sell.SellStocks;
import com.example.portfolio.sell.SellStocksDispatcher;
import com.example.portfolio.sell.SellStocksHeaders;
import io.github.xsdtwin.services.FaultCode;
import io.github.xsdtwin.services.FaultException;
import io.github.xsdtwin.services.http.HttpTransport;
import io.github.xsdtwin.services.http.SoapServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CountDownLatch;

/** Calls the C# BuyStocks service, then serves SellStocks until C# has called it. */
public final class Broker implements SellStocks {
    private final CountDownLatch sold = new CountDownLatch(1);

    private Broker() {}

    @Override
    public BigDecimal sell(Stock stock, int shares, SellStocksHeaders headers) {
        Account account = headers.getAccount();
        if (account == null) {
            throw new FaultException(FaultCode.SENDER, "the Account header is missing");
        }
        System.out.println("Java sells " + stock.getName() + " for account " + account.getNumber());
        sold.countDown();
        return stock.getPrice().multiply(BigDecimal.valueOf(shares));
    }

    /** The argument is a folder in which each service leaves its address. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path addresses = Path.of(arguments[0]);
        Path buyer = addresses.resolve("BuyStocks");
        while (!Files.exists(buyer)) {
            Thread.sleep(50);
        }
        buy(new BuyStocksGateway(new HttpTransport(URI.create(Files.readString(buyer)))));

        Broker broker = new Broker();
        try (SoapServer server = SoapServer.start(new SellStocksDispatcher(broker))) {
            Path draft = Files.writeString(
                    addresses.resolve("sell.draft"), server.uri().toString());
            Files.move(draft, addresses.resolve("SellStocks"), StandardCopyOption.ATOMIC_MOVE);
            broker.sold.await();
        }
    }

    private static void buy(BuyStocks market) {
        Stock stock = market.buy("WIDG", 100);
        System.out.println("Java bought 100 " + stock.getName() + " at " + stock.getPrice());
        try {
            market.buy("NOPE", 1);
        } catch (UnknownTickerException e) {
            System.out.println("Java heard that " + e.getDetail().getTicker() + " is " + e.getMessage());
        }
    }
}
