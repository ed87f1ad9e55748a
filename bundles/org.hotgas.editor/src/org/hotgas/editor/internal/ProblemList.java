package org.hotgas.editor.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hotgas.editor.model.Editing;
import org.hotgas.editor.model.Finding;

/** The case's problems, errors first. A click or Enter leads to the field. */
final class ProblemList extends Composite {
    private final Editing editing;
    private final Table table;
    private List<Finding> findings = List.of();

    ProblemList(Composite parent, Editing editing, Runnable showDetails) {
        super(parent, SWT.NONE);
        this.editing = editing;
        setLayout(new FillLayout());
        table = new Table(this, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setData("id", "problems");
        table.setHeaderVisible(true);
        new TableColumn(table, SWT.LEFT).setWidth(340);
        TableColumn message = new TableColumn(table, SWT.LEFT);
        message.setText("Problem");
        table.addListener(
                SWT.Resize,
                event -> message.setWidth(Math.max(
                        300, table.getClientArea().width - table.getColumn(0).getWidth())));
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item));
        for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
            table.addListener(type, event -> {
                int index = table.getSelectionIndex();
                if (index >= 0 && index < findings.size()) {
                    Finding finding = findings.get(index);
                    showDetails.run();
                    editing.select(finding.place(), finding.attribute());
                }
            });
        }
        Runnable stop = editing.listen(change -> {
            if (change != Editing.Change.SELECTION) {
                read();
            }
        });
        addListener(SWT.Dispose, event -> stop.run());
        read();
    }

    static String sign(boolean isError) {
        return isError ? "✖" : "⚠";
    }

    static Color colour(boolean isError) {
        if (Display.isSystemDarkTheme()) {
            return isError ? new Color(255, 130, 120) : new Color(240, 190, 80);
        }
        return isError ? new Color(190, 20, 20) : new Color(150, 95, 0);
    }

    private void read() {
        List<Finding> now = editing.findings().stream()
                .sorted(Comparator.comparing(finding -> !finding.problem().isError()))
                .toList();
        long errors =
                now.stream().filter(finding -> finding.problem().isError()).count();
        String summary =
                now.isEmpty() ? "No problems" : count(errors, "error") + ", " + count(now.size() - errors, "warning");
        table.getColumn(0).setText(editing.isChecking() ? "Checking…" : summary);
        if (!now.equals(findings)) {
            findings = now;
            table.deselectAll();
            table.setItemCount(now.size());
            table.clearAll();
        }
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private void fill(TableItem item) {
        int index = table.indexOf(item);
        // GTK also asks for the rows that it is removing.
        if (index < 0 || index >= findings.size()) {
            return;
        }
        Finding finding = findings.get(index);
        boolean isError = finding.problem().isError();
        String where = finding.place().steps().stream()
                .map(step ->
                        step.tag() + " " + (step.tag().equals("row") ? Integer.parseInt(step.key()) + 1 : step.key()))
                .collect(Collectors.joining(", "));
        item.setText(
                0,
                sign(isError) + " " + (where.isEmpty() ? "case" : where)
                        + (finding.attribute().isEmpty() ? "" : ": " + finding.attribute()));
        item.setText(1, finding.problem().message());
        item.setForeground(0, colour(isError));
    }
}
