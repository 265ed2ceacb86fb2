package io.github.xsdtwin.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What one task cost in each turn of each round. Figures are medians within a round, and then of the rounds. */
final class Series {
    private final List<List<Cost>> rounds = new ArrayList<>();

    void add(int round, Cost cost) {
        if (round == rounds.size()) {
            rounds.add(new ArrayList<>());
        }
        rounds.get(round).add(cost);
    }

    double seconds() {
        return median(Cost::seconds);
    }

    double bytes() {
        return median(Cost::bytes);
    }

    /** The median of the rounds' ratios, with the least and the greatest if there are several. */
    String timesAsLongAs(Series other) {
        double[] ratios = IntStream.range(0, rounds.size())
                .mapToDouble(round -> ratio(rounds.get(round), other.rounds.get(round)))
                .sorted()
                .toArray();
        String median = String.format(Locale.ROOT, "%.2f", median(DoubleStream.of(ratios)));
        return ratios.length == 1
                ? median
                : String.format(Locale.ROOT, "%s (%.2f to %.2f)", median, ratios[0], ratios[ratios.length - 1]);
    }

    private static double ratio(List<Cost> these, List<Cost> those) {
        return median(IntStream.range(0, these.size())
                .mapToDouble(turn -> these.get(turn).seconds() / those.get(turn).seconds()));
    }

    private double median(ToDoubleFunction<Cost> figure) {
        return median(rounds.stream().mapToDouble(turns -> median(turns.stream().mapToDouble(figure))));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
