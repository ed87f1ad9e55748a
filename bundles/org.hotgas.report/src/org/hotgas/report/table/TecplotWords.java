package org.hotgas.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;

/** Cuts the lines between a Tecplot file's numbers into records, such as VARIABLES and ZONE. Line breaks are blanks. */
final class TecplotWords {
    private static final int MOST_CHARACTERS = 4 << 20;
    private static final Set<String> KEYWORDS = Set.of(
            "TITLE",
            "FILETYPE",
            "VARIABLES",
            "ZONE",
            "TEXT",
            "GEOMETRY",
            "CUSTOMLABELS",
            "DATASETAUXDATA",
            "VARAUXDATA");

    /** A name, a value or an equals sign. What stands in brackets is one word. */
    record Word(String text, boolean isQuoted, Location location) {
        boolean is(String bare) {
            return !isQuoted && text.equalsIgnoreCase(bare);
        }

        String upper() {
            return text.strip().toUpperCase(Locale.ROOT);
        }
    }

    /** A keyword and the words up to the next one. */
    record Entry(Word keyword, List<Word> words) {}

    private final List<Word> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private Location start = Location.NONE;
    private int depth;
    private int size;

    /** Whether the next line goes on with a value, even if it begins with a number. */
    boolean isOpen() {
        return depth > 0 || !words.isEmpty() && words.get(words.size() - 1).is("=");
    }

    void add(Line line) {
        String text = line.text();
        size += text.length();
        if (size > MOST_CHARACTERS) {
            throw depth > 0
                    ? neverClosed()
                    : new HotGasException(line.location(), "the records of this Tecplot file run on for over 4 MB");
        }
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (word.isEmpty()) {
                start = line.location();
            }
            if (depth == 0 && (c == '"' || c == '\'' && word.isEmpty())) {
                endWord();
                at = addQuoted(text, at, c, line.location());
            } else if (depth == 0 && (c <= ' ' || c == '\u00a0' || c == ',' || c == '=')) {
                endWord();
                if (c == '=') {
                    words.add(new Word("=", false, line.location()));
                }
            } else {
                word.append(c);
                depth = Math.max(0, depth + (c == '(' || c == '[' ? 1 : 0) - (c == ')' || c == ']' ? 1 : 0));
            }
        }
        if (depth == 0) {
            endWord();
        } else {
            word.append(' ');
        }
    }

    /** The records since the last call. */
    List<Entry> take() {
        if (depth > 0) {
            throw neverClosed();
        }
        List<Entry> entries = new ArrayList<>();
        for (int k = 0; k < words.size(); k++) {
            Word next = words.get(k);
            boolean isValue =
                    k > 0 && (words.get(k - 1).is("=") || words.get(k - 1).is("AUXDATA"));
            if (!next.isQuoted && !isValue && KEYWORDS.contains(next.upper())) {
                entries.add(new Entry(next, new ArrayList<>()));
            } else if (entries.isEmpty()) {
                throw new HotGasException(
                        next.location,
                        "\"" + next.text + "\" is neither a number nor a Tecplot record such as ZONE; remove the line,"
                                + " or begin it with #");
            } else {
                entries.get(entries.size() - 1).words.add(next);
            }
        }
        words.clear();
        size = 0;
        return entries;
    }

    private int addQuoted(String text, int from, char quote, Location location) {
        int at = from;
        while (at < text.length() && text.charAt(at) != quote) {
            boolean escapes = text.startsWith("\\" + quote, at) || text.startsWith("\\\\", at);
            at += escapes ? 1 : 0;
            word.append(text.charAt(at++));
        }
        if (at == text.length()) {
            throw new HotGasException(location, "a quote opens here and is never closed");
        }
        words.add(new Word(word.toString(), true, location));
        word.setLength(0);
        return at + 1;
    }

    private void endWord() {
        if (!word.isEmpty()) {
            words.add(new Word(word.toString(), false, start));
            word.setLength(0);
        }
    }

    private HotGasException neverClosed() {
        return new HotGasException(start, "a bracket opens here and is never closed");
    }
}
