package org.hotgas.editor.forms;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hotgas.editor.model.Place;

/** A table of elements, in which a click selects one. */
final class PlaceList {
    private PlaceList() {}

    static void add(
            Sheet sheet,
            String id,
            List<Place> places,
            Place shown,
            List<String> titles,
            Function<Place, List<String>> cells) {
        Table table = sheet.table(id, SWT.SINGLE, Math.min(5, places.size()));
        if (table.getColumnCount() == 0) {
            titles.forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
        }
        table.setItemCount(places.size());
        table.addListener(SWT.Selection, event -> {
            // The click may have committed a field, whose refresh has put the old selection back.
            if (event.item instanceof TableItem item && !item.isDisposed()) {
                sheet.editing.select(places.get(table.indexOf(item)), "");
            }
        });
        sheet.onRefresh(() -> {
            for (int i = 0; i < places.size(); i++) {
                TableItem item = table.getItem(i);
                item.setText(cells.apply(places.get(i)).toArray(String[]::new));
                item.setFont(Sheet.font(sheet.text().isOwn(places.get(i))));
            }
            Stream.of(table.getColumns()).forEach(TableColumn::pack);
            table.setSelection(places.indexOf(shown));
        });
    }
}
