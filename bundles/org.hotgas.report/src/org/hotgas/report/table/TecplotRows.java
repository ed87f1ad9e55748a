package org.hotgas.report.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.report.Bytes;
import org.hotgas.report.table.TecplotZone.Packing;

/**
 * Makes the rows of one zone of a Tecplot file from its values, with commas between the cells. All values go to a
 * spool, since a later zone may share them. A zone in block packing takes its rows from there.
 */
final class TecplotRows {
    private static final int MOST_NAMED = 8;
    private static final int ROOM_OF_ALL_CURSORS = 2 << 20;
    private static final int ROOM_OF_CURSOR = 1 << 14;
    private static final int BYTES_PER_VALUE = 16;

    /** Where a variable's values are in the spool. A passive variable has none, and a stride of 0. */
    record Stored(long position, int stride, long count, boolean isCentred) {}

    private final TecplotZone zone;
    private final Header header;
    private final Spool spool;
    private final Stored[] stored;
    /** The variables whose values are in this zone. */
    private final int[] own;

    private final Spool.@Nullable Cursor[] cursors;
    private final Bytes row = new Bytes();
    private final boolean isBlock;
    private final boolean isCentred;
    private final long rows;
    private final long wanted;
    private Location rowStart;
    private long taken;
    private long handedOut;
    private long connections;
    /** The index in {@link #own} of the next value's variable, and how many values that has had, if in a block. */
    private int variable;

    private long filled;

    /**
     * Begins a zone.
     *
     * @param earlier the variables of the zones before it
     */
    TecplotRows(TecplotZone zone, Header header, Spool spool, List<Stored[]> earlier, Consumer<String> notes) {
        this.zone = zone;
        this.header = header;
        this.spool = spool;
        rowStart = zone.location();
        isBlock = zone.packing() == Packing.BLOCK;
        stored = IntStream.range(0, header.width())
                .mapToObj(k -> zone.source(k)
                        .map(source -> shared(k, earlier.get(source - 1)[k]))
                        .orElse(new Stored(0, 0, zone.size(k), zone.isCentred(k))))
                .toArray(Stored[]::new);
        own = IntStream.range(0, stored.length)
                .filter(k -> zone.source(k).isEmpty() && !zone.isPassive(k) && zone.size(k) != 0)
                .toArray();
        cursors = new Spool.@Nullable Cursor[stored.length];
        wanted = zone.nodes() == TecplotZone.UNKNOWN && own.length > 0
                ? Long.MAX_VALUE
                : Arrays.stream(own).mapToLong(zone::size).sum();
        IntPredicate hasValues = k -> !isPassive(k);
        List<Integer> known = header.known().stream().filter(hasValues::test).toList();
        isCentred = known.stream().anyMatch(k -> stored[k].isCentred);
        if (isCentred && !known.stream().allMatch(k -> stored[k].isCentred)) {
            throw new HotGasException(
                    zone.location(),
                    "this zone has " + names(k -> known.contains(k) && stored[k].isCentred)
                            + " at the cell centres, but "
                            + names(k -> known.contains(k) && !stored[k].isCentred)
                            + " at the nodes; write them all at one location");
        }
        rows = known.isEmpty() ? zone.nodes() : stored[known.get(0)].count;
        if (zone.packing() == Packing.UNSTATED && rows == own.length && rows > 1) {
            throw unstatedPacking();
        }
        note(
                notes,
                hasValues.and(k -> stored[k].isCentred != isCentred),
                isCentred
                        ? "the rows are the cells, so the columns of these nodal variables are empty: "
                        : "the rows are the nodes, so the columns of these cell-centred variables are empty: ");
        note(notes, hasValues.negate(), "these variables are passive, and count as 0: ");
    }

    /** For later zones. */
    Stored[] stored() {
        return stored;
    }

    /** Uses some of the values, and returns the row that they complete, if any. */
    @Nullable
    Line take(TecplotValues values) throws IOException {
        if (taken == wanted) {
            takeConnections(values);
            return null;
        }
        int k = own[variable];
        if (isBlock ? filled == 0 : handedOut == 0) {
            stored[k] = new Stored(spool.position(), isBlock ? 1 : own.length, zone.size(k), zone.isCentred(k));
        }
        if (!isBlock) {
            return takePoint(values, k);
        }
        long count = Math.min(values.repeats(), zone.size(k) - filled);
        values.addTo(spool, count);
        values.use(count);
        taken += count;
        filled = (filled + count) % zone.size(k);
        variable += filled == 0 ? 1 : 0;
        return null;
    }

    /** The next row that needs no more values, if there is one. */
    @Nullable
    Line ready() throws IOException {
        if (taken < wanted || handedOut >= rows) {
            return null;
        }
        addStored(0, stored.length);
        return endRow();
    }

    /** Refuses a zone that has ended too soon. */
    void end() {
        if (wanted == Long.MAX_VALUE ? variable > 0 : taken < wanted) {
            throw wanted == Long.MAX_VALUE
                    ? new HotGasException(rowStart, "this row has only " + variable + " of " + own.length + " values")
                    : new HotGasException(zone.location(), "this zone has only " + taken + " of " + expected());
        }
        // A zone that shares its connectivity has none, and nor has a file of the solution alone.
        if (connections > 0 && connections < zone.connections()) {
            throw new HotGasException(
                    zone.location(),
                    "this zone is short of " + (zone.connections() - connections) + " numbers: it needs " + expected()
                            + ", and then " + zone.connections() + " for its elements");
        }
    }

    private @Nullable Line takePoint(TecplotValues values, int k) throws IOException {
        if (variable == 0) {
            rowStart = values.location();
        }
        addStored(variable == 0 ? 0 : own[variable - 1] + 1, k);
        values.addTo(k > 0 ? row.add(',') : row);
        if (wanted != Long.MAX_VALUE) {
            values.addTo(spool, 1);
        }
        values.use(1);
        taken++;
        variable = (variable + 1) % own.length;
        boolean endsLine = values.repeats() == 0;
        if (wanted == Long.MAX_VALUE) {
            if (variable == 0 && !endsLine) {
                throw new HotGasException(
                        rowStart, "this row does not have one value for each of the " + own.length + " variables");
            }
        } else if (zone.packing() == Packing.UNSTATED && rows > 1 && own.length > 1 && endsLine != (variable == 0)) {
            throw unstatedPacking();
        }
        if (variable > 0) {
            return null;
        }
        addStored(k + 1, stored.length);
        return endRow();
    }

    private void takeConnections(TecplotValues values) {
        connections += values.repeats();
        if (!values.isWhole() || zone.connections() != TecplotZone.UNKNOWN && connections > zone.connections()) {
            throw new HotGasException(
                    values.location(),
                    "the zone on line " + zone.location().line() + " has more than " + expected()
                            + "; correct its size or the list of variables");
        }
        values.use(values.repeats());
    }

    /** Adds the cells of some variables from the spool. */
    private void addStored(int from, int to) throws IOException {
        for (int k = from; k < to; k++) {
            if (k > 0) {
                row.add(',');
            }
            if (stored[k].stride == 0) {
                row.add('0');
            } else if (stored[k].isCentred == isCentred) {
                row.add(cursor(k).next());
            }
        }
    }

    private Spool.Cursor cursor(int k) {
        Spool.Cursor cursor = cursors[k];
        if (cursor == null) {
            long room = Math.min(Math.min(ROOM_OF_CURSOR, ROOM_OF_ALL_CURSORS / stored.length), BYTES_PER_VALUE * rows);
            cursor = spool.cursor(stored[k].position, stored[k].stride, (int) room);
            cursors[k] = cursor;
        }
        return cursor;
    }

    private Line endRow() {
        handedOut++;
        return new Line(row.take(), rowStart);
    }

    private Stored shared(int k, Stored source) {
        Stored needed = new Stored(source.position, source.stride, zone.size(source.isCentred), source.isCentred);
        if (!source.equals(needed)) {
            throw new HotGasException(
                    zone.location(),
                    "this zone shares " + names(index -> index == k) + " with a zone of another size, or of none");
        }
        return source;
    }

    private boolean isPassive(int k) {
        return zone.source(k).isPresent() ? stored[k].stride == 0 : zone.isPassive(k);
    }

    private String expected() {
        return "the " + wanted + " values that its size gives to " + own.length + " variables";
    }

    /** Tecplot's versions differ in the default, so only a line for each point leaves no doubt. */
    private HotGasException unstatedPacking() {
        return new HotGasException(
                zone.location(),
                "this zone does not say how its values are ordered; add DATAPACKING=POINT or DATAPACKING=BLOCK");
    }

    private void note(Consumer<String> notes, IntPredicate which, String text) {
        if (IntStream.range(0, stored.length).anyMatch(which)) {
            notes.accept(text + names(which));
        }
    }

    private String names(IntPredicate which) {
        int[] all = IntStream.range(0, header.width()).filter(which).toArray();
        return Arrays.stream(all)
                        .limit(MOST_NAMED)
                        .mapToObj(k -> "\"" + header.titles().get(k).text() + "\"")
                        .collect(Collectors.joining(", "))
                + (all.length > MOST_NAMED ? " and " + (all.length - MOST_NAMED) + " more" : "");
    }
}
