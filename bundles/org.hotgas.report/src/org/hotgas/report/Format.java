package org.hotgas.report;

/** The ways to write a table. */
public enum Format {
    /** Aligned columns with units and six digits, for people. */
    TABLE,
    /** One header row of ids, then values that read back exactly. */
    CSV,
    /** An array with an object for each row. */
    JSON;

    /** A printer of tables with these columns. */
    public Printer printer(Layout layout) {
        return switch (this) {
            case TABLE -> new AlignedPrinter(layout);
            case CSV -> new CsvPrinter(layout);
            case JSON -> new JsonPrinter(layout);
        };
    }
}
