package org.hotgas.xml.internal.binding;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hotgas.api.HotGasException;
import org.hotgas.api.text.CaseLimits;
import org.xml.sax.Attributes;

/** Holds one document to the format's limits as it is read or written, before what is too much fills the memory. */
@NonNullByDefault({}) // The methods of Reader carry no null annotations.
final class Tally {
    /** The parser enforces this one, as it gathers all of an element's attributes before it tells of any. */
    static final int ATTRIBUTES_OF_ONE = 100;

    private static final int DEPTH = 100;
    private static final int ELEMENTS = 400_000;
    private static final int ATTRIBUTES = 1_500_000;
    private static final int NUMBERS = 2_000_000;
    private static final int VALUE_LENGTH = 1_000_000;
    private static final int MARKUP_LENGTH = 4_000_000;
    private static final String LESS = "leave out what the gas does not need";

    private final Function<String, HotGasException> refusal;
    private int depth;
    private int elements;
    private int attributes;
    private int species;
    private int reactions;
    private int numbers;
    private int textLength;
    private int sinceEvent;
    private boolean inRow;
    private boolean inNumber;

    Tally(Function<String, HotGasException> refusal) {
        this.refusal = refusal;
    }

    void start(String name, Attributes given) {
        require(++depth, DEPTH, "elements within each other", "close each element that is opened");
        markup();
        attributes += given.getLength();
        require(attributes, ATTRIBUTES, "attributes in one file", LESS);
        for (int k = 0; k < given.getLength(); k++) {
            require(given.getValue(k).length(), VALUE_LENGTH, "characters in one attribute", "shorten it");
        }
        if (name.equals(Tag.SPECIES.word())) {
            require(++species, CaseLimits.SPECIES, "species", LESS);
        } else if (name.equals(Tag.REACTION.word())) {
            require(++reactions, CaseLimits.REACTIONS, "reactions", LESS);
        }
        inRow = name.equals(Tag.ROW.word());
        inNumber = false;
        textLength = 0;
    }

    /** An element, or something else whose name the parser keeps. */
    void markup() {
        require(++elements, ELEMENTS, "elements in one file", LESS);
    }

    void text(char[] text, int start, int length) {
        textLength += length;
        require(textLength, VALUE_LENGTH, "characters in one text", inRow ? "split it into rows" : "shorten it");
        for (int k = start; inRow && k < start + length; k++) {
            numbers += text[k] > ' ' && !inNumber ? 1 : 0;
            inNumber = text[k] > ' ';
        }
        require(numbers, NUMBERS, "numbers in the rows of one file", LESS);
    }

    void end() {
        depth--;
        inRow = false;
        textLength = 0;
    }

    /** The parser has told of something, and so has let go of what it had gathered. */
    void event() {
        sinceEvent = 0;
    }

    /** What the parser should read from, since it gathers a whole tag or comment however long that is. */
    Reader watch(Reader source) {
        return new FilterReader(source) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                require(sinceEvent, MARKUP_LENGTH, "characters in one tag or comment", "close it, or shorten it");
                int count = super.read(buffer, offset, length);
                sinceEvent += count;
                return count;
            }
        };
    }

    private void require(int count, int limit, String things, String advice) {
        if (count > limit) {
            throw refusal.apply(CaseLimits.exceeded(limit, things, advice));
        }
    }
}
