package org.hotgas.editor.forms;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.Place;

/** One value of a case in a text box or a combo. Enter or leaving commits, and Esc reverts. */
final class Field {
    final Control control;
    final Place place;
    final String attribute;
    final Message message;
    private final Sheet sheet;
    private final String title;
    private BiFunction<CaseText, String, CaseText> writer;
    private Supplier<String> reader;
    private Consumer<String> after = value -> {};
    private String shown = "";

    Field(Sheet sheet, Control control, Place place, String attribute, String title) {
        this.sheet = sheet;
        this.control = control;
        this.place = place;
        this.attribute = attribute;
        this.title = title;
        reader = () -> Elements.value(sheet.text(), place, attribute);
        writer = (text, value) -> Elements.with(text, place, attribute, value);
        message = sheet.message(control);
        message.mark(control);
        control.setData("id", attribute.isEmpty() ? place.tag() : attribute);
        control.addListener(SWT.FocusOut, event -> commit());
        control.addListener(SWT.DefaultSelection, event -> commit());
        control.addListener(SWT.Selection, event -> commit());
        control.addListener(SWT.Traverse, this::traverse);
        control.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR
                    && (control.getStyle() & SWT.MULTI) != 0
                    && (event.stateMask & SWT.SHIFT) == 0) {
                event.doit = false;
                commit();
            }
        });
    }

    Field id(String id) {
        control.setData("id", id);
        return this;
    }

    Field reading(Supplier<String> source) {
        reader = source;
        return this;
    }

    Field writing(BiFunction<CaseText, String, CaseText> change) {
        writer = change;
        return this;
    }

    /** Makes this the field of the element's key. */
    void renaming() {
        writer = (text, value) -> text.renaming(place, Actions.key(place, value));
        after = value -> sheet.editing.select(place.parent().child(place.tag(), Actions.key(place, value)), "");
    }

    /** Shows the case's value, but leaves what is being typed while that value stays. */
    void refresh() {
        String value = reader.get();
        if (!value.equals(shown)) {
            shown = value;
            revert();
        }
        boolean isOwn = value.isEmpty()
                || place.equals(Place.CASE)
                || (attribute.isEmpty()
                        ? sheet.text().isOwn(place)
                        : sheet.text().isOwn(place, attribute));
        if (isOwn == Boolean.TRUE.equals(control.getData("included"))) {
            control.setData("included", !isOwn);
            control.setFont(Sheet.font(isOwn));
            control.setForeground(isOwn ? null : Sheet.INCLUDED);
        }
    }

    void commit() {
        if (control.isDisposed() || sheet.isRetired()) {
            return;
        }
        String typed = Typing.text(control).strip();
        String before = shown;
        if (typed.equals(before.strip())) {
            message.refuse("");
            return;
        }
        shown = typed;
        if (sheet.edit(
                "change of " + (attribute.isEmpty() ? title.toLowerCase(Locale.ROOT) : attribute),
                text -> writer.apply(text, typed),
                message)) {
            after.accept(typed);
        } else {
            shown = before;
        }
    }

    Typing typing() {
        return Typing.in(control, shown);
    }

    private void revert() {
        if (control instanceof Combo combo) {
            combo.setText(shown);
        } else {
            ((Text) control).setText(shown);
        }
        message.refuse("");
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            revert();
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = true;
        }
    }
}
