package org.hotgas.editor.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;

/**
 * One version of a case file, laid over what it includes. Values are text as typed, so the case may have problems.
 * Immutable. A change touches only the characters that it must, and one to an included element writes an override.
 *
 * <p>Methods are quick enough for the UI thread unless they say otherwise. One that cannot make its change throws a
 * {@link HotGasException} worded for the user.
 */
public interface CaseText {
    /** The file's text. */
    String text();

    /** The elements of a tag inside another, included ones too, in order. */
    List<Place> children(Place parent, String tag);

    /** An element with its overrides applied; empty if there is none. The root's comes without children. */
    Optional<Entry> entry(Place place);

    /** Whether this file writes the element, and does not just include it. */
    boolean isOwn(Place place);

    /** Whether this file writes an attribute of the element. */
    default boolean isOwn(Place place, String attribute) {
        return isOwn(place);
    }

    /** The name of the set of a kind that a species, pair or reaction uses; empty for none. */
    Optional<String> chosen(Place holder, String kind);

    /** Changes an attribute that is no key; an empty value removes it. */
    CaseText withAttribute(Place place, String name, String value);

    /** Changes an element's text, such as a row's numbers or a note. */
    CaseText withContent(Place place, String content);

    /** Adds an element after the others of its tag. A set that is added is chosen. */
    CaseText withChild(Place parent, Entry child);

    /** Replaces a set's rows. Those that stay the same keep their lines. */
    CaseText withRows(Place set, List<Entry> rows);

    /** Uses the set of this name, or {@code none}. */
    CaseText choosing(Place holder, String kind, String name);

    /** Adds a copy of a species, pair, reaction or set under another key. */
    CaseText duplicating(Place place, String key);

    /** Changes a key, and all that refers to it. */
    CaseText renaming(Place place, String key);

    /** What cannot stay without an element, or changes with its removal. */
    List<Place> dependents(Place place);

    /** Removes an element, and what cannot stay without it. */
    CaseText without(Place place);

    /** Takes in the species, pairs, reactions and sources of another case, with their standard state. Slow. */
    CaseText merging(Case other);

    /**
     * A small case of some species, pairs or reactions, with the species that they need, those species' pairs and this
     * case's models. Not for the UI thread, but its time does not grow with the rest of the file.
     */
    Case excerpt(List<Place> holders);

    /** The whole case. Slow. */
    Case resolve();

    /** Whether its includes read a file, at any depth and by any path. Slow. */
    boolean includes(Path other);
}
