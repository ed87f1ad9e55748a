package org.hotgas.product.tests.driver;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Does what a user does, on the UI thread and in the topmost window, through SWT's events. */
final class Hands {
    private final Display display;
    private final Shell window;

    Hands(Display display) {
        this.display = display;
        window = Arrays.stream(display.getShells())
                .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
                .reduce((one, other) -> one.getParent() != null && other.getParent() == null ? one : other)
                .orElseThrow();
    }

    String obey(List<String> order) {
        String target = order.size() > 1 ? order.get(1) : "";
        switch (order.get(0)) {
            case "title":
                return window.getText();
            case "look":
                return Widgets.within(target.isEmpty() ? window : withId(target))
                        .filter(widget -> widget.getData("id") != null
                                || !Widgets.text(widget).isEmpty())
                        .map(Widgets::describe)
                        .collect(Collectors.joining("\n"));
            case "drawn":
                return (String) first(Stream.of(withId(target)), plot -> plot.getData("csv") != null)
                        .getData("csv");
            case "where":
                return where(withId(target), order.subList(2, order.size()));
            case "type":
                ((Text) withId(target)).setText(order.get(2));
                return "";
            case "enter":
                return later(withId(target), SWT.DefaultSelection, null);
            case "press":
                return later(first(Widgets.within(window), widget -> isPressable(widget, target)), SWT.Selection, null);
            case "select":
                return select(withId(target), order.get(2), SWT.Selection);
            case "open":
                return select(withId(target), order.get(2), SWT.DefaultSelection);
            default:
                throw new IllegalArgumentException(order.toString());
        }
    }

    /** The place on the screen of the middle of a control, of a tree's item, or of a table's row and column. */
    private static String where(Widget widget, List<String> part) {
        Control control = (Control) widget;
        Rectangle area = new Rectangle(0, 0, control.getSize().x, control.getSize().y);
        if (control instanceof Table table) {
            area = table.getItem(Integer.parseInt(part.get(0))).getBounds(Integer.parseInt(part.get(1)));
        } else if (control instanceof Tree) {
            area = ((TreeItem) first(
                            Widgets.within(control), item -> Widgets.text(item).equals(part.get(0))))
                    .getBounds();
        }
        Point middle = control.toDisplay(area.x + area.width / 2, area.y + area.height / 2);
        return middle.x + " " + middle.y;
    }

    private static boolean isPressable(Widget widget, String pattern) {
        return (widget instanceof Button button && button.isEnabled()
                        || widget instanceof MenuItem item && item.getEnabled() && item.getMenu() == null)
                && Widgets.text(widget).matches(pattern);
    }

    private String select(Widget list, String pattern, int type) {
        Widget chosen = first(Widgets.within(list), item -> Widgets.text(item).matches(pattern));
        if (chosen instanceof TreeItem item) {
            item.getParent().setSelection(item);
        } else if (chosen instanceof TableItem item) {
            item.getParent().setSelection(item);
        } else if (chosen instanceof TabItem item) {
            item.getParent().setSelection(item);
        } else if (chosen instanceof CTabItem item) {
            item.getParent().setSelection(item);
        }
        return later(list, type, chosen);
    }

    /** Not at once, since the listener may open a dialog and wait for the next order. */
    private String later(Widget widget, int type, Widget item) {
        Event event = new Event();
        event.item = item;
        display.asyncExec(() -> widget.notifyListeners(type, event));
        return "";
    }

    private Widget withId(String id) {
        return first(Widgets.within(window), widget -> widget instanceof Control && id.equals(widget.getData("id")));
    }

    private static Widget first(Stream<Widget> widgets, Predicate<Widget> wanted) {
        return widgets.filter(wanted).findFirst().orElseThrow(() -> new NoSuchElementException("not in the window"));
    }
}
