/** The Java half of the portfolio sample. Depends on the classes generated from portfolio.xsd. */
@NullMarked
package com.example.prices;

import org.jspecify.annotations.NullMarked;
