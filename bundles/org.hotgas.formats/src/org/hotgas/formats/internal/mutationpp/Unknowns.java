package org.hotgas.formats.internal.mutationpp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;

/**
 * Deals with elements and attributes that Mutation++ ignores in silence. Each name gets one warning, but a misspelling
 * of a known one is refused, since what was meant and what Mutation++ computes then differ.
 */
final class Unknowns {
    private final Faults faults;
    private final Set<String> reported = new HashSet<>();

    Unknowns(Faults faults) {
        this.faults = faults;
    }

    void children(Tag parent, String... known) {
        children(parent, child -> true, known);
    }

    /** Likewise for some of the children. */
    void children(Tag parent, Predicate<Tag> among, String... known) {
        List<String> names = List.of(known);
        for (Tag child : parent.children()) {
            if (among.test(child) && !names.contains(child.name())) {
                if (Names.nearest(child.name(), names).isPresent()) {
                    throw child.error(Names.unknown("element of <" + parent.name() + ">", child.name(), names));
                }
                ignore(child, parent.name());
            }
        }
    }

    void attributes(Tag tag, String... known) {
        tag.refuseSlips(known);
        tag.attributes().keySet().stream()
                .filter(name -> !List.of(known).contains(name))
                .forEach(name -> warn(tag, "ignored the unknown attribute \"" + name + "\" of <" + tag.name() + ">"));
    }

    void ignore(Tag child, String parent) {
        warn(child, "ignored the unknown element <" + child.name() + "> of <" + parent + ">, as Mutation++ does");
    }

    private void warn(Tag first, String message) {
        if (reported.add(message)) {
            faults.warn(first.location(), message);
        }
    }
}
