package org.hotgas.export.internal.table;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.Consumer;
import org.hotgas.api.Batch;
import org.hotgas.api.Property;
import org.hotgas.api.Status;

/** The statuses of a table's states, and the temperatures at which the gas's data hold. */
final class Coverage {
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics valid = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics incomplete = new DoubleSummaryStatistics();
    private int flags;
    private String lacking = "";

    void add(Batch batch, int cell) {
        double temperature = batch.output(Property.TEMPERATURE)[cell];
        int status = batch.status(cell);
        flags |= status;
        all.accept(temperature);
        if ((status & Status.EXTRAPOLATED.bit()) == 0) {
            valid.accept(temperature);
        }
        if (Status.INCOMPLETE.in(status)) {
            if (incomplete.getCount() == 0) {
                lacking = batch.causes(cell).stream()
                        .filter(cause -> cause.status() == Status.INCOMPLETE)
                        .map(cause -> ": " + cause.description())
                        .findFirst()
                        .orElse("");
            }
            incomplete.accept(temperature);
        }
    }

    long states() {
        return all.getCount();
    }

    void describe(Consumer<String> report) {
        if (flags != 0) {
            report.accept("some states in the range have the status " + Status.describe(flags)
                    + ", which the table does not keep");
        }
        if (valid.getCount() < all.getCount()) {
            report.accept("the table spans " + span(all) + ", and "
                    + (valid.getCount() == 0
                            ? "all of it is extrapolated"
                            : "the states that are not extrapolated span " + span(valid)));
        }
        if (incomplete.getCount() > 0) {
            report.accept("the incomplete states span " + span(incomplete) + lacking
                    + "; narrow the range, or export a gas with more species");
        }
    }

    private static String span(DoubleSummaryStatistics temperatures) {
        return String.format(Locale.ROOT, "%.0f to %.0f K", temperatures.getMin(), temperatures.getMax());
    }
}
