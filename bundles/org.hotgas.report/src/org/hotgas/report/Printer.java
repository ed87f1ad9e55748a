package org.hotgas.report;

/** Turns a table into UTF-8. It has no state, so any number of threads may print blocks of one table at once. */
public interface Printer {
    /** What comes before the first row. */
    byte[] header();

    /** Appends a block of rows. */
    void print(Rows rows, Bytes out);

    /** What comes after the last row. */
    default byte[] footer() {
        return new byte[0];
    }
}
