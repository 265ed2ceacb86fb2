package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Seeded values, checked against the JDK's exact arithmetic and its calendar. */
class RandomValuesTest {
    private final Random random = new Random(7);

    @BothTwins
    void doublesAreRoundedCorrectlyAndSpelledShortest(Twin twin) {
        for (int i = 0; i < Seeds.count(600); i++) {
            double value = i % 5 == 0
                    ? Math.scalb(1.0, random.nextInt(-1074, 1024))
                    : i % 5 == 1
                            ? random.nextDouble()
                            : Double.longBitsToDouble(random.nextLong(1, i % 5 == 2 ? 1L << 53 : 0x7FEL << 52));
            checkAround(twin, "DOUBLE", value, Math.ulp(value), Double::parseDouble);
        }
    }

    @BothTwins
    void floatsAreRoundedCorrectlyAndSpelledShortest(Twin twin) {
        for (int i = 0; i < Seeds.count(600); i++) {
            float value = i % 4 == 0
                    ? Math.scalb(1f, random.nextInt(-149, 128))
                    : Float.intBitsToFloat(random.nextInt(1, i % 4 == 1 ? 1 << 24 : 0xFE << 23));
            checkAround(twin, "FLOAT", value, Math.ulp(value), Float::parseFloat);
        }
    }

    /** Reads a rounding of the value, the tie between it and the next, and what lies a hair to either side of the tie. */
    private void checkAround(Twin twin, String type, double value, double ulp, ToDoubleFunction<String> jdk) {
        BigDecimal tie = new BigDecimal(value).add(new BigDecimal(ulp).multiply(new BigDecimal("0.5")));
        BigDecimal hair = tie.ulp().movePointLeft(random.nextInt(1, 200));
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(random.nextInt(1, 21), RoundingMode.DOWN));
        for (BigDecimal number : new BigDecimal[] {rounded, tie, tie.add(hair), tie.subtract(hair)}) {
            String text = number.toString();
            assertThat(new BigDecimal(twin.ask("value", type, text)))
                    .as(text)
                    .isEqualByComparingTo(shortest(jdk.applyAsDouble(text), jdk));
        }
    }

    private static BigDecimal shortest(double value, ToDoubleFunction<String> jdk) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            int precision = digits;
            Optional<BigDecimal> nearest = Stream.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)
                    .map(mode -> exact.round(new MathContext(precision, mode)))
                    .filter(candidate -> jdk.applyAsDouble(candidate.toString()) == value)
                    .min(Comparator.comparing(
                            candidate -> candidate.subtract(exact).abs()));
            if (nearest.isPresent()) {
                return nearest.get();
            }
        }
    }

    @BothTwins
    void decimalsKeepTheirScale(Twin twin) {
        for (int i = 0; i < Seeds.count(1000); i++) {
            BigDecimal size = new BigDecimal(new BigInteger(random.nextInt(97), random), random.nextInt(29));
            String text = (random.nextBoolean() ? size : size.negate()).toPlainString();
            assertThat(twin.ask("value", "DECIMAL", text)).isEqualTo(text);
        }
    }

    @BothTwins
    void datesKeepTheirFieldsAndOffset(Twin twin) {
        for (int i = 0; i < Seeds.count(500); i++) {
            OffsetDateTime date = Instant.ofEpochSecond(random.nextLong(-62_000_000_000L, 253_000_000_000L))
                    .plusNanos(100L * random.nextInt(i % 3 == 0 ? 1 : 10_000_000))
                    .atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-56, 57)));
            String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(date);
            assertThat(twin.ask("value", "DATE_TIME", text)).isEqualTo(text);
            assertThat(twin.ask("value", "PLATFORM_DATE_TIME", text)).isEqualTo(text);
        }
    }
}
