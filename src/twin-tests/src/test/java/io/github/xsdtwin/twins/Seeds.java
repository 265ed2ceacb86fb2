package io.github.xsdtwin.twins;

/** How long the seeded tests run. {@code -Dxsdtwin.effort=100} tries a hundred times as many cases. */
final class Seeds {
    private Seeds() {}

    static int count(int usual) {
        return usual * Integer.getInteger("xsdtwin.effort", 1);
    }
}
