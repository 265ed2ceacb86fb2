/**
 * The Java half of the fulfillment sample.
 * Depends on the code generated from its two WSDL files.
 */
@NullMarked
package com.example.warehouse;

import org.jspecify.annotations.NullMarked;
