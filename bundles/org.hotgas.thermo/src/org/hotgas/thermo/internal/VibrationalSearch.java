package org.hotgas.thermo.internal;

import static org.hotgas.api.Property.VIBRATIONAL_ENERGY;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hotgas.api.Status;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/**
 * Tv from ev. Fits make cv_ve slightly negative in places, and a cold gas has next to none, so ev may have several
 * roots or a flat stretch. A scan of fixed temperatures, each a weighted sum of constants, brackets the first root on
 * each side of the guess, and the nearer one is taken. Two roots may hide between neighbours of the scan, so the
 * turning point of ev that comes closest to the target is scanned too, and a cubic through the root shows those
 * that hide beside it.
 */
final class VibrationalSearch {
    /** A cv_ve below this, in units of the gas constant, does not fix Tv. */
    private static final double LEAST_CV = 1e-4;

    /** Where cv_ve is below this, in units of the gas constant, a wiggle may lie between neighbours of the scan. */
    private static final double SMALL_CV = 1e-2;

    /** K; an ev that is below the least by no more than this times the gas constant is a solver's undershoot. */
    private static final double UNDERSHOOT = 50;

    /** K; energies that differ by less than this times the gas constant differ by rounding. */
    private static final double ROUNDING = 1e-8;

    /** The largest ratio of neighbours in the scan, from {@link #COLD} to the end of the data. */
    private static final double FINE = 1.25;

    private static final double COARSE = 3;

    /** Leaves room for the terms beyond a cubic. An oscillator that starts to be excited reaches 3/8. */
    private static final double NEARLY = 0.9;

    private static final double COLD = 150;

    /** Above this many kelvin a molecule's ev may fall as an atom's rises, and the sum wiggles. */
    private static final double HOT = 10_000;

    private static final double FINEST = 1.07;

    /** A point this close to a kink, or to the end of the data, shows which way ev leaves it. */
    private static final double BESIDE = 1.001;

    /** Outweighs any energy, and so turns Newton's method back into its bracket. */
    private static final double WALL = 1e30;

    /** The searches here are flagged by what they find. */
    private static final Flag SILENT = () -> 0;

    private static final Expr ZERO = Expr.of(0);
    private static final Expr ONE = Expr.of(1);

    private final Cell cell;
    private final double lowest;
    private final double highest;
    private final double startOfData;
    private final double endOfData;
    private final int firstWarm;
    private final Expr gasConstant;
    private final Expr tolerance;
    private final List<Point> scan = new ArrayList<>();

    /** A temperature, and by how much its ev exceeds the given one. */
    private record Point(Expr t, Expr excess) {}

    VibrationalSearch(Cell cell) {
        this.cell = cell;
        lowest = cell.lowestTemperature();
        highest = cell.highestTemperature();
        startOfData = cell.species().stream()
                .flatMap(i -> i.sets().chosen(SetKind.THERMO).stream())
                .mapToDouble(set -> Math.min(set.provenance().validFrom(), 2 * COLD))
                .reduce(COLD, Math::max);
        endOfData = cell.species().stream()
                .flatMap(i -> i.sets().chosen(SetKind.THERMO).stream())
                .mapToDouble(set -> set.provenance().validTo())
                .filter(t -> t > lowest)
                .reduce(highest, Math::min);
        gasConstant = new IdealMixture(cell).gasConstant();
        tolerance = gasConstant.times(ROUNDING);
        TreeSet<Double> stops = new TreeSet<>(List.of(COLD, startOfData, HOT, endOfData / BESIDE, endOfData));
        cell.species().stream()
                .flatMap(i -> cell.thermo(i).kinks().stream())
                .forEach(kink -> stops.addAll(List.of(kink / BESIDE, kink, kink * BESIDE)));
        // The fit of an atom's levels ripples where its fine structure freezes, and a coarse scan would miss the dips.
        boolean ripples = cell.species().stream()
                .flatMap(i -> i.sets().chosen(SetKind.THERMO).stream())
                .anyMatch(set -> set.form().equals("atomic-levels"));
        double coldStep = ripples ? FINE : COARSE;
        double from = lowest;
        int cold = 0;
        scan.add(point(Expr.of(from)));
        for (double stop : stops.subSet(lowest, false, endOfData, true)) {
            int steps = (int) Math.ceil(StrictMath.log(stop / from)
                    / StrictMath.log(stop <= COLD ? coldStep : stop <= HOT ? FINE : FINEST));
            for (int k = steps - 1; k >= 0; k--) {
                scan.add(point(Expr.of(stop * StrictMath.pow(from / stop, (double) k / steps))));
            }
            from = stop;
            cold = stop <= startOfData ? scan.size() - 1 : cold;
        }
        firstWarm = cold;
        // Beyond its range a fit may turn over. What it gives as it falls is no second root.
        for (double t = endOfData; t < highest; ) {
            t = Math.min(t * (t < 2 * endOfData ? FINE : COARSE), highest);
            scan.add(new Point(Expr.of(t), excess(Expr.of(t)).max(scan.get(scan.size() - 1).excess)));
        }
    }

    /** The root nearest the guess, which may be any number. */
    Expr nearest(Expr guess) {
        Point start =
                point(Expr.of(lowest).ifBelow(guess, guess, Expr.of(lowest)).min(endOfData));
        Expr side = sign(start.excess);
        Turn turn = closestTurn();

        // The first points above and below the start at which the excess has come to zero; 0 if there is none.
        Expr above = ZERO;
        Expr below = ZERO;
        for (int k = 0; k < scan.size(); k++) {
            Point falling = scan.get(scan.size() - 1 - k);
            above = ifReached(falling, side, start.t.ifBelow(falling.t, falling.t, above), above);
            Point rising = scan.get(k);
            below = ifReached(rising, side, start.t.ifBelow(rising.t, below, rising.t), below);
        }
        Expr turnAbove = ifPositive(above, above.min(turn.point.t), turn.point.t);
        above = ifReached(turn.point, side, start.t.ifBelow(turn.point.t, turnAbove, above), above);
        below = ifReached(turn.point, side, start.t.ifBelow(turn.point.t, below, below.max(turn.point.t)), below);

        Expr up = rootBetween(
                this::excess,
                side.negate(),
                start.t,
                above,
                start.t.max(above.over(FINE)),
                above,
                Status.NOT_CONVERGED);
        Expr down = rootBetween(
                this::excess, side, below, start.t, start.t.min(below.times(FINE)), below, Status.NOT_CONVERGED);
        Expr nearer = up.minus(start.t).ifBelow(start.t.minus(down), up, down);
        Expr root = ifPositive(above, ifPositive(below, nearer, up), ifPositive(below, down, start.t));

        Expr least = gasConstant.times(LEAST_CV);
        Expr startFits = start.excess.abs().ifBelow(tolerance, ONE, ZERO);
        Expr startIsFlat = slope(start.t).abs().ifBelow(least, startFits, ZERO);
        Expr found = Expr.sum(List.of(above, below, startFits));
        Point closest = leastEnergy(turn.point);
        Expr undershoots = closest.excess.ifBelow(gasConstant.times(UNDERSHOOT), ifPositive(side, ONE, ZERO), ZERO);
        Expr tv = ifPositive(found, ifPositive(startIsFlat, start.t, root), closest.t);
        Expr roots = crossings().plus(turn.hiddenRoots).plus(ifPositive(above.min(below), Expr.of(2), ZERO));
        Expr cv = new Pools(cell).cvVe(tv);
        return tv.flagOutside(
                        found.plus(undershoots),
                        Double.MIN_NORMAL,
                        Double.POSITIVE_INFINITY,
                        Status.NO_SOLUTION.because(() -> "no Tv gives this ev"))
                .flagOutside(
                        roots.plus(ifPositive(
                                found, cv.ifBelow(gasConstant.times(SMALL_CV), rootsBeside(tv), ZERO), ZERO)),
                        0,
                        1,
                        Status.TV_UNDETERMINED.because(() -> "several Tv have this ev"))
                .flagOutside(
                        ifPositive(found, cv.minus(least), ZERO),
                        0,
                        Double.POSITIVE_INFINITY,
                        Status.TV_UNDETERMINED.because(() -> "ev does not rise with Tv here"))
                .flagOutside(
                        found,
                        Double.MIN_NORMAL,
                        Double.POSITIVE_INFINITY,
                        Status.TV_UNDETERMINED.because(() -> "ev is slightly below the least that the gas can have"));
    }

    /** The point of least ev from where the data start. Colder ones gain next to nothing, and suit no solver. */
    private Point leastEnergy(Point turn) {
        List<Point> points = new ArrayList<>(scan.subList(firstWarm, scan.size()));
        points.add(new Point(turn.t, turn.t.ifBelow(Expr.of(startOfData), Expr.of(WALL), turn.excess)));
        Point least = points.remove(0);
        for (Point next : points) {
            Expr limit = least.excess.minus(tolerance);
            least = new Point(
                    next.excess.ifBelow(limit, next.t, least.t), next.excess.ifBelow(limit, next.excess, least.excess));
        }
        return least;
    }

    /**
     * 2 if the cubic that follows ev at a root comes back to it, or nearly, within a step of the scan; else 0. The
     * cubic over the distance d from the root is a + b d + c d^2.
     */
    private Expr rootsBeside(Expr root) {
        Expr a = slope(root);
        Expr b = a.derivative(root).over(2);
        Expr c = b.derivative(root).over(3);
        Expr step = root.times(FINE - 1);
        Expr d = ifPositive(
                c,
                b.over(c.times(-2)).max(step.negate()).min(step),
                step.times(sign(b)).negate());
        return b.plus(c.times(d)).times(d).ifBelow(a.times(-NEARLY), Expr.of(2), ZERO);
    }

    /** A turning point of ev, and the number of roots beside it that the scan has missed. */
    private record Turn(Point point, Expr hiddenRoots) {}

    /** Where the excess heads for zero and turns back; the first point of the scan if it nowhere does. */
    private Turn closestTurn() {
        Expr closest = Expr.of(Double.MAX_VALUE);
        Expr side = ZERO;
        Expr from = Expr.of(lowest);
        Expr to = ZERO;
        for (int k = 1; k + 1 < scan.size(); k++) {
            Expr here = scan.get(k).excess;
            Expr sign = sign(here);
            Expr size = here.times(sign);
            Expr rival = scan.get(k - 1)
                    .excess
                    .times(sign)
                    .min(scan.get(k + 1).excess.times(sign))
                    .minus(tolerance)
                    .min(closest);
            side = size.ifBelow(rival, sign, side);
            from = size.ifBelow(rival, scan.get(k - 1).t, from);
            to = size.ifBelow(rival, scan.get(k + 1).t, to);
            closest = size.ifBelow(rival, size, closest);
        }
        Point turn = point(
                rootBetween(this::slope, side, from, to, from.max(from.times(to).sqrt()), to, SILENT));
        return new Turn(turn, ifPositive(to, ifReached(turn, side, Expr.of(2), ZERO), ZERO));
    }

    private Expr crossings() {
        return Expr.sum(IntStream.range(1, scan.size())
                .mapToObj(k -> scan.get(k - 1).excess.times(scan.get(k).excess).ifBelow(ZERO, ONE, ZERO))
                .toList());
    }

    /**
     * The root of a function between two temperatures, or the end that is nearest to being one.
     *
     * @param sign 1 if the function rises there, and -1 if it falls
     * @param wanted where this is 0, the search ends at once
     */
    private Expr rootBetween(
            UnaryOperator<Expr> function, Expr sign, Expr from, Expr to, Expr guess, Expr wanted, Flag notConverged) {
        Expr idle = Expr.of(Math.sqrt(lowest * highest));
        Expr weight = ifPositive(wanted, sign, ZERO);
        Expr root = Expr.root(
                t -> function.apply(t)
                        .times(weight)
                        .plus(ifPositive(
                                wanted,
                                t.ifBelow(from, Expr.of(-WALL), to.ifBelow(t, Expr.of(WALL), ZERO)),
                                t.minus(idle))),
                ifPositive(wanted, guess, idle),
                lowest / 2,
                highest * 2,
                SILENT,
                notConverged);
        return ifPositive(wanted, root, Expr.of(lowest));
    }

    private Expr ifReached(Point point, Expr side, Expr then, Expr otherwise) {
        return point.excess.times(side).ifBelow(tolerance, then, otherwise);
    }

    private static Expr ifPositive(Expr value, Expr then, Expr otherwise) {
        return ZERO.ifBelow(value, then, otherwise);
    }

    private static Expr sign(Expr value) {
        return value.ifBelow(ZERO, Expr.of(-1), ONE);
    }

    private Point point(Expr t) {
        return new Point(t, excess(t));
    }

    private Expr excess(Expr t) {
        return new IdealMixture(cell)
                .perKilogram(i -> Pools.vibrationalOverR(cell.thermo(i).unflagged(), i, t))
                .minus(cell.get(VIBRATIONAL_ENERGY));
    }

    /** That of the energy itself, which blended fits do not make equal to cv_ve. */
    private Expr slope(Expr t) {
        return excess(t).derivative(t);
    }
}
