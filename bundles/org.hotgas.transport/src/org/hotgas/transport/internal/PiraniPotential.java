package org.hotgas.transport.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.formula.Expr;

/**
 * Pirani's phenomenological potential, with the fits and the rules from polarisabilities of Laricchiuta et al., Chem.
 * Phys. Lett. 445, 133 (2007).
 *
 * @param withIon whether the attraction goes as r^-4, and not as r^-6
 * @param beta the hardness of the repulsion
 * @param depth of the well, in meV
 * @param distance of the well, in angstrom
 */
record PiraniPotential(boolean withIon, double beta, double depth, double distance) {
    private static final double KELVIN_PER_MEV = 1e-3 * Constants.ELEMENTARY_CHARGE / Constants.BOLTZMANN;
    private static final List<double[]> FITS = NumberRows.read("pirani.txt");

    /** He with He+ has 11.5. The fits are quadratic in beta, and run away beyond it. */
    private static final double HARDEST = 11.6;

    static PiraniPotential ofNeutrals(Polarizability first, Polarizability second) {
        double a = first.volume();
        double b = second.volume();
        double distance = 1.767 * size(a, b) / StrictMath.pow(a * b, 0.095);
        double dispersion = 15.7e3 * a * b / (Math.sqrt(a / first.electrons()) + Math.sqrt(b / second.electrons()));
        return new PiraniPotential(false, hardness(a, b), 0.72 * dispersion / StrictMath.pow(distance, 6), distance);
    }

    /** From the two polarisabilities in cubic angstrom. */
    static PiraniPotential ofIon(double ion, int charge, double neutral) {
        double z2 = (double) charge * charge;
        double rho = ion / (z2 * (1 + StrictMath.pow(2 * ion / neutral, 2.0 / 3)) * Math.sqrt(neutral));
        double distance = 1.767 * size(ion, neutral) / StrictMath.pow(ion * neutral * (1 + 1 / rho), 0.095);
        double depth = 5.2e3 * z2 * neutral * (1 + rho) / StrictMath.pow(distance, 4);
        return new PiraniPotential(true, hardness(ion, neutral), depth, distance);
    }

    private static double size(double a, double b) {
        return StrictMath.cbrt(a) + StrictMath.cbrt(b);
    }

    private static double hardness(double a, double b) {
        return Math.min(6 + 5 / size(a, b), HARDEST);
    }

    /** Q(l,s)/pi in square angstrom against T, with ls as in 22; empty where there is no fit. */
    Optional<UnaryOperator<Expr>> integral(int ls) {
        return FITS.stream()
                .filter(row -> row[0] == (withIon ? 4 : 6) && row[1] == ls)
                .findFirst()
                .map(this::formula);
    }

    private UnaryOperator<Expr> formula(double[] c) {
        double sigma = distance
                * (withIon ? 0.7564 * StrictMath.pow(beta, 0.064605) : 0.8002 * StrictMath.pow(beta, 0.049256));
        double[] a = IntStream.range(0, 7)
                .mapToDouble(k -> c[2 + 3 * k] + beta * (c[3 + 3 * k] + beta * c[4 + 3 * k]))
                .toArray();
        return t -> CollisionFitForm.twoSteps(t.log().minus(StrictMath.log(depth * KELVIN_PER_MEV)), a)
                .exp()
                .times(sigma * sigma);
    }
}
