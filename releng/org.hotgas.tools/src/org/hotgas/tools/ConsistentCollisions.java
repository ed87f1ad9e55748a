package org.hotgas.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Mends and extends fits of ln Q as polynomials in ln T, highest power first. */
final class ConsistentCollisions {
    private ConsistentCollisions() {}

    /** Shifts each range to meet the one below, and drops leading zeros, which would only cost time. */
    static List<Piece> joined(List<Piece> printed) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece range : printed) {
            double[] c = range.numbers().clone();
            while (c.length > 1 && c[0] == 0) {
                c = Arrays.copyOfRange(c, 1, c.length);
            }
            if (!pieces.isEmpty()) {
                c[c.length - 1] += at(pieces.get(pieces.size() - 1), range.from()) - at(range, range.from());
            }
            pieces.add(new Piece(range.from(), range.to(), c));
        }
        return pieces;
    }

    /** Holds Q constant beyond both ends. */
    static List<Piece> held(List<Piece> fits, double lowest) {
        Piece first = fits.get(0);
        Piece last = fits.get(fits.size() - 1);
        if (fits.size() == 1 && first.numbers().length == 1) {
            return fits;
        }
        List<Piece> pieces = new ArrayList<>(fits);
        pieces.add(0, new Piece(lowest, first.from(), at(first, first.from())));
        pieces.add(new Piece(last.to(), Piece.FAR, at(last, last.to())));
        return pieces;
    }

    /** Goes on below the first range, from T0 down, with a u + b u^2 added, u = ln(T0/T). */
    static List<Piece> extended(List<Piece> fits, double lowest, double a, double b) {
        Piece first = fits.get(0);
        double lnT0 = StrictMath.log(first.from());
        int count = first.numbers().length;
        double[] c = new double[Math.max(3, count)];
        System.arraycopy(first.numbers(), 0, c, c.length - count, count);
        c[c.length - 3] += b;
        c[c.length - 2] -= a + 2 * b * lnT0;
        c[c.length - 1] += (a + b * lnT0) * lnT0;
        List<Piece> pieces = new ArrayList<>(fits);
        pieces.add(0, new Piece(lowest, first.from(), c));
        return pieces;
    }

    private static double at(Piece piece, double temperature) {
        double lnT = StrictMath.log(temperature);
        double sum = 0;
        for (double coefficient : piece.numbers()) {
            sum = sum * lnT + coefficient;
        }
        return sum;
    }
}
