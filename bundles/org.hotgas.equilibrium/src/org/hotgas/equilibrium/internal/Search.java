package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import org.hotgas.api.Status;
import org.hotgas.engine.Elementary;
import org.hotgas.equilibrium.internal.ThermoTable.Entry;

/**
 * The search for one cell's equilibrium: bracketed Newton steps in ln T, around the iteration for the composition. It
 * stops whenever it needs the thermodynamics at a new temperature, so that many searches can have theirs together.
 */
final class Search {
    /** The tolerance of the balances while the temperature is still far off. */
    private static final double LOOSE = 0.1;
    /** Steps in ln T: the longest, the shortest that loose balances can be trusted for, and one that is the last. */
    private static final double LONGEST_STEP = 0.7;

    private static final double SHORT_STEP = 0.01;
    private static final double LAST_STEP = 1e-7;
    /** After a step longer than this, the last composition is no guide to the next. */
    private static final double FAR_STEP = 0.75;

    private static final double COLLAPSED = 1e-13;
    private static final double LEAST_PROGRESS = 0.8;
    private static final int MOST_STEPS = 200;
    /** K; where a search with no guess starts. */
    private static final double DEFAULT_GUESS = 7000;

    final Mixture mixture;
    /** The index of the cell in its block. */
    int cell;

    double loweringCoefficient;
    double temperature;
    /** Once finished: 0, or the bit of the {@link Status} that says why there is no result. */
    int failure;

    private final Problem problem;
    private final double[] enthalpies;
    private final double[] enthalpySlopes;
    private double pressureOrDensity;
    private double target;
    private double lowest;
    private double highest;
    private double low;
    private double high;
    private double lastStep;
    private boolean tight;
    private int steps;

    Search(Problem problem) {
        this.problem = problem;
        mixture = new Mixture(problem.all());
        mixture.pressureGiven = problem.pressureGiven();
        mixture.standardPressure = problem.standardPressure();
        enthalpies = new double[problem.all().columns];
        enthalpySlopes = new double[problem.all().columns];
    }

    /** Begins with a feed in mol/kg by the case's species, and the tableau of those that can form. */
    void begin(double[] feed, Tableau reached, double givenPressureOrDensity, double givenTarget, double guess) {
        mixture.take(feed, reached);
        pressureOrDensity = givenPressureOrDensity;
        mixture.logPressure = Elementary.log(pressureOrDensity / problem.standardPressure());
        target = givenTarget;
        lowest = problem.lowest(reached);
        highest = problem.highest(reached);
        openBracket();
        lastStep = Double.POSITIVE_INFINITY;
        steps = 0;
        failure = 0;
        tight = problem.constraint() == Constraint.TEMPERATURE;
        temperature = tight ? target : firstTemperature(guess, lowest, highest);
    }

    static double firstTemperature(double guess, double lowest, double highest) {
        return lowest < guess && guess < highest ? guess : Math.min(Math.max(DEFAULT_GUESS, lowest), highest);
    }

    /**
     * Goes on with the thermodynamics at its temperature.
     *
     * @return whether it has finished
     */
    boolean advance(ThermoTable thermo, int index, FirstGuess firstGuess, Iteration iteration, Lowering lowering) {
        boolean searching = problem.constraint() != Constraint.TEMPERATURE;
        thermo.read(Entry.GIBBS, index, mixture.tableau, mixture.gibbs);
        if (searching) {
            thermo.read(Entry.GIBBS_SLOPE, index, mixture.tableau, mixture.gibbsSlopes);
            thermo.read(Entry.ENTHALPY, index, mixture.tableau, enthalpies);
            thermo.read(Entry.ENTHALPY_SLOPE, index, mixture.tableau, enthalpySlopes);
        }
        if (!problem.pressureGiven()) {
            mixture.v = -mixture.logPressure - Elementary.log(GAS_CONSTANT * temperature);
        }
        if (Math.abs(lastStep) > FAR_STEP) {
            firstGuess.start(mixture);
        } else {
            mixture.applyMassAction();
        }
        double tolerance = tight ? Iteration.TIGHT : LOOSE;
        if (!lowering.converge(mixture, iteration, tolerance, searching, loweringCoefficient, temperature)
                || ++steps > MOST_STEPS) {
            failure = Status.NOT_CONVERGED.bit();
            return true;
        }
        return !searching || step(newtonStep());
    }

    /** The Newton step in ln T; for data in which the target does not rise with T, a long one the right way. */
    private double newtonStep() {
        Constraint constraint = problem.constraint();
        double value = 0;
        double slope = 0;
        for (int j = 0; j < mixture.tableau.columns; j++) {
            // Per mole, over R or RT: the species' part of the target, and its slope by ln T with its amount held.
            double part = enthalpies[j];
            double partSlope = enthalpySlopes[j];
            if (constraint == Constraint.ENERGY) {
                part -= 1;
                partSlope -= 1;
            } else if (constraint == Constraint.ENTROPY) {
                part -= mixture.gibbs[j] + mixture.logs[j] - mixture.v;
                partSlope -= enthalpies[j] + mixture.gibbsSlopes[j] + mixture.slopes[j] - mixture.vSlope;
            } else if (constraint == Constraint.PRESSURE) {
                part = pressureOrDensity;
                partSlope = pressureOrDensity;
            }
            double amount = Elementary.exp(mixture.logs[j]);
            value += amount * part;
            slope += amount * (partSlope + part * mixture.slopes[j]);
        }
        double lack = target / (GAS_CONSTANT * (constraint == Constraint.ENTROPY ? 1 : temperature)) - value;
        return slope > 0 ? lack / slope : Math.copySign(LONGEST_STEP, lack);
    }

    private boolean step(double newton) {
        double length = Math.abs(newton);
        if (tight && length < LAST_STEP) {
            move(temperature * (1 + newton));
            return true;
        }
        boolean atEnd = temperature == (newton > 0 ? highest : lowest);
        if (atEnd && tight) {
            failure = Status.NO_SOLUTION.bit();
            return true;
        }
        low = newton > 0 ? temperature : low;
        high = newton > 0 ? high : temperature;
        boolean collapsed = high < low * (1 + COLLAPSED);
        if (collapsed && tight) {
            // The target lies inside a jump of the data, whose temperature is then the answer.
            return true;
        }
        if (!tight && (collapsed || atEnd || length < SHORT_STEP)) {
            // Loose balances may have put an end of the bracket on the wrong side.
            tight = true;
            openBracket();
        }
        double limited = Math.min(length, LONGEST_STEP);
        double next = temperature * Elementary.exp(Math.copySign(limited, newton));
        boolean enclosed = low > 0 && high < Double.POSITIVE_INFINITY;
        if (enclosed && (!(low < next && next < high) || limited > LEAST_PROGRESS * Math.abs(lastStep))) {
            next = Math.sqrt(low * high);
        }
        next = Math.min(Math.max(next, lowest), highest);
        lastStep = Elementary.log(next / temperature);
        move(next);
        return false;
    }

    private void openBracket() {
        low = 0;
        high = Double.POSITIVE_INFINITY;
    }

    /** Changes the temperature, and carries the amounts along as if their logarithms were linear in 1/T. */
    private void move(double next) {
        mixture.carry(1 - temperature / next);
        temperature = next;
    }
}
