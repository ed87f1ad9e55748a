package org.hotgas.formats.internal.cantera;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;

/** A value of a YAML file. The library's nodes keep so much more that a large mechanism would not fit in memory. */
final class Node {
    /** What a value is. */
    enum Kind {
        SCALAR,
        LIST,
        MAP
    }

    private final Kind kind;
    private final String text;
    private final List<Node> children;
    private final int line;
    private @Nullable StringBuilder comments;
    private @Nullable Problem fault;

    Node(Kind kind, String text, List<Node> children, int line) {
        this.kind = kind;
        this.text = text;
        this.children = List.copyOf(children);
        this.line = line;
    }

    Kind kind() {
        return kind;
    }

    /** That of a scalar, and else empty. */
    String text() {
        return text;
    }

    /** A list's entries, or a map's keys and values in turn. */
    List<Node> children() {
        return children;
    }

    /** From 1. */
    int line() {
        return line;
    }

    /** The place among the children of a map's first key that passes the test; -1 if there is none. */
    int indexOfKey(Predicate<String> test) {
        for (int k = 0; kind == Kind.MAP && k < children.size(); k += 2) {
            if (test.test(children.get(k).text)) {
                return k;
            }
        }
        return -1;
    }

    /** A fault of syntax that counts only if this value is read. */
    void setFault(Problem found) {
        fault = found;
    }

    void requireSound() {
        Problem found = fault;
        if (found != null) {
            throw new HotGasException(List.of(found));
        }
    }

    void addComment(String comment) {
        StringBuilder before = comments;
        comments = before == null
                ? new StringBuilder(comment)
                : before.append('\n').append(comment);
    }

    String comments() {
        StringBuilder all = comments;
        return all == null ? "" : all.toString();
    }
}
