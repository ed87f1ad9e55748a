package org.hotgas.editor.forms;

import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** The text box over the open cell of a table. Only the user closes it: a save or a refresh leaves it open. */
final class CellInput {
    final Text box;
    final int line;
    final int column;
    private final Predicate<String> writer;
    private String shown;
    private boolean isOpen = true;

    /** The writer puts a value into the case, and returns false if it is refused. */
    CellInput(Table table, int line, int column, String value, Predicate<String> writer) {
        this.line = line;
        this.column = column;
        this.writer = writer;
        shown = value;
        box = new Text(table, SWT.NONE);
        box.setData("id", "cell");
        box.setText(value);
        box.selectAll();
        box.addListener(SWT.FocusOut, event -> {
            commit();
            box.getDisplay().asyncExec(this::closeIfLeft);
        });
    }

    boolean isOpen() {
        return isOpen && !box.isDisposed();
    }

    /** Returns false if the value is refused. */
    boolean commit() {
        if (!isOpen() || box.getText().equals(shown)) {
            return true;
        }
        String before = shown;
        shown = box.getText();
        boolean isTaken = writer.test(shown);
        shown = isTaken ? shown : before;
        return isTaken;
    }

    /** Shows the case's value, but leaves what is being typed while that value stays. */
    void refresh(String value) {
        if (isOpen() && !value.equals(shown.strip())) {
            shown = value;
            box.setText(value);
            box.selectAll();
        }
    }

    Typing typing() {
        return Typing.in(box, shown);
    }

    /** Closes without a commit. */
    void close() {
        if (isOpen()) {
            isOpen = false;
            box.setData("id", null);
            if (box.isFocusControl()) {
                box.getParent().forceFocus();
            }
            box.setVisible(false);
            // The call may come from one of its own listeners.
            box.getDisplay().asyncExec(box::dispose);
        }
    }

    /** While another window has the focus, the user may come back to go on typing. */
    private void closeIfLeft() {
        Control focus = isOpen() ? box.getDisplay().getFocusControl() : null;
        if (focus != null && focus != box && focus.getShell() == box.getShell()) {
            close();
        }
    }
}
