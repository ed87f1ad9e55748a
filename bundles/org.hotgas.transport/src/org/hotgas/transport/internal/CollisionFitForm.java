package org.hotgas.transport.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The collision integrals of Bruno et al., Phys. Plasmas 17, 112315 (2010), of Pirani's potential and of the
 * polarisation potential. Each row gives a cross section in square angstrom, less its pi. Several rows add in
 * quadrature, which is Murphy's rule for elastic scattering with charge exchange. Beyond the set's valid range, its
 * {@link Continuation} takes over.
 */
@Component(property = "hotgas.id=collision-fit")
public final class CollisionFitForm implements CurveForm {
    private static final double SQUARE_ANGSTROM = 1e-20;
    private static final double CUBIC_ANGSTROM = 1e-30;
    /** The reduced cross sections of the attractive potential in r^-4, for l from 1 to 3. */
    private static final double[] LANGEVIN = {1.1046, 1.1538, 1.2754};

    @Override
    public String id() {
        return "collision-fit";
    }

    @Override
    public String description() {
        return "collision integrals by Bruno's fits, or of Pirani's or Langevin's potential";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        set.parameters().allowOnly("factor", "of");
        String integral = set.parameters().has("of") ? set.parameters().text("of") : set.kind();
        if (!unit.equals("m2")
                || !integral.matches("omega[1-4][1-7]")
                || set.rows().isEmpty()) {
            throw set.parameters()
                    .error(
                            "a collision-fit is for an integral such as omega11, and needs a row such as <row fit=\"langevin\">1.74</row>");
        }
        double size = factor(set) * Math.PI * SQUARE_ANGSTROM;
        int ls = Integer.parseInt(integral.substring("omega".length()));
        List<UnaryOperator<Expr>> terms =
                set.rows().stream().map(row -> term(row, ls, species)).toList();
        UnaryOperator<Expr> formula = continued(set, terms);
        return (t, cell) -> formula.apply(t).times(size);
    }

    private static UnaryOperator<Expr> continued(CoefficientSet set, List<UnaryOperator<Expr>> terms) {
        if (terms.size() > 1) {
            return Continuation.of(
                    t -> Expr.sum(terms.stream()
                                    .map(term -> term.apply(t).pow(2))
                                    .toList())
                            .sqrt(),
                    set.provenance());
        }
        UnaryOperator<Expr> term = terms.get(0);
        return switch (set.rows().get(0).parameters().text("fit")) {
            // It is a power law itself.
            case "langevin" -> term;
            case "pirani" -> Continuation.ofLogarithm(t -> term.apply(t).log(), set.provenance());
            default -> Continuation.of(term, set.provenance());
        };
    }

    /** A set's {@code factor}, which is 1 if it has none. */
    static double factor(CoefficientSet set) {
        double factor = set.parameters().has("factor") ? set.parameters().number("factor") : 1;
        if (!(factor > 0)) {
            throw set.parameters().error("the factor must be above zero");
        }
        return factor;
    }

    private static UnaryOperator<Expr> term(Row row, int ls, List<Species> species) {
        row.parameters().allowOnly("fit");
        String fit = row.parameters().text("fit");
        row.parameters().oneOf("fit", "bruno-11", "bruno-17", "bruno-19", "pirani", "langevin");
        switch (fit) {
            case "bruno-11":
                double[] a = row.numbers(7, 7);
                return t -> twoSteps(t.log(), a);
            case "bruno-17":
                double[] d = row.numbers(3, 3);
                return t -> t.log().polynomial(d);
            case "bruno-19":
                double[] g = row.numbers(8, 8);
                return t -> step(t.log(), g[0], g[1])
                        .times(t.log().pow(g[4]))
                        .times(g[2])
                        .plus(t.log()
                                .minus(g[6])
                                .over(g[7])
                                .pow(2)
                                .negate()
                                .exp()
                                .times(g[5]))
                        .plus(g[3]);
            case "pirani":
                return pirani(row, ls, charge(row, species) != 0);
            default:
                return langevin(row, ls / 10, ls % 10, charge(row, species));
        }
    }

    /** That of the ion, of a pair that has one at most. */
    private static int charge(Row row, List<Species> species) {
        if (species.stream().anyMatch(Species::isElectron) || species.stream().allMatch(each -> each.charge() != 0)) {
            throw row.parameters()
                    .error("this potential is for a neutral species with another, or with an ion; choose another fit");
        }
        return Math.abs(species.stream().mapToInt(Species::charge).sum());
    }

    private static UnaryOperator<Expr> pirani(Row row, int ls, boolean withIon) {
        double[] given = positive(row, 3);
        return new PiraniPotential(withIon, given[0], given[1], given[2])
                .integral(ls)
                .orElseThrow(() -> row.parameters()
                        .error("Pirani's potential has no fit of omega" + ls + " for this pair; leave the set out"));
    }

    private static UnaryOperator<Expr> langevin(Row row, int l, int s, int charge) {
        double alpha = positive(row, 1)[0];
        if (charge == 0 || l > LANGEVIN.length) {
            throw row.parameters()
                    .error(
                            "Langevin's integrals are for an ion and a neutral species, up to l = 3; choose another fit");
        }
        return langevin(alpha, l, s, charge);
    }

    /** A_l Gamma(s + 3/2)/(s + 1)! sqrt(Z^2 e^2 alpha/(2 pi eps0 k T)) in square angstrom, for alpha in cubic ones. */
    static UnaryOperator<Expr> langevin(double polarizability, int l, int s, int charge) {
        double alpha = polarizability * CUBIC_ANGSTROM;
        double moment = Math.sqrt(Math.PI) / 2;
        for (int k = 1; k <= s; k++) {
            moment *= (k + 0.5) / (k + 1);
        }
        double size = LANGEVIN[l - 1]
                * moment
                * charge
                * Constants.ELEMENTARY_CHARGE
                * Math.sqrt(alpha / (2 * Math.PI * Constants.VACUUM_PERMITTIVITY * Constants.BOLTZMANN))
                / SQUARE_ANGSTROM;
        return t -> t.sqrt().reciprocal().times(size);
    }

    private static double[] positive(Row row, int count) {
        double[] numbers = row.numbers(count, count);
        if (Arrays.stream(numbers).anyMatch(number -> !(number > 0))) {
            throw row.parameters().error("the constants of a potential must be above zero");
        }
        return numbers;
    }

    static Expr twoSteps(Expr x, double[] a) {
        return x.polynomial(a[0], a[1])
                .times(step(x, a[2], a[3]))
                .plus(step(x, a[5], a[6]).times(a[4]));
    }

    /** exp(z)/(exp(z) + exp(-z)), with z = (x - middle)/width. */
    private static Expr step(Expr x, double middle, double width) {
        return x.minus(middle).times(-2 / width).exp().plus(1).reciprocal();
    }
}
