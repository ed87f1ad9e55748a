package org.hotgas.editor.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hotgas.api.HotGasException;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.Editing;
import org.hotgas.editor.model.Finding;
import org.hotgas.editor.model.Place;

/** A page of labelled fields, two to a line, which follow the case and show its findings. */
final class Sheet {
    static final Color ERROR = new Color(176, 0, 32);
    static final Color WARNING = new Color(140, 85, 0);
    static final Color FAULTY = new Color(255, 228, 228);
    static final Color INCLUDED = new Color(70, 90, 135);

    final Composite body;
    final Editing editing;
    private final List<Field> fields = new ArrayList<>();
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Supplier<Boolean>> shapes = new ArrayList<>();
    private final Map<Place, Message> notices = new LinkedHashMap<>();
    private final Runnable resized;
    private final Map<Composite, Spares> spares = new HashMap<>();
    private final List<Runnable> releasers = new ArrayList<>();
    private Control last;
    private boolean isHalfFull;
    private boolean isRetired;

    /** Fills a body, which is empty or was that of a retired page. */
    Sheet(Composite body, Editing editing, Runnable resized) {
        this.editing = editing;
        this.resized = resized;
        this.body = body;
        last = body;
        spares.put(body, new Spares(body));
        GridLayout layout = new GridLayout(4, false);
        layout.verticalSpacing = 3;
        layout.marginWidth = 10;
        body.setLayout(layout);
    }

    CaseText text() {
        return editing.current();
    }

    /** Reads something that decides which controls the page has. When it changes, the page is outdated. */
    <T> T shape(Supplier<T> source) {
        T first = source.get();
        shapes.add(() -> Objects.equals(first, source.get()));
        return first;
    }

    boolean isOutdated() {
        return !shapes.stream().allMatch(Supplier::get);
    }

    void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    void onRelease(Runnable releaser) {
        releasers.add(releaser);
    }

    /** Ends its changes to the case, so that hiding it commits nothing. Another page may then use its body. */
    void retire() {
        isRetired = true;
        releasers.forEach(Runnable::run);
    }

    boolean isRetired() {
        return isRetired;
    }

    /** Ends the filling. */
    void finish() {
        endLine();
        spares.values().forEach(Spares::discard);
    }

    void refresh() {
        fields.forEach(Field::refresh);
        refreshers.forEach(Runnable::run);
        showFindings();
    }

    /** Each finding goes to its field or, failing that, to the nearest element around it that has a notice. */
    void showFindings() {
        Map<Message, List<Finding>> found = new HashMap<>();
        for (Finding finding : editing.findings()) {
            Optional<Field> own = field(finding.place(), finding.attribute());
            Message message = own.isPresent() ? own.get().message : null;
            for (Place at = finding.place(); message == null && !at.equals(Place.CASE); at = at.parent()) {
                message = notices.get(at);
            }
            if (message == null && !Elements.holdsSets(finding.place().holder())) {
                message = notices.get(Place.CASE);
            }
            if (message != null) {
                found.computeIfAbsent(message, key -> new ArrayList<>()).add(finding);
            }
        }
        fields.forEach(field -> field.message.show(found.getOrDefault(field.message, List.of())));
        notices.values().forEach(message -> message.show(found.getOrDefault(message, List.of())));
    }

    Optional<Field> field(Place place, String attribute) {
        return fields.stream()
                .filter(field -> field.place.equals(place) && field.attribute.equals(attribute))
                .findFirst();
    }

    Optional<Typing> typingIn(Control control) {
        return fields.stream()
                .filter(field -> field.control == control)
                .findFirst()
                .map(Field::typing);
    }

    Optional<Field> firstField(Place place) {
        return fields.stream().filter(field -> field.place.equals(place)).findFirst();
    }

    void commit() {
        fields.forEach(Field::commit);
    }

    /** Makes a change, or says at a message why it cannot be made. */
    boolean edit(String label, UnaryOperator<CaseText> change, Message message) {
        try {
            editing.edit(label, change);
            message.refuse("");
            return true;
        } catch (HotGasException e) {
            message.refuse(e.getMessage() + " Nothing has changed.");
            return false;
        }
    }

    Label heading(String title) {
        Label label = wrapped("heading", title);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = fields.isEmpty() ? 0 : 8;
        return label;
    }

    Label line(String words) {
        return wrapped("line", words);
    }

    private Label wrapped(String kind, String words) {
        endLine();
        Label label = take(Label.class, kind, () -> new Label(body, SWT.WRAP));
        label.setText(words.replace("&", "&&"));
        label.setLayoutData(across(4));
        return label;
    }

    /** Shows here the findings of an element that have no field. */
    void notice(Place place) {
        endLine();
        notices.put(place, message(last));
    }

    Message message(Control above) {
        return new Message(above, resized);
    }

    /** A field for an attribute, on half a line. */
    Field half(Place place, String attribute, String title, String example) {
        return add(place, attribute, title, 1, () -> input(example));
    }

    /** A field for an attribute, or for the text if the attribute is empty, on a whole line. */
    Field whole(Place place, String attribute, String title, String example) {
        return add(place, attribute, title, 3, () -> input(example));
    }

    /** A field for text that may have several lines. */
    Field prose(Place place, String title) {
        boolean isLong = Elements.value(text(), place, "").length() > 45
                || Elements.value(text(), place, "").contains("\n");
        int style = SWT.BORDER | SWT.MULTI | SWT.WRAP | (isLong ? SWT.V_SCROLL : SWT.NONE);
        Field field = add(place, "", title, 3, () -> text(style));
        ((GridData) field.control.getLayoutData()).heightHint = isLong ? 54 : 24;
        field.control.setToolTipText("Shift+Enter starts a new line.");
        return field;
    }

    /** A field with values to choose from; another may be typed. */
    Field choice(Place place, String attribute, String title, int span, List<String> values) {
        return add(place, attribute, title, span, () -> {
            Combo combo = take(Combo.class, "choice", () -> new Combo(body, SWT.DROP_DOWN));
            if (!List.of(combo.getItems()).equals(values)) {
                combo.setItems(values.toArray(String[]::new));
            }
            combo.setText("");
            // Scrolling the page must not change a value.
            combo.addListener(SWT.MouseWheel, event -> event.doit = false);
            return combo;
        });
    }

    /** A line for buttons. */
    Composite bar() {
        endLine();
        Composite bar = take(Composite.class, "bar", () -> new Composite(body, SWT.NONE));
        spares.put(bar, new Spares(bar));
        RowLayout layout = new RowLayout();
        layout.marginLeft = 0;
        layout.marginTop = 0;
        layout.marginBottom = 0;
        bar.setLayout(layout);
        bar.setLayoutData(across(4));
        return bar;
    }

    Button button(Composite bar, String id, String title, Runnable action) {
        Button button =
                spares.computeIfAbsent(bar, Spares::new).take(Button.class, id, () -> new Button(bar, SWT.PUSH));
        button.setText(title);
        button.setData("id", id);
        button.addListener(SWT.Selection, event -> {
            commit();
            action.run();
        });
        return button;
    }

    Table table(String id, int style, int lines) {
        endLine();
        Table table = take(Table.class, id, () -> {
            Table made = new Table(body, SWT.BORDER | SWT.FULL_SELECTION | style);
            // GTK warns of scroll bars that have no room.
            made.setSize(400, 100);
            return made;
        });
        table.deselectAll();
        table.setData("id", id);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        GridData data = across(4);
        // GTK does not know the height of a header until it is shown.
        data.heightHint = (lines + 1) * lineHeight() + 14;
        table.setLayoutData(data);
        return table;
    }

    /** Taken from the font, since a table's own answer depends on whether it has columns and rows yet. */
    int lineHeight() {
        GC gc = new GC(body);
        int height = gc.getFontMetrics().getHeight();
        gc.dispose();
        return height + 8;
    }

    static Font font(boolean isOwn) {
        return isOwn
                ? JFaceResources.getDefaultFont()
                : JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT);
    }

    static GridData across(int span) {
        GridData data = new GridData(SWT.FILL, SWT.CENTER, true, false, span, 1);
        data.widthHint = 60;
        return data;
    }

    private Text input(String example) {
        Text input = text(SWT.BORDER);
        input.setMessage(example.isEmpty() ? "" : "e.g. " + example);
        return input;
    }

    private Field add(Place place, String attribute, String title, int span, Supplier<Control> maker) {
        if (span > 1) {
            endLine();
        }
        take(Label.class, "title", () -> new Label(body, SWT.NONE)).setText(title);
        Control control = maker.get();
        control.setBackground(null);
        control.setLayoutData(across(span));
        if (isHalfFull) {
            fields.get(fields.size() - 1).message.moveBelow(control);
        }
        isHalfFull = span == 1 && !isHalfFull;
        Field field = new Field(this, control, place, attribute, title);
        fields.add(field);
        return field;
    }

    private Text text(int style) {
        Text input = take(Text.class, "text " + style, () -> new Text(body, style));
        input.setText("");
        return input;
    }

    private <T extends Control> T take(Class<T> type, String kind, Supplier<T> maker) {
        T control = spares.computeIfAbsent(body, Spares::new).take(type, kind, maker);
        last = control;
        return control;
    }

    /** Fills a line that has one field of two. */
    void endLine() {
        if (isHalfFull) {
            isHalfFull = false;
            Label filler = take(Label.class, "filler", () -> new Label(body, SWT.NONE));
            filler.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, false, false, 2, 1));
            fields.get(fields.size() - 1).message.moveBelow(filler);
        }
    }
}
