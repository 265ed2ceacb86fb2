package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.XsDate;
import io.github.xsdtwin.runtime.XsDateTime;
import io.github.xsdtwin.runtime.XsDuration;
import io.github.xsdtwin.runtime.XsGDay;
import io.github.xsdtwin.runtime.XsGMonth;
import io.github.xsdtwin.runtime.XsGMonthDay;
import io.github.xsdtwin.runtime.XsGYear;
import io.github.xsdtwin.runtime.XsGYearMonth;
import io.github.xsdtwin.runtime.XsTime;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import javax.xml.namespace.QName;

/** The built-in simple types, and the ways to derive others from them. */
public final class Xs {
    public static final SimpleType<String> STRING = new StringType("string", StringType.Rule.PRESERVE);
    public static final SimpleType<String> NORMALIZED_STRING =
            new StringType("normalizedString", StringType.Rule.REPLACE);
    /** Also for the other types whose values are collapsed text, such as anyURI and NCName. */
    public static final SimpleType<String> TOKEN = new StringType("token", StringType.Rule.COLLAPSE);

    public static final SimpleType<String> ANY_SIMPLE = new StringType("anySimpleType", StringType.Rule.PRESERVE);

    public static final SimpleType<Boolean> BOOLEAN = new BooleanType();

    public static final SimpleType<Byte> BYTE =
            new FixedIntegerType<>("byte", Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE);
    public static final SimpleType<Short> SHORT =
            new FixedIntegerType<>("short", Short.class, Short.MIN_VALUE, Short.MAX_VALUE);
    public static final SimpleType<Integer> INT =
            new FixedIntegerType<>("int", Integer.class, Integer.MIN_VALUE, Integer.MAX_VALUE);
    public static final SimpleType<Long> LONG =
            new FixedIntegerType<>("long", Long.class, Long.MIN_VALUE, Long.MAX_VALUE);
    public static final SimpleType<Short> UNSIGNED_BYTE = new FixedIntegerType<>("unsignedByte", Short.class, 0, 0xFF);
    public static final SimpleType<Integer> UNSIGNED_SHORT =
            new FixedIntegerType<>("unsignedShort", Integer.class, 0, 0xFFFF);
    public static final SimpleType<Long> UNSIGNED_INT =
            new FixedIntegerType<>("unsignedInt", Long.class, 0, 0xFFFF_FFFFL);
    public static final SimpleType<BigInteger> UNSIGNED_LONG = new BigIntegerType("unsignedLong", true);
    public static final SimpleType<BigInteger> INTEGER = new BigIntegerType("integer", false);
    public static final SimpleType<BigDecimal> DECIMAL = new DecimalType();
    public static final SimpleType<Float> FLOAT = new FloatingType<>("float", Float.class);
    public static final SimpleType<Double> DOUBLE = new FloatingType<>("double", Double.class);

    public static final SimpleType<XsDateTime> DATE_TIME =
            new TemporalType<>(TemporalType.Kind.DATE_TIME, XsDateTime.class);
    public static final SimpleType<XsDate> DATE = new TemporalType<>(TemporalType.Kind.DATE, XsDate.class);
    public static final SimpleType<XsTime> TIME = new TemporalType<>(TemporalType.Kind.TIME, XsTime.class);
    public static final SimpleType<XsGYear> G_YEAR = new TemporalType<>(TemporalType.Kind.G_YEAR, XsGYear.class);
    public static final SimpleType<XsGYearMonth> G_YEAR_MONTH =
            new TemporalType<>(TemporalType.Kind.G_YEAR_MONTH, XsGYearMonth.class);
    public static final SimpleType<XsGMonth> G_MONTH = new TemporalType<>(TemporalType.Kind.G_MONTH, XsGMonth.class);
    public static final SimpleType<XsGMonthDay> G_MONTH_DAY =
            new TemporalType<>(TemporalType.Kind.G_MONTH_DAY, XsGMonthDay.class);
    public static final SimpleType<XsGDay> G_DAY = new TemporalType<>(TemporalType.Kind.G_DAY, XsGDay.class);
    public static final SimpleType<XsDuration> DURATION = new DurationType();

    public static final SimpleType<OffsetDateTime> PLATFORM_DATE_TIME = new PlatformType.OfDateTime(DATE_TIME);
    public static final SimpleType<LocalDate> PLATFORM_DATE = new PlatformType.OfDate(DATE);
    public static final SimpleType<LocalTime> PLATFORM_TIME = new PlatformType.OfTime(TIME);
    public static final SimpleType<Duration> PLATFORM_DURATION = new PlatformType.OfDuration(DURATION);

    public static final SimpleType<byte[]> BASE64_BINARY = new Base64Type();
    public static final SimpleType<byte[]> HEX_BINARY = new HexType();
    public static final SimpleType<QName> QNAME = new QNameType();

    private Xs() {}

    /** Items with white space between them. Reading gives a mutable list. */
    public static <T> SimpleType<List<T>> listOf(SimpleType<T> item) {
        return new ListType<>(item);
    }

    /** The constants of an enum, all of them and in order. {@code base} gives the white space rule. */
    public static <E extends Enum<E>> SimpleType<E> enumeration(
            Class<E> type, SimpleType<String> base, E[] values, Function<E, String> text) {
        return new EnumType<>(type, base, values, text);
    }

    /** An enumeration that is too large for an enum, or that is open to values beyond the allowed ones. */
    public static <E extends EnumValue> SimpleType<E> enumValues(
            Class<E> type, SimpleType<String> base, Function<String, E> create, boolean open, String[] allowed) {
        return new EnumValueType<>(type, base, create, open, allowed);
    }

    /** Whether a value of a type from {@link #enumValues} is one of the allowed ones. */
    public static <E extends EnumValue> boolean isListed(SimpleType<E> type, E value) {
        return ((EnumValueType<E>) type).lists(value);
    }

    /** An enumeration of integers or decimals, compared by value. */
    public static <T> SimpleType<T> oneOf(SimpleType<T> base, String[] allowed) {
        return new OneOfType<>(base, allowed);
    }

    /** Text that at least one of the members reads. */
    public static <U extends UnionValue> SimpleType<U> union(
            Class<U> type, Function<UnionText, U> create, SimpleType<?>... members) {
        return new UnionType<>(type, create, List.of(members));
    }

    /** Writes each value in a spelling that matches all the patterns. Reading accepts any spelling. */
    public static <T> SimpleType<T> spelled(SimpleType<T> base, String... patterns) {
        return new SpelledType<>(base, List.of(patterns));
    }
}
