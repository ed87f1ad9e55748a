package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.VACUUM_PERMITTIVITY;

import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Species;

/**
 * The constants of a species' Lennard-Jones 12-6 potential, which a dipole makes Stockmayer's.
 *
 * @param sigma m
 * @param epsilon the depth of the well over k, K
 * @param dipole C m
 * @param polarizability as a volume, m3
 * @param rotationalRelaxation the number of collisions that relax rotation at 298 K
 */
record Potential(double sigma, double epsilon, double dipole, double polarizability, double rotationalRelaxation) {
    static final String KIND = "potential";

    static boolean isGiven(Species species) {
        return species.sets().chosen(KIND).isPresent();
    }

    /** The set in use, of a species that has one. */
    static CoefficientSet set(Species species) {
        return species.sets().chosen(KIND).orElseThrow();
    }

    static Potential of(Species species) {
        return PotentialReader.read(set(species), species);
    }

    boolean isPolar() {
        return dipole > 0;
    }

    /** delta* = mu^2/(2 epsilon sigma^3), in Gaussian units. */
    double reducedDipole() {
        return dipole * dipole / (8 * Math.PI * VACUUM_PERMITTIVITY * BOLTZMANN * epsilon * sigma * sigma * sigma);
    }

    /**
     * The potential between this species and another, by the combining rules. A dipole induces one in a molecule that
     * has none, which strengthens the attraction by xi: Hirschfelder, Curtiss and Bird's correction, as in CHEMKIN.
     */
    Potential with(Potential other) {
        double xi = isPolar() == other.isPolar() ? 1 : isPolar() ? induction(this, other) : induction(other, this);
        return new Potential(
                (sigma + other.sigma) / 2 * StrictMath.pow(xi, -1.0 / 6),
                Math.sqrt(epsilon * other.epsilon) * xi * xi,
                Math.sqrt(dipole * other.dipole),
                0,
                0);
    }

    /** xi = 1 + alpha*_n delta*_p sqrt(epsilon_p/epsilon_n)/2, with alpha* = alpha/sigma^3. */
    private static double induction(Potential p, Potential n) {
        double alpha = n.polarizability / (n.sigma * n.sigma * n.sigma);
        return 1 + alpha * p.reducedDipole() * Math.sqrt(p.epsilon / n.epsilon) / 2;
    }
}
