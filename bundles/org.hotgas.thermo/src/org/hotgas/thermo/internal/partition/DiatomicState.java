package org.hotgas.thermo.internal.partition;

import java.util.Arrays;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;

/**
 * One electronic state of a diatomic molecule, with its constants referred to v = 0. Energies are in K.
 *
 * @param energy of v = 0, j = 0 above the molecule's ground level
 * @param cutoff d0, which ends the sums; infinite if nothing does
 * @param highestV where the alternate method stops at the latest
 * @param place the row that gave it
 */
record DiatomicState(
        double g,
        double energy,
        double b0,
        double alpha,
        double stretching,
        double omega0,
        double anharmonicity,
        double cutoff,
        double highestV,
        Parameters place) {
    /** The heaviest real molecules have some 1e5 levels below the cutoff. */
    private static final double MOST_LEVELS = 2e6;

    private static final double MOST_VIBRATIONAL_LEVELS = 1e4;

    /** From a row of g, energy, Be, alpha_e, omega_e and omega_e x_e. */
    static DiatomicState read(Row row, SpectroscopicSet data) {
        Parameters place = row.parameters();
        place.allowOnly("state", "cutoff", "highest-v");
        double[] values = row.numbers(6, 6);
        double[] kelvin = Arrays.stream(values, 1, 6)
                .map(each -> data.kelvin(each, place))
                .toArray();
        double be = kelvin[1];
        double alpha = kelvin[2];
        double omega = kelvin[3];
        double anharmonicity = kelvin[4];
        double b0 = be - alpha / 2;
        double omega0 = omega - anharmonicity;
        if (!(be > 0 && b0 > 0)) {
            throw place.error("Be and B0 = Be - alpha_e/2 must be above zero; check the order of this row's numbers");
        }
        if (!(omega > be && omega0 > 0)) {
            throw place.error("omega_e must be above Be and omega_e_xe; check the order of this row's numbers");
        }
        // Allison's eq. 28: the top of the vibrational ladder.
        double cutoff = anharmonicity > 0 ? omega0 * omega0 / (4 * anharmonicity) : Double.POSITIVE_INFINITY;
        if (place.has("cutoff")) {
            cutoff = data.kelvin(place.number("cutoff"), place);
            if (cutoff <= 0) {
                throw place.error("cutoff must be above zero; it counts from this state's lowest level");
            }
        }
        double highestV = place.has("highest-v") ? place.number("highest-v") : Double.POSITIVE_INFINITY;
        if (highestV < 0 || highestV != Math.rint(highestV)) {
            throw place.error("highest-v must be a whole number, 0 or more");
        }
        double stretching = 4 * be * be * be / (omega * omega);
        return new DiatomicState(
                values[0], kelvin[0], b0, alpha, stretching, omega0, anharmonicity, cutoff, highestV, place);
    }

    /** How many v have omega0 v below the cutoff. */
    int vibrationalLevels() {
        if (Double.isInfinite(cutoff)) {
            throw place.error("nothing ends the sums of this state, as omega_e_xe is not above zero; add"
                    + " cutoff=\"...\", its dissociation energy");
        }
        double count = Math.ceil(cutoff / omega0);
        if (count > MOST_VIBRATIONAL_LEVELS || count * Math.sqrt(cutoff / b0) > MOST_LEVELS) {
            throw place.error("this state has too many levels to sum; check its constants, or give a lower cutoff");
        }
        return (int) count;
    }

    /** Bv. */
    double rotationalConstant(int v) {
        return b0 - alpha * v;
    }

    /** The energy of a level above the molecule's ground level, where jj = j (j + 1). */
    double level(int v, double jj) {
        double level = energy + (omega0 - anharmonicity * v) * v + (rotationalConstant(v) - stretching * jj) * jj;
        if (level < 0) {
            throw place.error("a level of v = " + v + " falls below the ground level, since the series for the energy"
                    + " has turned over; give a lower cutoff");
        }
        return level;
    }
}
