package io.github.xsdtwin.naming;

import io.github.xsdtwin.model.Name;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Splits XML names and enumeration values into the words of an identifier. */
public final class Words {
    /** Leaves room, within 255 bytes of a class file's name, for a nested class and for suffixes. */
    private static final int MAX_LENGTH = 90;

    private static final Pattern MARKS_ON_LATIN = Pattern.compile("(?<=[A-Za-z])\\p{M}+");

    private static final Map<Character, String> SYMBOLS = Map.ofEntries(
            Map.entry('+', "Plus"),
            Map.entry('-', "Minus"),
            Map.entry('*', "Star"),
            Map.entry('/', "Slash"),
            Map.entry('%', "Percent"),
            Map.entry('<', "Less"),
            Map.entry('>', "Greater"),
            Map.entry('=', "Equal"),
            Map.entry('!', "Not"),
            Map.entry('?', "Question"),
            Map.entry('#', "Hash"),
            Map.entry('&', "And"),
            Map.entry('|', "Bar"),
            Map.entry('.', "Dot"),
            Map.entry(',', "Comma"),
            Map.entry(':', "Colon"),
            Map.entry(';', "Semicolon"),
            Map.entry('_', "Underscore"),
            Map.entry('$', "Dollar"),
            Map.entry('@', "At"),
            Map.entry(' ', "Space"));

    private Words() {}

    /** For a member or a constant. Letters of any script are kept, and Latin ones lose their accents. */
    public static Name of(String text) {
        List<String> words = split(withoutAccents(text));
        if (words.isEmpty()) {
            text.chars().forEach(c -> words.add(SYMBOLS.getOrDefault((char) c, codeOf(c))));
        }
        if (words.isEmpty()) {
            words.add("Empty");
        } else if (Character.isDigit(words.get(0).charAt(0))) {
            words.add(0, text.startsWith("-") ? "Minus" : "Value");
        }
        if (text.length() > 1
                && text.endsWith("+")
                && !words.get(words.size() - 1).equals("Plus")) {
            words.add("Plus");
        }
        return shortened(new Name(words));
    }

    /** For what becomes a file's name, which must be ASCII to work under every locale. */
    public static Name ascii(String text) {
        return of(Transliteration.toAscii(withoutAccents(text)));
    }

    /** A piece of an XML namespace in the Pascal form. A number gets a V in front, as it is mostly a version. */
    public static String pascalSegment(String text) {
        List<String> words = ascii(text).words();
        boolean numeric = !text.isEmpty() && Character.isDigit(text.charAt(0)) && words.size() > 1;
        return numeric ? "V" + new Name(words.subList(1, words.size())).pascal() : new Name(words).pascal();
    }

    /** The words of a name that the user chose, with its spelling kept. */
    public static Name verbatim(String identifier) {
        List<String> words = new ArrayList<>(List.of(identifier.split("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", -1)));
        words.set(0, Character.toUpperCase(identifier.charAt(0)) + words.get(0).substring(1));
        return new Name(words);
    }

    /** Cuts a long name, and adds a hash so that it stays apart from others with the same start. */
    public static Name shortened(Name name) {
        String whole = name.pascal();
        if (whole.length() <= MAX_LENGTH) {
            return name;
        }
        List<String> words = new ArrayList<>();
        int room = MAX_LENGTH - 10;
        for (String word : name.words()) {
            if (room > 0) {
                words.add(word.substring(0, Math.min(room, word.length())));
                room -= word.length() + (Character.isDigit(word.charAt(0)) ? 1 : 0);
            }
        }
        words.add("H" + Integer.toHexString(whole.hashCode()));
        return new Name(words);
    }

    static String codeOf(int character) {
        return String.format(Locale.ROOT, "U%04x", character);
    }

    /** The runs of letters and digits, split again where the case turns, each in title case. */
    static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i <= text.length(); i++) {
            boolean kept = i < text.length() && isWordCharacter(text.charAt(i));
            if (!word.isEmpty() && (!kept || startsWord(text, i))) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (kept) {
                char c = text.charAt(i);
                word.append(word.isEmpty() ? Character.toUpperCase(c) : Character.toLowerCase(c));
            }
        }
        return words;
    }

    private static boolean isWordCharacter(char c) {
        return (c >= '0' && c <= '9') || Character.isLetter(c);
    }

    private static boolean startsWord(String text, int i) {
        if (!Character.isUpperCase(text.charAt(i))) {
            return false;
        }
        boolean lowerFollows = i + 1 < text.length() && Character.isLowerCase(text.charAt(i + 1));
        return !Character.isUpperCase(text.charAt(i - 1)) || (lowerFollows && !isPluralOfAcronym(text, i + 1));
    }

    /** Keeps {@code IDs} one word. */
    private static boolean isPluralOfAcronym(String text, int i) {
        return text.charAt(i) == 's' && (i + 1 == text.length() || !Character.isLowerCase(text.charAt(i + 1)));
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static String withoutAccents(String text) {
        if (isAscii(text)) {
            return text;
        }
        String apart = Normalizer.normalize(text.replace("\u00df", "ss"), Normalizer.Form.NFKD);
        return Normalizer.normalize(MARKS_ON_LATIN.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
    }
}
