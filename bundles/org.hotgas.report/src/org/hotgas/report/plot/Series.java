package org.hotgas.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The points of one line, thinned as they come. Rows fall into buckets of equal length, which doubles whenever the
 * buckets run out. A bucket keeps its ends, its extremes and a gap, so no spike and no failed row is lost.
 */
final class Series {
    private record Entry(long row, Point point) {}

    /** Null where the bucket has no such row. */
    private static final class Bucket {
        private @Nullable Entry first;
        private @Nullable Entry last;
        private @Nullable Entry lowest;
        private @Nullable Entry highest;
        private @Nullable Entry gap;

        /** Entries come in the order of their rows. */
        void add(Entry entry) {
            if (entry.point.isGap()) {
                gap = entry;
                return;
            }
            Entry low = lowest;
            Entry high = highest;
            first = low == null ? entry : first;
            last = entry;
            lowest = low == null || entry.point.y() < low.point.y() ? entry : low;
            highest = high == null || entry.point.y() > high.point.y() ? entry : high;
        }

        List<Entry> entries() {
            Map<Long, Entry> byRow = new TreeMap<>();
            for (Entry entry : new @Nullable Entry[] {first, last, lowest, highest, gap}) {
                if (entry != null) {
                    byRow.put(entry.row, entry);
                }
            }
            return List.copyOf(byRow.values());
        }
    }

    private final int mostBuckets;
    private List<Bucket> buckets = new ArrayList<>();
    private long rowsPerBucket = 1;
    private long rows;

    Series(int mostBuckets) {
        this.mostBuckets = mostBuckets;
    }

    void add(double x, double y) {
        if (rows / rowsPerBucket == mostBuckets) {
            List<Bucket> old = buckets;
            buckets = new ArrayList<>();
            rowsPerBucket *= 2;
            old.forEach(bucket -> bucket.entries().forEach(this::put));
        }
        put(new Entry(rows++, new Point(x, y)));
    }

    List<Point> points() {
        return buckets.stream()
                .flatMap(bucket -> bucket.entries().stream())
                .map(Entry::point)
                .toList();
    }

    private void put(Entry entry) {
        int index = (int) (entry.row / rowsPerBucket);
        if (index == buckets.size()) {
            buckets.add(new Bucket());
        }
        buckets.get(index).add(entry);
    }
}
