/**
 * The Java half of the stocks sample.
 * Depends on the code generated from its two WSDL files.
 */
@NullMarked
package com.example.broker;

import org.jspecify.annotations.NullMarked;
