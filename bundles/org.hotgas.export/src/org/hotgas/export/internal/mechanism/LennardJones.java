package org.hotgas.export.internal.mechanism;

import org.hotgas.api.Constants;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.text.Units;

/** A potential in the units of CHEMKIN and Cantera: K, angstrom and debye. The shape is 0, 1 or 2 (nonlinear). */
record LennardJones(int shape, double epsilon, double sigma, double dipole, double polarizability, double relaxation) {
    /** The T/epsilon between which the programs' tables and Neufeld's fits both hold. */
    static final double COLDEST = 0.3;

    static final double HOTTEST = 100;

    static LennardJones of(int shape, CoefficientSet set) {
        Parameters p = set.parameters();
        return new LennardJones(
                shape,
                p.quantity("epsilon", "K"),
                read(p, "sigma", "m", "angstrom"),
                read(p, "dipole", "C m", "debye"),
                read(p, "polarizability", "m3", "angstrom3"),
                p.has("rotational-relaxation") ? p.number("rotational-relaxation") : 0);
    }

    private static double read(Parameters p, String name, String si, String unit) {
        return p.has(name) ? p.quantity(name, si) / Units.factor(unit, si) : 0;
    }

    /** In Pa s, of a particle of this mass in kg, with no dipole. */
    double viscosity(double mass, double t) {
        return 5.0
                / 16
                * Math.sqrt(mass * Constants.BOLTZMANN * t / Math.PI)
                / (1e-20 * sigma * sigma * omega22(t / epsilon));
    }

    /** The conductivity over k mu/m, by Warnatz's rule, as both programs have it. */
    double eucken(double cpOverR, double t) {
        double diffusion = 1.2 * omega22(t / epsilon) / omega11(t / epsilon);
        double rotation = shape == 2 ? 1.5 : shape;
        double collisions = relaxation * parker(298 / epsilon) / parker(t / epsilon);
        return 3.75
                + diffusion * (cpOverR - 2.5)
                - 2
                        / Math.PI
                        * rotation
                        * (2.5 - diffusion)
                        * (2.5 - diffusion)
                        / (collisions + 2 / Math.PI * (5 * rotation / 3 + diffusion));
    }

    private static double parker(double t) {
        return 1 + Math.PI * Math.sqrt(Math.PI / t) * (0.5 + 1 / t) + (Math.PI * Math.PI / 4 + 2) / t;
    }

    /** Neufeld, Janzen and Aziz, J. Chem. Phys. 57, 1100 (1972), as is the next. */
    private static double omega11(double t) {
        return 1.06036 / StrictMath.pow(t, 0.1561)
                + 0.193 * StrictMath.exp(-0.47635 * t)
                + 1.03587 * StrictMath.exp(-1.52996 * t)
                + 1.76474 * StrictMath.exp(-3.89411 * t);
    }

    /** Beyond its table, Cantera follows the parabola in ln T* through Monchick and Mason's values at 40, 50 and 75. */
    private static double omega22(double t) {
        if (t > HOTTEST) {
            return 0.61397 + StrictMath.log(t / 75) * (0.0068 * StrictMath.log(t / 50) - 0.0913);
        }
        return 1.16145 / StrictMath.pow(t, 0.14874)
                + 0.52487 * StrictMath.exp(-0.7732 * t)
                + 2.16178 * StrictMath.exp(-2.43787 * t);
    }
}
