package org.hotgas.thermo.internal.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Provenance;

/** Covers all temperatures with pieces that follow a partition function, halving a range where one piece cannot. */
final class PartitionFit {
    /** K; no valid range may start below it. */
    static final double COLDEST = 1;
    /** K; no valid range may end above it. */
    static final double HOTTEST = 1e6;

    /** K. Species with the same joins share the powers of u, and a search for T sums their pieces once. */
    private static final List<Double> USUAL_JOINS = List.of(10.0, 50.0, 200.0, 1e3, 6e3, 2e4, 4.5e4, 1e5);

    private static final int MOST_HALVINGS = 6;

    private final PartitionFunction q;
    private final CoefficientSet set;
    private final List<Double> joins = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    /** Fits it over the set's valid range at least, with constant cp beyond the fit. */
    PartitionFit(PartitionFunction q, CoefficientSet set) {
        this.q = q;
        this.set = set;
        List<Double> ends = firstJoins(set);
        double coldest = ends.get(0);
        double hottest = ends.get(ends.size() - 1);
        pieces.add(Piece.beyond(coldest, q.at(coldest)));
        joins.add(coldest);
        for (int r = 1; r < ends.size(); r++) {
            cover(ends.get(r - 1), ends.get(r), 0);
        }
        pieces.add(Piece.beyond(hottest, q.at(hottest)));
    }

    double[] joins() {
        return joins.stream().mapToDouble(Double::doubleValue).toArray();
    }

    List<Piece> pieces() {
        return List.copyOf(pieces);
    }

    private static List<Double> firstJoins(CoefficientSet set) {
        Provenance valid = set.provenance();
        if (valid.validFrom() < COLDEST || valid.validTo() > HOTTEST) {
            throw set.parameters()
                    .error("a partition function is followed from 1 K to 1e6 K at most; bring from and to within that");
        }
        List<Double> ends = new ArrayList<>(USUAL_JOINS);
        if (valid.validFrom() < ends.get(0)) {
            ends.add(0, COLDEST);
        }
        if (valid.validTo() > ends.get(ends.size() - 1)) {
            ends.add(HOTTEST);
        }
        return ends;
    }

    private void cover(double from, double to, int halvings) {
        Optional<Piece> piece = RangeFit.of(q, from, to);
        if (piece.isPresent()) {
            pieces.add(piece.get());
            joins.add(to);
        } else if (halvings < MOST_HALVINGS) {
            double middle = Math.sqrt(from * to);
            cover(from, middle, halvings + 1);
            cover(middle, to, halvings + 1);
        } else {
            throw set.parameters()
                    .error("no polynomial follows this partition function near " + Math.round(from)
                            + " K; check the sizes of its constants, and their unit");
        }
    }
}
