package org.hotgas.formula.program;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.hotgas.formula.graph.Kind;
import org.hotgas.formula.graph.Node;

/** Hands out working columns, and takes each back after its last use, so that a block stays in the cache. */
final class Columns {
    private final Map<Node, Integer> held = new HashMap<>();
    private final Map<Double, Integer> constants = new HashMap<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private int count;

    /** A column that holds nothing: the one most recently freed. */
    int take() {
        return free.isEmpty() ? count++ : free.pop();
    }

    void giveBack(int column) {
        free.push(column);
    }

    int assign(Node node) {
        int column = take();
        held.put(node, column);
        return column;
    }

    boolean holds(Node node) {
        return node.kind() == Kind.CONSTANT || held.containsKey(node);
    }

    int of(Node node) {
        if (!holds(node)) {
            throw new IllegalStateException("a " + node.kind() + " is read where it has no value");
        }
        return node.kind() == Kind.CONSTANT ? constant(node.number(0)) : held.getOrDefault(node, 0);
    }

    int constant(double value) {
        return constants.computeIfAbsent(value, key -> count++);
    }

    void release(Node node) {
        if (held.containsKey(node)) {
            giveBack(of(node));
            held.remove(node);
        }
    }

    /** Passes the column of one node to another. */
    void move(Node from, Node to) {
        held.put(to, of(from));
        held.remove(from);
    }

    int count() {
        return count;
    }

    Map<Integer, Double> constants() {
        Map<Integer, Double> byColumn = new TreeMap<>();
        constants.forEach((value, column) -> byColumn.put(column, value));
        return Collections.unmodifiableMap(byColumn);
    }
}
