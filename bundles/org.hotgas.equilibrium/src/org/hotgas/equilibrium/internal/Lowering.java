package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.BOLTZMANN;

import java.util.List;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.Species;
import org.hotgas.engine.Elementary;

/**
 * Equilibrium with lowered ionisation energies. They are lowered as a {@link Screening} says, in the law
 * of mass action alone. That depends on the answer, so Newton's method on the lowering goes around the iteration for
 * the composition. It comes from below, and so finds the least ionised solution if a dense gas has several.
 */
final class Lowering {
    /** The c of the {@link Screening}, in SI units, that the model in the slot {@code lowering} gives. */
    static final Property COEFFICIENT = Property.intermediate("lowering-coefficient", Shape.MIXTURE);

    private static final int MOST_STEPS = 200;
    private static final double LAST_STEP = 1e-9;
    /** In ln of the lowering; a longer step could pass the first solution. */
    private static final double LONGEST_STEP = 0.3;

    private final int root;
    private final double[] strengths;
    private final double[] weights;
    /** Each column's part of the screening sum. */
    private final double[] shares;

    private final double[] idealGibbs;
    private final double[] idealSlopes;
    private final double[] response;

    Lowering(List<Species> species, Screening screening) {
        root = screening.root;
        strengths = species.stream().mapToDouble(screening::strength).toArray();
        weights = species.stream().mapToDouble(screening::weight).toArray();
        shares = new double[weights.length];
        idealGibbs = new double[weights.length];
        idealSlopes = new double[weights.length];
        response = new double[weights.length];
    }

    /**
     * Like {@link Iteration#converge}. The mixture's Gibbs energies are the ideal ones before and after.
     *
     * @param coefficient the c; 0 for no lowering
     */
    boolean converge(
            Mixture mixture, Iteration iteration, double tolerance, boolean withSlopes, double coefficient, double t) {
        Tableau tableau = mixture.tableau;
        if (!(coefficient > 0 && isScreened(tableau))) {
            return iteration.converge(mixture, tolerance, withSlopes);
        }
        if (!iteration.converge(mixture, Iteration.TIGHT, false)) {
            return false;
        }
        System.arraycopy(mixture.gibbs, 0, idealGibbs, 0, tableau.columns);
        System.arraycopy(mixture.gibbsSlopes, 0, idealSlopes, 0, tableau.columns);
        // With this, w = ln(the first step's lowering over kT) is offset + (ln S - v)/root, for S in mol/kg.
        double offset = Elementary.log(coefficient / t)
                + (Elementary.log(mixture.standardPressure / (BOLTZMANN * t)) + (root - 3) * Elementary.log(t)) / root;
        double w = offset + (logOfSum(mixture) - mixture.v) / root;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (!respond(mixture, iteration, Elementary.exp(w))) {
                return false;
            }
            double lack = offset + (logOfSum(mixture) - mixture.v) / root - w;
            double slope = 1 - (slopeOfSum(mixture) - mixture.vSlope) / root;
            double change = lack / Math.abs(slope);
            if (Math.abs(change) < LAST_STEP) {
                mixture.carry(change);
                for (int j = 0; j < tableau.columns; j++) {
                    mixture.gibbs[j] += change * mixture.gibbsSlopes[j];
                }
                boolean done = !withSlopes || findSlopes(mixture, iteration, slope);
                System.arraycopy(idealGibbs, 0, mixture.gibbs, 0, tableau.columns);
                System.arraycopy(idealSlopes, 0, mixture.gibbsSlopes, 0, tableau.columns);
                return done;
            }
            change = Math.copySign(Math.min(Math.abs(change), LONGEST_STEP), change);
            mixture.carry(change);
            w += change;
        }
        return false;
    }

    private boolean isScreened(Tableau tableau) {
        for (int j = 0; j < tableau.columns; j++) {
            if (strengths[tableau.species[j]] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Gives ln S, which stays finite where the amounts underflow, and sets the shares. */
    private double logOfSum(Mixture mixture) {
        Tableau tableau = mixture.tableau;
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < tableau.columns; j++) {
            largest = strengths[tableau.species[j]] > 0 ? Math.max(largest, mixture.logs[j]) : largest;
        }
        double sum = 0;
        for (int j = 0; j < tableau.columns; j++) {
            double strength = strengths[tableau.species[j]];
            shares[j] = strength > 0 ? strength * Elementary.exp(mixture.logs[j] - largest) : 0;
            sum += shares[j];
        }
        for (int j = 0; j < tableau.columns; j++) {
            shares[j] /= sum;
        }
        return largest + Elementary.log(sum);
    }

    /** The slope of ln S, by whatever the mixture's slopes are. */
    private double slopeOfSum(Mixture mixture) {
        double slope = 0;
        for (int j = 0; j < mixture.tableau.columns; j++) {
            slope += shares[j] * mixture.slopes[j];
        }
        return slope;
    }

    /** Converges at one lowering, and leaves the slopes by its logarithm in the mixture. */
    private boolean respond(Mixture mixture, Iteration iteration, double first) {
        for (int j = 0; j < mixture.tableau.columns; j++) {
            double lowering = first * weights[mixture.tableau.species[j]];
            mixture.gibbs[j] = idealGibbs[j] - lowering;
            mixture.gibbsSlopes[j] = -lowering;
        }
        mixture.heldVolumeSlope = 0;
        mixture.applyMassAction();
        boolean converged = iteration.converge(mixture, Iteration.TIGHT, true);
        mixture.heldVolumeSlope = -1;
        return converged;
    }

    /** Turns the slopes by w into those by ln T, with the lowering's own change. */
    private boolean findSlopes(Mixture mixture, Iteration iteration, double slope) {
        int n = mixture.tableau.columns;
        System.arraycopy(mixture.slopes, 0, response, 0, n);
        double volumeResponse = mixture.vSlope;
        System.arraycopy(idealSlopes, 0, mixture.gibbsSlopes, 0, n);
        boolean converged = iteration.converge(mixture, Iteration.TIGHT, true);
        double wSlope = (slopeOfSum(mixture) - mixture.vSlope - 4) / root / slope;
        for (int j = 0; j < n; j++) {
            mixture.slopes[j] += wSlope * response[j];
        }
        mixture.vSlope += wSlope * volumeResponse;
        return converged;
    }
}
