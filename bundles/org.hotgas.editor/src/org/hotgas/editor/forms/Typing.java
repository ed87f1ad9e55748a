package org.hotgas.editor.forms;

import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/**
 * What a user is in the middle of in a text box or a combo, to go on with in the control that replaces it.
 *
 * @param uncommitted the text, unless the case holds it already
 */
record Typing(Optional<String> uncommitted, Point selection) {
    static Typing in(Control control, String committed) {
        return new Typing(
                Optional.of(text(control)).filter(text -> !text.equals(committed)),
                control instanceof Combo combo ? combo.getSelection() : ((Text) control).getSelection());
    }

    static String text(Control control) {
        return (control instanceof Combo combo ? combo.getText() : ((Text) control).getText()).replace("\r\n", "\n");
    }

    void resumeIn(Control control) {
        if (control instanceof Combo combo) {
            uncommitted.ifPresent(combo::setText);
            combo.setSelection(selection);
        } else if (control instanceof Text box) {
            uncommitted.ifPresent(box::setText);
            box.setSelection(selection);
        }
    }
}
