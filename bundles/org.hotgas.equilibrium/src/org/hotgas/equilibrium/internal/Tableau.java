package org.hotgas.equilibrium.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hotgas.api.cases.Species;

/**
 * The balances of elements and charge, written for a basis: a few independent species of which all others can be
 * made. With the most plentiful species as the basis, no balance of traces is a small difference of large sums.
 */
final class Tableau {
    /** Entries are ratios of small counts of atoms, so one this small is the rounding of a zero. */
    private static final double ROUNDING = 1e-9;

    /** {@code nu[k][j]} is the moles of the basis species k in a mole of the species of column j. */
    final double[][] nu;
    /** The column of each basis species. */
    final int[] basis;
    /** The case's index of each column's species. */
    final int[] species;

    int rows;
    int columns;

    /** A copy, which also has room for any part of the original. */
    Tableau(Tableau original) {
        this(original.rows, original.columns);
        copy(original);
    }

    private Tableau(int rows, int columns) {
        nu = new double[rows][columns];
        basis = new int[rows];
        species = IntStream.range(0, columns).toArray();
        this.rows = rows;
        this.columns = columns;
    }

    /** The tableau of all species. Balances that follow from others are left out. */
    static Tableau of(List<Species> all) {
        List<ToDoubleFunction<Species>> conserved = new ArrayList<>();
        all.stream()
                .flatMap(each -> each.elements().keySet().stream())
                .distinct()
                .forEach(element -> conserved.add(each -> each.elements().getOrDefault(element, 0.0)));
        conserved.add(Species::charge);
        Tableau tableau = new Tableau(conserved.size(), all.size());
        Arrays.setAll(
                tableau.nu, k -> all.stream().mapToDouble(conserved.get(k)).toArray());
        for (int k = tableau.rows - 1; k >= 0; k--) {
            double[] row = tableau.nu[k];
            int column = IntStream.range(0, row.length)
                    .filter(j -> row[j] != 0)
                    .findFirst()
                    .orElse(-1);
            if (column >= 0) {
                tableau.pivot(k, column);
            } else {
                tableau.dropRow(k);
            }
        }
        return new Tableau(tableau);
    }

    void copy(Tableau other) {
        rows = other.rows;
        columns = other.columns;
        for (int k = 0; k < rows; k++) {
            System.arraycopy(other.nu[k], 0, nu[k], 0, columns);
        }
        System.arraycopy(other.basis, 0, basis, 0, rows);
        System.arraycopy(other.species, 0, species, 0, columns);
    }

    /** Makes the species of a column the basis species of a row. */
    void pivot(int row, int column) {
        double[] pivotRow = nu[row];
        double pivot = pivotRow[column];
        for (int j = 0; j < columns; j++) {
            pivotRow[j] /= pivot;
        }
        for (int k = 0; k < rows; k++) {
            double[] other = nu[k];
            double factor = other[column];
            if (k != row && factor != 0) {
                for (int j = 0; j < columns; j++) {
                    double value = other[j] - factor * pivotRow[j];
                    other[j] = Math.abs(value) < ROUNDING ? 0 : value;
                }
            }
        }
        basis[row] = column;
    }

    /**
     * Brings each species into the basis that is larger, by a margin, than one that it is made of.
     *
     * @return whether the basis changed
     */
    boolean preferLargest(double[] size, double margin) {
        boolean changed = false;
        for (int j = 0; j < columns; j++) {
            int smallest = -1;
            double least = size[j] - margin;
            for (int k = 0; k < rows; k++) {
                if (size[basis[k]] < least && nu[k][j] != 0) {
                    smallest = k;
                    least = size[basis[k]];
                }
            }
            if (smallest >= 0) {
                pivot(smallest, j);
                changed = true;
            }
        }
        return changed;
    }

    /** For each species, its value less that of the basis species that it is made of. */
    void lessBasis(double[] values, double[] result) {
        System.arraycopy(values, 0, result, 0, columns);
        for (int k = 0; k < rows; k++) {
            addRow(k, -values[basis[k]], result);
        }
    }

    void addRow(int row, double factor, double[] target) {
        double[] entries = nu[row];
        for (int j = 0; j < columns; j++) {
            target[j] += factor * entries[j];
        }
    }

    double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < columns; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** Keeps some columns, and the rows whose basis species are among them. */
    void keep(boolean[] kept) {
        for (int k = rows - 1; k >= 0; k--) {
            if (!kept[basis[k]]) {
                dropRow(k);
            }
        }
        int count = 0;
        for (int j = 0; j < columns; j++) {
            if (kept[j]) {
                for (int k = 0; k < rows; k++) {
                    nu[k][count] = nu[k][j];
                    basis[k] = basis[k] == j ? count : basis[k];
                }
                species[count++] = species[j];
            }
        }
        columns = count;
    }

    private void dropRow(int row) {
        rows--;
        System.arraycopy(nu[rows], 0, nu[row], 0, columns);
        basis[row] = basis[rows];
    }
}
