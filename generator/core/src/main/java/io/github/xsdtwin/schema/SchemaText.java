package io.github.xsdtwin.schema;

/**
 * A schema document cut down for a validator: no declaration, DOCTYPE, comments, annotations or layout, and every
 * {@code schemaLocation} rewritten to the name of another such text.
 *
 * @param name a plain unique file name that holds nothing of the machine's paths
 * @param entry whether a validator is to be given it directly; the entries reach all the others
 */
public record SchemaText(String name, String text, boolean entry) {}
