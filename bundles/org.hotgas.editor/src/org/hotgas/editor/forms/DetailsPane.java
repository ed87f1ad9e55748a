package org.hotgas.editor.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.hotgas.api.Choice;
import org.hotgas.editor.model.Editing;
import org.hotgas.editor.model.Place;

/** The form of the selected element. */
public final class DetailsPane extends Composite {
    private final Editing editing;
    private final ScrolledComposite scroller;
    private List<Choice> models = List.of();
    private List<Choice> forms = List.of();
    private @Nullable Sheet sheet;
    private Optional<RowsTable> rows = Optional.empty();
    private boolean isUpdating;
    /** Whether the page is outdated, and waits for the end of the event that made it so. */
    private boolean isWaiting;

    private boolean isToReveal;

    /** Follows the selection until it is disposed. */
    public DetailsPane(Composite parent, Editing editing) {
        super(parent, SWT.NONE);
        this.editing = editing;
        setLayout(new FillLayout());
        setData("id", "details");
        scroller = new ScrolledComposite(this, SWT.V_SCROLL);
        scroller.setShowFocusedControl(true);
        // A bar that comes and goes resizes the page, and has every field measured again.
        scroller.setAlwaysShowScrollBars(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> fit());
        Runnable stop = editing.listen(this::changed);
        // A busy editor is never idle between two keys, and must not take a second value into an outdated page.
        Listener released = event -> settle();
        getDisplay().addFilter(SWT.KeyUp, released);
        getDisplay().addFilter(SWT.MouseUp, released);
        addListener(SWT.Dispose, event -> {
            stop.run();
            getDisplay().removeFilter(SWT.KeyUp, released);
            getDisplay().removeFilter(SWT.MouseUp, released);
        });
        follow();
        editing.compute(
                this,
                () -> List.of(editing.hotGas().models(), editing.hotGas().forms()),
                installed -> {
                    models = installed.get(0);
                    forms = installed.get(1);
                    follow();
                },
                failure -> MessageDialog.openError(parent.getShell(), "The models cannot be listed", failure));
    }

    /** Commits what is being typed, as before saving. */
    public void commit() {
        Sheet page = sheet;
        if (page != null) {
            page.commit();
        }
        rows.ifPresent(RowsTable::commit);
    }

    private void changed(Editing.Change change) {
        Sheet page = sheet;
        if (change == Editing.Change.SELECTION) {
            isToReveal = true;
            if (!isWaiting) {
                commit();
                isWaiting = true;
                settle();
            }
        } else if (page != null && !isWaiting) {
            if (change != Editing.Change.TEXT) {
                page.showFindings();
            } else if (page.isOutdated()) {
                // The edit may come from leaving a field, and where the focus goes is known only afterwards.
                isWaiting = true;
                getDisplay().asyncExec(this::settle);
            } else {
                follow();
            }
        }
    }

    private void settle() {
        if (isWaiting && !isDisposed()) {
            isWaiting = false;
            follow();
            if (isToReveal) {
                isToReveal = false;
                reveal();
            }
        }
    }

    private Place holder() {
        Place holder = editing.selection().holder();
        return Elements.holdsSets(holder) && editing.current().entry(holder).isPresent() ? holder : Place.CASE;
    }

    private void follow() {
        if (isDisposed() || isUpdating) {
            return;
        }
        isUpdating = true;
        try {
            Sheet old = sheet;
            if (old == null || old.isOutdated()) {
                rebuild(old);
            } else {
                old.refresh();
            }
        } finally {
            isUpdating = false;
        }
    }

    private void rebuild(@Nullable Sheet old) {
        Control focus = getDisplay().getFocusControl();
        Consumer<Sheet> resume = old == null || focus == null ? page -> {} : resumption(old, focus);
        Point origin = scroller.getOrigin();
        Object before = scroller.getData();
        Composite body;
        if (old != null) {
            old.retire();
        }
        if (old != null && canReuse(before, focus)) {
            body = old.body;
        } else {
            body = new Composite(scroller, SWT.NONE);
            body.setVisible(false);
        }
        if (old != null && old.body != body) {
            // The change may come from one of the old page's own listeners, so it outlives this call.
            old.body.setVisible(false);
            forget(old.body);
            getDisplay().asyncExec(old.body::dispose);
        }
        sheet = null;
        Sheet page = new Sheet(body, editing, this::resized);
        page.shape(() -> models);
        Place holder = page.shape(this::holder);
        rows = Optional.empty();
        if (holder.equals(Place.CASE)) {
            CaseForm.fill(page, models);
        } else {
            rows = HolderForm.fill(page, holder, forms);
        }
        page.finish();
        page.refresh();
        sheet = page;
        if (scroller.getContent() != body) {
            scroller.setContent(body);
        }
        scroller.setOrigin(0, 0);
        scroller.setData(holder);
        fit();
        page.body.setVisible(true);
        if (holder.equals(before)) {
            scroller.setOrigin(origin);
        }
        if (before instanceof Place place && (place.equals(holder) || isRenamed(place, holder))) {
            resume.accept(page);
        }
    }

    private boolean isRenamed(Place before, Place now) {
        return before.tag().equals(now.tag()) && editing.current().entry(before).isEmpty();
    }

    /** Gives what moves the focus, and what is being typed, from an old page to its place on the new one. */
    private Consumer<Sheet> resumption(Sheet old, Control focus) {
        Optional<Consumer<RowsTable>> cell = rows.flatMap(RowsTable::openCell);
        if (cell.isPresent()) {
            return page -> rows.ifPresent(cell.get());
        }
        Optional<Object> id = Optional.ofNullable(focus.getData("id"));
        int index = withId(old, id).indexOf(focus);
        Optional<Typing> typing = old.typingIn(focus);
        return page -> {
            List<Control> alike = withId(page, id);
            if (index >= 0 && index < alike.size()) {
                alike.get(index).setFocus();
                typing.ifPresent(typed -> typed.resumeIn(alike.get(index)));
            }
        };
    }

    private static List<Control> withId(Sheet page, Optional<Object> id) {
        return Stream.of(page.body.getChildren())
                .filter(control -> id.isPresent() && id.get().equals(control.getData("id")))
                .toList();
    }

    /** Making controls is slow, so those of another element of the same tag are kept, unless one is in use. */
    private boolean canReuse(@Nullable Object before, @Nullable Control focus) {
        return !holds(focus)
                && before instanceof Place place
                && !place.equals(holder())
                && place.tag().equals(holder().tag());
    }

    private static void forget(Control control) {
        control.setData("id", null);
        if (control instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(DetailsPane::forget);
        }
    }

    private void reveal() {
        Sheet page = sheet;
        if (page == null || isUpdating) {
            return;
        }
        Place place = editing.selection();
        String attribute = editing.selectedAttribute();
        if (rows.isPresent() && place.tag().equals("row")) {
            scroller.showControl(rows.get().reveal(Integer.parseInt(place.key()), attribute));
        } else if (!attribute.isEmpty()) {
            page.field(place, attribute).or(() -> page.firstField(place)).ifPresent(field -> {
                scroller.showControl(field.control);
                field.control.setFocus();
            });
        } else if (!Elements.holdsSets(place.holder())) {
            page.firstField(place).ifPresent(field -> scroller.showControl(field.control));
        }
    }

    /** A message that appears must not push what is being typed out of sight. */
    private void resized() {
        fit();
        Control focus = getDisplay().getFocusControl();
        if ((focus instanceof Text || focus instanceof Combo) && holds(focus)) {
            scroller.showControl(focus);
        }
    }

    private boolean holds(@Nullable Control control) {
        Control around = control;
        while (around != null && around != this) {
            around = around.getParent();
        }
        return around != null;
    }

    private void fit() {
        Sheet page = sheet;
        int width = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
        if (page != null && width > 0) {
            page.body.setSize(width, page.body.computeSize(width, SWT.DEFAULT).y);
            page.body.layout(false);
        }
    }
}
