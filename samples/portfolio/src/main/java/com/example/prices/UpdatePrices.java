package com.example.prices;

import com.example.portfolio.Portfolio;
import com.example.portfolio.PortfolioContract;
import com.example.portfolio.Stock;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;

/** Raises every price in a portfolio file by a percentage: {@code UpdatePrices FILE PERCENT}. */
public final class UpdatePrices {
    private UpdatePrices() {}

    public static void main(String[] args) {
        Path file = Path.of(args[0]);
        BigDecimal factor = BigDecimal.ONE.add(new BigDecimal(args[1]).movePointLeft(2));

        Portfolio portfolio = PortfolioContract.portfolio().read(file);
        for (Stock stock : portfolio.getStocks()) {
            BigDecimal price = stock.getPrice();
            stock.setPrevious(price).setPrice(price.multiply(factor).setScale(2, RoundingMode.HALF_EVEN));
        }
        PortfolioContract.portfolio().write(portfolio, file);

        System.out.println("Java raised " + portfolio.getStocks().size() + " prices by " + args[1] + "%");
    }
}
