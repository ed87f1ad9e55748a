package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.TextFile;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.Parser;

/** Makes nodes of the library's events. Scalars stay text: NO is a species. An alias shares its node. */
final class YamlParser {
    private static final Pattern INDENT = Pattern.compile("[ \\t]*+(?=[^#])");

    /**
     * What an alias stands for.
     *
     * @param characters its size with its own aliases written out
     */
    private record Anchored(Node node, long characters) {}

    private final String file;
    private final Parser events;
    private final Comments comments;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();

    private long characters;
    private long repeated;

    private YamlParser(Document document) {
        file = document.name();
        List<String> lines = TextFile.lines(document).stream()
                .map(line -> untabbed(line.text()))
                .toList();
        events = YamlEvents.of(String.join("\n", lines) + "\n", file);
        comments = new Comments(lines);
    }

    static Item parse(Document document) {
        return new Item(new YamlParser(document).root(), "the file", document.name(), UnitSystem.DEFAULT);
    }

    /** A tab is a space, except in an indentation, where its width would be a guess. */
    private static String untabbed(String line) {
        if (line.indexOf('\t') < 0) {
            return line;
        }
        Matcher indent = INDENT.matcher(line);
        int end = indent.lookingAt() ? indent.end() : 0;
        return line.substring(0, end) + line.substring(end).replace('\t', ' ');
    }

    private Node root() {
        events.next();
        if (!(events.next() instanceof DocumentStartEvent)) {
            throw new HotGasException(new Location(file, 1), "this YAML file is empty; name another");
        }
        Node root = node(events.next(), 0);
        events.next();
        while (!events.checkEvent(Event.ID.StreamEnd)) {
            Location start = YamlEvents.at(events.next(), file);
            if (!(events.next() instanceof ScalarEvent scalar
                    && scalar.getValue().isEmpty())) {
                throw new HotGasException(start, "a second YAML document starts here; remove the --- or the rest");
            }
            events.next();
        }
        comments.share(root);
        return root;
    }

    private Node node(Event event, int depth) {
        Location at = YamlEvents.at(event, file);

        if (event instanceof AliasEvent alias) {
            return repeat(alias.getAlias(), at);
        }
        long before = characters++;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            comments.cover(
                    event.getStartMark().orElseThrow(), event.getEndMark().orElseThrow());
            characters += scalar.getValue().length();
            node = new Node(Node.Kind.SCALAR, scalar.getValue(), List.of(), at.line());
        } else {
            node = collection(event.getEventId() == Event.ID.MappingStart ? Node.Kind.MAP : Node.Kind.LIST, depth, at);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor, new Anchored(node, characters - before)));
        return node;
    }

    private Node collection(Node.Kind kind, int depth, Location at) {
        boolean isList = kind == Node.Kind.LIST;
        List<Node> children = new ArrayList<>();
        Commas commas = new Commas(file, isList);
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            commas.next(event);
            Node child = node(event, depth + 1);
            children.add(child);
            if (depth == 0 || depth == 1 && isList) {
                comments.close(child, depth == 1);
            }
        }
        Node node = new Node(kind, "", children, at.line());
        commas.fault().ifPresent(node::setFault);
        return node;
    }

    private Node repeat(Anchor anchor, Location at) {
        Anchored known = anchors.get(anchor);
        if (known == null) {
            throw new HotGasException(
                    at,
                    "no value marked &" + anchor + " ends before this alias; correct the name, or write the value out");
        }
        characters += known.characters;
        repeated += known.characters;
        Limit.YAML_ALIASES.check(repeated, at);
        return known.node;
    }
}
