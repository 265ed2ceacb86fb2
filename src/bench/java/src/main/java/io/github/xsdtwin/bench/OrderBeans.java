package io.github.xsdtwin.bench;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import tools.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import tools.jackson.dataformat.xml.annotation.JacksonXmlText;

/**
 * The fulfillment order as a user of Jackson or XStream would write it. The beans leave out the namespace, which
 * spares those libraries work that the others do.
 */
public final class OrderBeans {
    private OrderBeans() {}

    /** Spelled as in XML. */
    public enum CreditRating {
        Excellent,
        Good,
        Fair,
        Poor
    }

    /** The root. */
    @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
    public static final class CustomerOrder {
        public @Nullable String orderNumber;
        public @Nullable CreditRating rating;
        public @Nullable OffsetDateTime placedAt;
        public @Nullable LocalDate deliverBy;
        public @Nullable Address shipTo;

        @JacksonXmlElementWrapper(localName = "Items")
        @JacksonXmlProperty(localName = "OrderItem")
        public @Nullable List<OrderItem> items;

        public @Nullable CardDetails card;
        public @Nullable Money total;
    }

    /** Where it goes. */
    @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
    public static final class Address {
        public @Nullable String name;
        public @Nullable String street;
        public @Nullable String city;
        public @Nullable String state;
        public @Nullable String postalCode;
        public @Nullable String country;
    }

    /** One line. */
    @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
    public static final class OrderItem {
        public @Nullable String sku;
        public @Nullable String description;
        public int quantity;
        public @Nullable Money unitPrice;
    }

    /** What pays. */
    @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
    public static final class CardDetails {
        public @Nullable String holder;
        public @Nullable String token;
        public @Nullable String lastDigits;
        public @Nullable YearMonth expires;
    }

    /** An amount with its currency. */
    public static final class Money {
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String currency;

        @JacksonXmlText
        public @Nullable BigDecimal value;
    }
}
