package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hotgas.formula.Expr;

/** Turns guards into one formula for the sum of the bits that they raise, with no test that another makes needless. */
final class StatusFormula {
    /** A fraction below this is a trace. */
    private static final double TRACE = 1e-6;

    /** A fraction below this is none. */
    private static final double NONE = 1e-200;

    private final List<? extends Expr> fractions;
    private final BitSet majors = new BitSet();

    /** For each bit, a formula that is the bit or zero from the guards that always count. */
    private final Map<Integer, Expr> certain = new TreeMap<>();

    /** For each bit, terms whose sum is over one where the other guards raise it. */
    private final Map<Integer, List<Expr>> conditional = new TreeMap<>();

    private record Side(Node watched, int bit, boolean upper) {}

    private StatusFormula(List<? extends Expr> fractions, List<Share> shares) {
        this.fractions = fractions;
        for (int k = 0; k < shares.size(); k++) {
            majors.set(k, shares.get(k).major());
        }
    }

    /** The fractions are those of the shares, in the same graph as the watched values. */
    static Node of(List<Guard> guards, List<? extends Expr> fractions, List<Share> shares) {
        // The limits of each side, from the narrowest; those of a lower side are negated.
        Map<Side, TreeMap<Double, List<Condition>>> sides = new LinkedHashMap<>();
        for (Guard guard : guards) {
            for (boolean upper : List.of(false, true)) {
                double limit = upper ? guard.high() : -guard.low();
                if (limit < Double.POSITIVE_INFINITY) {
                    sides.computeIfAbsent(new Side(guard.watched(), guard.flag().bit(), upper), key -> new TreeMap<>())
                            .computeIfAbsent(limit, key -> new ArrayList<>())
                            .add(guard.when());
                }
            }
        }
        StatusFormula status = new StatusFormula(fractions, shares);
        sides.forEach(status::add);
        return Node.of(status.sum());
    }

    /** What a fraction is multiplied by to be over one where it passes a {@linkplain Condition test}. */
    static double scale(int test) {
        return 1 / (test % 2 == 0 ? TRACE : NONE);
    }

    private void add(Side side, TreeMap<Double, List<Condition>> limits) {
        Expr zero = Expr.of(0);
        BitSet singles = new BitSet();
        Set<BitSet> groups = new HashSet<>();
        for (Map.Entry<Double, List<Condition>> entry : limits.entrySet()) {
            Guard guard = new Guard(
                    side.watched,
                    side.upper ? Double.NEGATIVE_INFINITY : -entry.getKey(),
                    side.upper ? entry.getKey() : Double.POSITIVE_INFINITY,
                    side::bit,
                    Condition.ALWAYS);
            List<Expr> terms = new ArrayList<>();
            for (Condition when : entry.getValue()) {
                when.singles().stream()
                        .filter(test -> !singles.get(test) && !singles.get(test | 1))
                        .forEach(test -> terms.add(scaled(test)));
                singles.or(when.singles());
            }
            if (entry.getValue().contains(Condition.ALWAYS) || new Condition(false, singles, Set.of()).covers(majors)) {
                certain.put(side.bit, guard.ifWithin(certain.getOrDefault(side.bit, zero), Expr.of(side.bit)));
                return;
            }
            entry.getValue().stream()
                    .flatMap(when -> when.groups().stream())
                    .filter(group -> !group.intersects(singles) && groups.add(group))
                    .forEach(group -> terms.add(group.stream()
                            .mapToObj(this::scaled)
                            .reduce(Expr::min)
                            .orElseThrow()));
            if (!terms.isEmpty()) {
                conditional
                        .computeIfAbsent(side.bit, key -> new ArrayList<>())
                        .add(guard.ifWithin(zero, Expr.sum(terms)));
            }
        }
    }

    private Expr scaled(int test) {
        return fractions.get(test / 2).times(scale(test));
    }

    private Expr sum() {
        conditional.forEach((bit, terms) -> certain.put(
                bit, Expr.of(1).ifBelow(Expr.sum(terms), Expr.of(bit), certain.getOrDefault(bit, Expr.of(0)))));
        return Expr.sum(new ArrayList<>(certain.values()));
    }
}
