package org.hotgas.formats.internal.mutationpp;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The children of one name, by the value of an attribute. The first counts, and is checked only when used. */
final class Index {
    private final Map<String, Tag> entries = new HashMap<>();
    private final String child;
    private final String attribute;

    Index(Optional<Tag> parent, String child, String attribute) {
        this.child = child;
        this.attribute = attribute;
        parent.stream()
                .flatMap(list -> list.like(child))
                .forEach(each -> entries.putIfAbsent(each.key(attribute), each));
    }

    Optional<Tag> get(String value) {
        return Optional.ofNullable(entries.get(value)).map(entry -> entry.spelt(child, attribute));
    }
}
