package io.github.xsdtwin.twins;

import java.util.Random;

/** Damages text at random. */
final class Mutations {
    private Mutations() {}

    /** One or two edits, each of which inserts or replaces one of the letters, or drops or repeats a stretch. */
    static String of(String text, String letters, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int start = random.nextInt(mutant.length() + 1);
            int end = Math.min(mutant.length(), start + 1 + random.nextInt(1 + text.length() / 8));
            String letter = String.valueOf(letters.charAt(random.nextInt(letters.length())));
            switch (random.nextInt(4)) {
                case 0 -> mutant.insert(start, letter);
                case 1 -> mutant.replace(start, start + 1, letter);
                case 2 -> mutant.delete(start, end);
                default -> mutant.insert(start, mutant.substring(start, end));
            }
        }
        return mutant.toString();
    }
}
