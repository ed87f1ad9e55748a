package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import java.util.List;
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

    /** The atoms of each element in each of the case's species. */
    final double[][] atoms;

    /** If the counts of atoms are whole, so is every entry times this: it is the determinant of the basis. */
    double denominator = 1;

    int rows;
    int columns;

    /** A copy, which also has room for any part of the original. */
    Tableau(Tableau original) {
        this(original.rows, original.columns, original.atoms);
        copy(original);
    }

    private Tableau(int rows, int columns, double[][] atoms) {
        this.atoms = atoms;
        nu = new double[rows][columns];
        basis = new int[rows];
        species = IntStream.range(0, columns).toArray();
        this.rows = rows;
        this.columns = columns;
    }

    /** The tableau of all species. Balances that follow from others are left out. */
    static Tableau of(List<Species> all) {
        double[][] atoms = all.stream()
                .flatMap(each -> each.elements().keySet().stream())
                .distinct()
                .map(element -> all.stream()
                        .mapToDouble(each -> each.elements().getOrDefault(element, 0.0))
                        .toArray())
                .toArray(double[][]::new);
        double[] charges = all.stream().mapToDouble(Species::charge).toArray();
        Tableau tableau = new Tableau(atoms.length + 1, all.size(), atoms);
        Arrays.setAll(tableau.nu, k -> k < atoms.length ? atoms[k].clone() : charges);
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
        denominator = other.denominator;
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
        for (int j = 0; j < columns && pivot != 1; j++) {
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
        double before = denominator;
        denominator = snapToWhole(before * Math.abs(pivot));
        if (!isPowerOfTwo(before) || !isPowerOfTwo(denominator)) {
            // Thirds and the like are rounded, and that would grow from pivot to pivot.
            for (int k = 0; k < rows; k++) {
                for (int j = 0; j < columns; j++) {
                    nu[k][j] = snapToWhole(nu[k][j] * denominator) / denominator;
                }
            }
        }
    }

    private static boolean isPowerOfTwo(double value) {
        return Double.doubleToRawLongBits(value) << 12 == 0;
    }

    static double snapToWhole(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) < ROUNDING * Math.abs(value) ? whole : value;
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
            target[j] = Math.fma(factor, entries[j], target[j]);
        }
    }

    /** The products of the weights with each of the first vectors, four in one pass: these loops are short. */
    void dots(double[] weights, double[][] vectors, int count, double[] products) {
        int last = count - 1;
        for (int first = 0; first < count; first += 4) {
            double[] a = vectors[first];
            double[] b = vectors[Math.min(first + 1, last)];
            double[] c = vectors[Math.min(first + 2, last)];
            double[] d = vectors[Math.min(first + 3, last)];
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int j = 0; j < columns; j++) {
                sumA = Math.fma(weights[j], a[j], sumA);
                sumB = Math.fma(weights[j], b[j], sumB);
                sumC = Math.fma(weights[j], c[j], sumC);
                sumD = Math.fma(weights[j], d[j], sumD);
            }
            products[first] = sumA;
            products[Math.min(first + 1, last)] = sumB;
            products[Math.min(first + 2, last)] = sumC;
            products[Math.min(first + 3, last)] = sumD;
        }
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
