package org.hotgas.editor.forms;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hotgas.editor.model.Entry;
import org.hotgas.editor.model.Place;

/** The table of a set's rows. Its columns are those of {@link RowGrid}. */
final class RowsTable {
    private static final int NARROWEST = 60;

    private final Sheet sheet;
    private final Place set;
    private final String form;
    private final Table table;
    private final TableEditor editor;
    private final Message message;
    private RowGrid grid;
    private @Nullable List<Entry> shown;
    private Optional<CellInput> input = Optional.empty();
    private int column;
    /** Whether a cell has been clicked, and is yet to open. */
    private boolean isClicked;

    RowsTable(Sheet sheet, Place set, String form) {
        this.sheet = sheet;
        this.set = set;
        this.form = form;
        grid = new RowGrid(form, Elements.kind(set), rows());
        sheet.line(FormGuide.of(form, Elements.kind(set)).hint());
        table = sheet.table("rows", SWT.MULTI, Math.max(3, Math.min(8, grid.size() + 1)));
        table.setToolTipText("Click a cell, or press Enter, to edit it. Tab goes to the next.");
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        // GTK gives a cell no size for a while after a refresh, and a box with no size is hidden and loses the focus.
        editor.minimumWidth = NARROWEST;
        editor.minimumHeight = sheet.lineHeight();
        Composite bar = sheet.bar();
        message = sheet.message(table);
        sheet.button(bar, "add-row", "Add row", () -> {
            change("new row", () -> grid.adding());
            table.setSelection(grid.size() - 1);
        });
        sheet.button(bar, "remove-rows", "Remove rows", this::remove);
        sheet.button(
                bar,
                "copy-rows",
                "Copy all",
                () -> copy(IntStream.range(0, grid.size()).boxed().toList()));
        sheet.button(bar, "paste-rows", "Paste as all rows", () -> change("paste", () -> grid.replacing(clipboard())));
        table.addListener(SWT.MouseDown, this::click);
        table.addListener(SWT.KeyDown, this::key);
        sheet.onRefresh(this::refresh);
        sheet.onRelease(() -> {
            input.ifPresent(CellInput::close);
            editor.dispose();
        });
    }

    void commit() {
        input.ifPresent(CellInput::commit);
    }

    /** Gives what opens the same cell, with the same typing, in the table that replaces this one. */
    Optional<Consumer<RowsTable>> openCell() {
        return input.filter(cell -> cell.isOpen() && cell.box.isFocusControl()).map(cell -> {
            Typing typing = cell.typing();
            return next -> {
                if (next.set.equals(set)) {
                    next.open(cell.line, cell.column).ifPresent(typing::resumeIn);
                }
            };
        });
    }

    /** Selects a row of the file, opens the cell of an attribute if one is named, and returns the table. */
    Control reveal(int row, String attribute) {
        int line = grid.lineOf(row);
        table.setSelection(line);
        if (line >= 0 && grid.titles().contains(attribute)) {
            open(line, grid.titles().indexOf(attribute));
        }
        return table;
    }

    private List<Entry> rows() {
        return sheet.text().entry(set).map(Entry::children).orElse(List.of()).stream()
                .filter(child -> child.tag().equals("row"))
                .toList();
    }

    private void refresh() {
        boolean isOwn = sheet.text().isOwn(set);
        table.setFont(Sheet.font(isOwn));
        table.setForeground(isOwn ? null : Sheet.INCLUDED);
        List<Entry> rows = rows();
        if (rows.equals(shown)) {
            return;
        }
        shown = rows;
        grid = new RowGrid(form, Elements.kind(set), rows);
        List<String> titles = grid.titles();
        while (table.getColumnCount() > titles.size()) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        while (table.getColumnCount() < titles.size()) {
            new TableColumn(table, SWT.NONE);
        }
        table.setItemCount(grid.size());
        GC gc = new GC(table);
        for (int c = 0; c < titles.size(); c++) {
            String longest = titles.get(c);
            for (int line = 0; line < grid.size(); line++) {
                String cell = grid.cell(line, c);
                table.getItem(line).setText(c, cell);
                longest = cell.length() > longest.length() ? cell : longest;
            }
            table.getColumn(c).setText(titles.get(c));
            table.getColumn(c).setWidth(Math.max(NARROWEST, gc.textExtent(longest).x + 22));
        }
        gc.dispose();
        input.ifPresent(cell -> {
            if (cell.line < grid.size() && cell.column < titles.size()) {
                cell.refresh(grid.cell(cell.line, cell.column));
            } else {
                cell.close();
            }
        });
    }

    private boolean change(String label, Supplier<List<Entry>> rows) {
        return sheet.edit(label, text -> text.withRows(set, rows.get()), message);
    }

    private List<Integer> selected() {
        return IntStream.of(table.getSelectionIndices()).sorted().boxed().toList();
    }

    private void remove() {
        if (selected().isEmpty()) {
            message.refuse("Select the rows to remove first.");
        } else {
            change("removal of rows", () -> grid.removing(Set.copyOf(selected())));
        }
    }

    private void copy(List<Integer> lines) {
        if (!lines.isEmpty()) {
            Clipboard clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {grid.copy(lines)}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private String clipboard() {
        Clipboard clipboard = new Clipboard(table.getDisplay());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return contents instanceof String text ? text : "";
    }

    private void click(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null && event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
            int line = table.indexOf(item);
            IntStream.range(0, table.getColumnCount())
                    .filter(c -> item.getBounds(c).contains(event.x, event.y))
                    .findFirst()
                    .ifPresent(c -> {
                        column = c;
                        isClicked = true;
                        // The table takes the focus after this event.
                        table.getDisplay().asyncExec(() -> {
                            if (isClicked) {
                                open(line, c);
                            }
                        });
                    });
        }
    }

    private void key(Event event) {
        boolean isCommand = event.stateMask == SWT.MOD1;
        int line = selected().isEmpty() ? grid.size() : selected().get(0);
        if (isCommand && event.keyCode == 'c') {
            copy(selected());
        } else if (isCommand && event.keyCode == 'v') {
            change("paste", () -> grid.pasting(clipboard(), line, 0));
        } else if (event.keyCode == SWT.DEL) {
            remove();
        } else if (event.character == SWT.CR) {
            open(line, column);
        } else if (event.character > ' ' && event.character != SWT.DEL && (event.stateMask & ~SWT.SHIFT) == 0) {
            // While the editor is busy, keys come ahead of the opening that a click has asked for.
            open(line, column).ifPresent(box -> box.insert(String.valueOf(event.character)));
        } else {
            return;
        }
        event.doit = false;
    }

    private Optional<Text> open(int line, int wanted) {
        isClicked = false;
        commit();
        input.ifPresent(CellInput::close);
        if (table.isDisposed() || sheet.isRetired() || line < 0 || line >= grid.size()) {
            return Optional.empty();
        }
        int at = Math.min(wanted, table.getColumnCount() - 1);
        column = at;
        table.setSelection(line);
        table.showColumn(table.getColumn(at));
        CellInput cell = new CellInput(
                table,
                line,
                at,
                grid.cell(line, at),
                typed -> change("change of a row", () -> grid.withCell(line, at, typed)));
        input = Optional.of(cell);
        cell.box.addListener(SWT.DefaultSelection, event -> {
            if (cell.commit()) {
                cell.close();
            }
        });
        cell.box.addListener(SWT.KeyDown, event -> {
            String pasted = event.stateMask == SWT.MOD1 && event.keyCode == 'v' ? clipboard() : "";
            if (pasted.contains("\t") || pasted.contains("\n")) {
                event.doit = false;
                cell.close();
                change("paste", () -> grid.pasting(pasted, line, at));
            }
        });
        cell.box.addListener(SWT.Traverse, event -> traverse(cell, event));
        editor.setEditor(cell.box, table.getItem(line), at);
        cell.box.setFocus();
        return Optional.of(cell.box);
    }

    /** A value that is refused stays in its cell, to be corrected. */
    private void traverse(CellInput cell, Event event) {
        int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            cell.close();
            message.refuse("");
        } else if (step == 0) {
            return;
        } else if (cell.commit()) {
            int count = table.getColumnCount();
            open(cell.line + Math.floorDiv(cell.column + step, count), Math.floorMod(cell.column + step, count));
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }
}
