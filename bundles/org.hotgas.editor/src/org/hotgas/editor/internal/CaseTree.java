package org.hotgas.editor.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.hotgas.editor.model.Editing;
import org.hotgas.editor.model.Finding;
import org.hotgas.editor.model.Place;

/** The searchable tree of the case, its species, pairs and reactions. Only rows that show are filled. */
final class CaseTree extends Composite {
    private static final List<String> TAGS = List.of("species", "pair", "reaction");
    private static final List<String> HEADINGS = List.of("Species", "Pairs", "Reactions");

    private record Row(Place place, String label) {}

    private final Editing editing;
    private final Text search;
    private final Tree tree;
    private final List<List<Row>> all = new ArrayList<>(List.of(List.of(), List.of(), List.of()));
    private final List<List<Row>> shown = new ArrayList<>(all);

    /** By holder and by tag: true for an error, false for warnings alone. */
    private final Map<Object, Boolean> marks = new HashMap<>();

    private boolean isOnHeading;

    CaseTree(Composite parent, Editing editing) {
        super(parent, SWT.NONE);
        this.editing = editing;
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(this);
        search = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search names and equations");
        search.setData("id", "search");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        tree = new Tree(this, SWT.VIRTUAL | SWT.SINGLE | SWT.BORDER);
        tree.setData("id", "tree");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        // Without a column, GTK fills and measures every row.
        TreeColumn column = new TreeColumn(tree, SWT.LEFT);
        tree.addListener(SWT.Resize, event -> column.setWidth(tree.getClientArea().width));
        tree.addListener(SWT.SetData, event -> fill((TreeItem) event.item));
        new TreeItem(tree, SWT.NONE).setData(Place.CASE);
        HEADINGS.forEach(heading -> new TreeItem(tree, SWT.NONE).setText(heading));
        tree.addListener(SWT.Selection, event -> {
            // GTK also reports, late, a heading that was selected only while its branch was refilled.
            if (event.item == null || !List.of(tree.getSelection()).contains(event.item)) {
                return;
            }
            if (event.item.getData() instanceof Place place) {
                editing.select(place, "");
            } else {
                // A heading stands for no element, so the commands must not keep the last one.
                isOnHeading = true;
                editing.select(Place.CASE, "");
                isOnHeading = false;
            }
        });
        search.addListener(SWT.Modify, event -> filter());
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                selectBest();
            }
        });
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                selectBest();
                tree.setFocus();
            }
        });
        Runnable stop = editing.listen(change -> {
            switch (change) {
                case TEXT -> read();
                case SELECTION -> reveal();
                case FINDINGS -> mark();
                default -> {}
            }
        });
        addListener(SWT.Dispose, event -> stop.run());
        read();
        mark();
        reveal();
    }

    Tree tree() {
        return tree;
    }

    void find() {
        search.setFocus();
        search.selectAll();
    }

    private void read() {
        for (int group = 0; group < TAGS.size(); group++) {
            all.set(
                    group,
                    editing.current().children(Place.CASE, TAGS.get(group)).stream()
                            .map(place -> new Row(place, label(place)))
                            .toList());
        }
        filter();
    }

    private String label(Place place) {
        if (!place.tag().equals("reaction")) {
            return place.key().replace(" ", " – ");
        }
        return place.key() + ": "
                + editing.current()
                        .entry(place)
                        .map(entry -> entry.attributes().getOrDefault("equation", ""))
                        .orElse("");
    }

    private void filter() {
        String[] words = search.getText().strip().toLowerCase(Locale.ROOT).split("\\s+");
        boolean isRefilled = false;
        for (int group = 0; group < TAGS.size(); group++) {
            List<Row> rows = all.get(group).stream()
                    .filter(row -> Stream.of(words).allMatch(row.label().toLowerCase(Locale.ROOT)::contains))
                    .toList();
            if (!rows.equals(shown.get(group))) {
                TreeItem heading = tree.getItem(group + 1);
                boolean isOpen =
                        heading.getExpanded() || group == 0 || !search.getText().isBlank();
                shown.set(group, rows);
                isRefilled = true;
                // GTK moves every later row for each change to an open branch.
                heading.setExpanded(false);
                heading.setItemCount(Math.min(rows.size(), heading.getItemCount()));
                heading.clearAll(false);
                heading.setItemCount(rows.size());
                heading.setExpanded(isOpen);
            }
        }
        headings();
        // A click here commits a field before its own event comes, and must keep the row that it has selected.
        if (isRefilled) {
            highlight();
        }
    }

    private void headings() {
        show(tree.getItem(0), "Case", Place.CASE);
        for (int group = 0; group < TAGS.size(); group++) {
            int total = all.get(group).size();
            int count = shown.get(group).size();
            String amount = count == total ? "" + total : count + " of " + total;
            show(tree.getItem(group + 1), HEADINGS.get(group) + " (" + amount + ")", TAGS.get(group));
        }
    }

    private void fill(TreeItem item) {
        TreeItem heading = item.getParentItem();
        if (heading != null) {
            List<Row> rows = shown.get(tree.indexOf(heading) - 1);
            int index = heading.indexOf(item);
            if (index >= 0 && index < rows.size()) {
                Row row = rows.get(index);
                item.setData(row.place());
                show(item, row.label(), row.place());
            }
        }
    }

    private void show(TreeItem item, String label, Object key) {
        if (marks.containsKey(key)) {
            boolean isError = marks.getOrDefault(key, false);
            item.setText(ProblemList.sign(isError) + " " + label);
            item.setForeground(ProblemList.colour(isError));
        } else {
            item.setText(label);
            item.setForeground(null);
        }
    }

    private void mark() {
        Map<Object, Boolean> before = Map.copyOf(marks);
        marks.clear();
        for (Finding finding : editing.findings()) {
            Place holder = holder(finding.place());
            marks.merge(holder, finding.problem().isError(), Boolean::logicalOr);
            marks.merge(holder.tag(), finding.problem().isError(), Boolean::logicalOr);
        }
        if (!marks.equals(before)) {
            for (int group = 0; group < TAGS.size(); group++) {
                tree.getItem(group + 1).clearAll(false);
            }
            headings();
        }
    }

    private static Place holder(Place place) {
        return TAGS.contains(place.holder().tag()) ? place.holder() : Place.CASE;
    }

    /** Selects the row that is named just as the search, or else the first. */
    private void selectBest() {
        String wanted = search.getText().strip();
        List<Place> places =
                shown.stream().flatMap(List::stream).map(Row::place).toList();
        places.stream()
                .filter(place -> place.key().equals(wanted))
                .findFirst()
                .or(() -> places.stream()
                        .filter(place -> place.key().equalsIgnoreCase(wanted))
                        .findFirst())
                .or(() -> places.stream().findFirst())
                .ifPresent(place -> editing.select(place, ""));
    }

    private void reveal() {
        if (isOnHeading) {
            return;
        }
        if (!highlight() && !search.getText().isEmpty()) {
            search.setText("");
        }
        tree.showSelection();
    }

    /** Returns whether the selection has a row. */
    private boolean highlight() {
        Place holder = holder(editing.selection());
        int group = TAGS.indexOf(holder.tag());
        TreeItem item = tree.getItem(group + 1);
        if (group >= 0) {
            int index = shown.get(group).stream().map(Row::place).toList().indexOf(holder);
            if (index < 0) {
                tree.deselectAll();
                return false;
            }
            item = item.getItem(index);
            fill(item);
        }
        if (!List.of(tree.getSelection()).contains(item)) {
            tree.setSelection(item);
        }
        return true;
    }
}
