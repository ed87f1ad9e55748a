package org.hotgas.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Arrays of inputs and outputs for many cells, and the program between them. One thread at a time may use a batch.
 * A cell's results depend on that cell's inputs alone, to the last bit. Values are in {@link Property#unit()}.
 *
 * <p>The arrays belong to the batch and stay the same for its life: fetch them once, then fill, evaluate and read.
 * The copying methods take one of the request's properties; a per-species one has a column for each species, in the
 * case's order. They throw a {@link HotGasException} if the request has only some of those columns.
 */
@ProviderType
public interface Batch {
    /** The most cells that it holds. */
    int capacity();

    /** The back end that runs it: never {@code AUTO}. */
    Backend backend();

    /** The input columns, in the order of the request. */
    List<Column> inputs();

    /** The output columns, in the order of the request. */
    List<Column> outputs();

    /** The array of an input column, such as {@code rho} or {@code Y_N2}. It starts as zeros. */
    double[] input(String id);

    /** The array of an input of the mixture. */
    default double[] input(Property property) {
        return input(property.id());
    }

    /** The array of an output column. A value that could not be computed is NaN. */
    double[] output(String id);

    /** The array of an output of the mixture. */
    default double[] output(Property property) {
        return output(property.id());
    }

    /** Copies an input in from a host that keeps column k of cell c at {@code host[offset + c * stride + k]}. */
    void setByCell(Property property, double[] host, int offset, int stride, int cells);

    /** Copies an input in from a host that keeps column k of cell c at {@code host[offset + k * stride + c]}. */
    void setBySpecies(Property property, double[] host, int offset, int stride, int cells);

    /** Copies an input in from a host that keeps column k of cell c at {@code host[k][offset + c]}. */
    void setBySpecies(Property property, double[][] host, int offset, int cells);

    /** Copies an output out, to {@code host[offset + c * stride + k]}. */
    void getByCell(Property property, double[] host, int offset, int stride, int cells);

    /** Copies an output out, to {@code host[offset + k * stride + c]}. */
    void getBySpecies(Property property, double[] host, int offset, int stride, int cells);

    /** Copies an output out, to {@code host[k][offset + c]}. */
    void getBySpecies(Property property, double[][] host, int offset, int cells);

    /**
     * Computes the outputs of the first {@code cells} cells on this thread. It allocates nothing once warm, leaves the
     * inputs as they are, and never throws for a cell's values.
     *
     * @return the number of cells whose status is not 0
     */
    int evaluate(int cells);

    /** A cell's {@link Status} bits from the last evaluation. */
    int status(int cell);

    /**
     * What caused a cell's status, as far as that is known: up to 20 causes of each bit, those of the main species
     * first. It computes the cell again from its inputs, and the first call compiles a program, so it is for reports
     * and not for every cell.
     */
    List<Cause> causes(int cell);
}
