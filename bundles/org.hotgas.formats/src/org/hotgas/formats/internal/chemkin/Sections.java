package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.Problem;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.TextFile.Line;

/** One file, cut into its sections. */
final class Sections {
    /** What a section holds, and the keywords that open it. */
    enum Kind {
        ELEMENTS("ELEM(E|EN|ENT|ENTS)?"),
        SPECIES("SPEC(I|IE|IES)?"),
        THERMO("THER(M|MO)?"),
        REACTIONS("REAC(T|TION|TIONS)?"),
        TRANSPORT("TRAN(S|SPORT)?"),
        SURFACE("(SITE|BULK|MATERIAL)(/.*)?");

        private final Pattern keyword;

        Kind(String keyword) {
            this.keyword = Pattern.compile(keyword, Pattern.CASE_INSENSITIVE);
        }

        static Optional<Kind> opened(String word) {
            return Stream.of(values())
                    .filter(kind -> kind.keyword.matcher(word).matches())
                    .findFirst();
        }

        boolean isList() {
            return this == ELEMENTS || this == SPECIES;
        }
    }

    /** A section, whose head is what follows its keyword on that line. */
    record Section(Kind kind, Card head, List<Card> cards) {}

    private static final Pattern LIST_WORD = Pattern.compile("/[^/]*/|\\S+");

    private static final Pattern END = Pattern.compile("(?i)END(OFDATA|\\p{Punct}*+)");

    /** A keyword with nothing after it but its options. */
    private static final Pattern HEAD =
            Pattern.compile("(?i)\\s*+\\S++(\\s++(ALL|NASA9|(K?CAL|K?JOU|KELV|EVOL|MOL|MAXSP)\\S*+))*+");

    private static final Pattern FRAME = Pattern.compile("(?i)\\s*+(TRAN\\w*+(\\s++ALL)?|END\\w*+)");

    private final List<Section> sections = new ArrayList<>();
    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    private final List<Problem> remarks = new ArrayList<>();
    private final List<Card> cards;
    private boolean isOpen;
    private boolean hasStrayText;

    Sections(List<Line> lines) {
        cards = Card.of(lines);
        int first = startsWithTitle() ? 1 : 0;
        cards.subList(0, first).forEach(this::stray);
        List<Card> body = cards.subList(first, cards.size());
        Set<Kind> keywords = EnumSet.noneOf(Kind.class);
        body.forEach(card -> Kind.opened(card.firstWord()).ifPresent(keywords::add));
        boolean isBare = keywords.isEmpty();
        if (isBare && body.stream().anyMatch(Nasa7::isFirstLine)) {
            open(Kind.THERMO, body.get(0).with(""));
        } else if (Set.of(Kind.SPECIES, Kind.TRANSPORT).containsAll(keywords)
                && body.stream().anyMatch(TransportData::isEntry)) {
            // A transport file needs no keywords, and the heads of its columns may start with "Species".
            open(Kind.TRANSPORT, body.get(0).with(""));
            body.stream().filter(card -> !FRAME.matcher(card.text()).matches()).forEach(last().cards::add);
            return;
        }
        int lastFrame = body.size() - 1;
        while (lastFrame >= 0 && !endsList(body.get(lastFrame))) {
            lastFrame--;
        }
        for (int k = 0; k < body.size() && !has(Kind.SURFACE); k++) {
            take(body.get(k), k <= lastFrame);
        }
        if (isOpen && !isBare && !has(Kind.SURFACE)) {
            missingEnd();
        }
    }

    private boolean startsWithTitle() {
        return cards.size() > 1 && TextFile.isProse(cards.get(0).text()) && !Nasa7.isFirstLine(cards.get(0));
    }

    /** Whether a line would end a list of species or elements, by an END or by opening another section. */
    private static boolean endsList(Card card) {
        return endOfList(card.text()) < card.text().length()
                || Kind.opened(card.firstWord()).filter(kind -> !kind.isList()).isPresent()
                        && HEAD.matcher(card.text()).matches();
    }

    /**
     * Whether a line that starts with a keyword is a sentence, such as a note below the last section.
     *
     * @param isClosed whether this line or a later one would end a list
     */
    private boolean isSentence(Card card, Kind kind, boolean isClosed) {
        boolean isPastEnd = !isOpen && (has(Kind.REACTIONS) || !sections.isEmpty() && !isMechanism());
        if (isPastEnd && kind.isList() && !isClosed) {
            return true;
        }
        if (isOpen && last().kind.isList() || HEAD.matcher(card.text()).matches()) {
            return false;
        }
        boolean mayGoOn = (kind.isList() || kind == Kind.SURFACE)
                && (card.firstWord().equals(Card.upper(card.firstWord()))
                        || card.text().contains("/"));
        return isPastEnd && !mayGoOn || sections.isEmpty() && TextFile.isProse(card.text());
    }

    private void take(Card whole, boolean isClosed) {
        for (Card card = whole; !card.text().isBlank(); ) {
            String word = card.firstWord();
            Card rest = card.with(card.text().strip().substring(word.length()));
            Card line = card;
            Optional<Kind> opened = Kind.opened(word).filter(kind -> !isSentence(line, kind, isClosed));
            if (opened.isPresent()) {
                if (isOpen && last().kind != opened.get()) {
                    missingEnd();
                }
                open(opened.get(), rest);
                if (!opened.get().isList()) {
                    return;
                }
                card = new Card(rest.text(), "", rest.comment(), rest.location());
            } else if (END.matcher(word).matches()) {
                boolean goesOn = isOpen && last().kind.isList();
                isOpen = false;
                card = goesOn ? rest : rest.with("");
            } else if (isOpen) {
                int end = last().kind.isList()
                        ? endOfList(card.text())
                        : card.text().length();
                last().cards.add(card.with(card.text().substring(0, end)));
                card = card.with(card.text().substring(end));
            } else {
                stray(card);
                return;
            }
        }
    }

    private static int endOfList(String text) {
        Matcher word = LIST_WORD.matcher(text);
        while (word.find()) {
            if (END.matcher(word.group()).matches()) {
                return word.start();
            }
        }
        return text.length();
    }

    private void stray(Card card) {
        if (has(Kind.SPECIES) && ReactionReader.isWholeReaction(card)) {
            remarks.add(Problem.error(
                    card.location(), "this reaction is outside REACTIONS ... END; move it there, or put ! before it"));
        } else if (has(Kind.REACTIONS) && Auxiliary.startsWithItem(card)) {
            remarks.add(
                    Problem.error(
                            card.location(),
                            "this keyword or efficiency is outside REACTIONS ... END; move it below its reaction, or put ! before it"));
        } else if (!hasStrayText) {
            hasStrayText = true;
            remarks.add(card.warning("left out the text that is in no section, first on this line"));
        }
    }

    private void open(Kind kind, Card head) {
        sections.add(new Section(kind, head, new ArrayList<>()));
        kinds.add(kind);
        isOpen = true;
        if (kind == Kind.SURFACE) {
            remarks.add(head.warning("left out the surface mechanism, from this line to the end of the file"));
        }
    }

    private void missingEnd() {
        remarks.add(last().head
                .warning("this " + last().kind + " section has no END; it is read up to the next"
                        + " section or the end of the file"));
    }

    private Section last() {
        return sections.get(sections.size() - 1);
    }

    List<Section> of(Kind kind) {
        return sections.stream().filter(section -> section.kind == kind).toList();
    }

    List<Card> cards(Kind kind) {
        return of(kind).stream().flatMap(section -> section.cards.stream()).toList();
    }

    boolean has(Kind kind) {
        return kinds.contains(kind);
    }

    /** Whether the file declares species or reactions, as opposed to being a database. */
    boolean isMechanism() {
        return has(Kind.ELEMENTS) || has(Kind.SPECIES) || has(Kind.REACTIONS);
    }

    boolean hasTransport() {
        return cards(Kind.TRANSPORT).stream().anyMatch(TransportData::isEntry);
    }

    /** The comments at the top of the file. */
    String title() {
        return cards.isEmpty() ? "" : cards.get(0).above();
    }

    /** What is amiss with the layout. */
    List<Problem> remarks() {
        return remarks;
    }
}
