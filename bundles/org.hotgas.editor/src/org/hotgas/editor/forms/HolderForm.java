package org.hotgas.editor.forms;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.hotgas.api.Choice;
import org.hotgas.editor.model.Place;

/** The page of a species, pair or reaction, with the list of its sets and the form of one. */
final class HolderForm {
    private HolderForm() {}

    /** Fills the page, and returns its table of rows if it has one. */
    static Optional<RowsTable> fill(Sheet sheet, Place holder, List<Choice> forms) {
        String name = Elements.describe(holder);
        Label heading = sheet.heading("");
        sheet.onRefresh(() ->
                heading.setText((name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)).replace("&", "&&")
                        + (sheet.text().isOwn(holder) ? "" : " (included values are in italics)")));
        switch (holder.tag()) {
            case "species" -> species(sheet, holder);
            case "reaction" -> reaction(sheet, holder);
            default -> sheet.whole(holder, "species", "Species", "N2 O").renaming();
        }
        sheet.prose(holder.child("note", "0"), "Note");
        sheet.notice(holder);
        List<Place> sets = sheet.shape(() -> sheet.text().children(holder, "set"));
        Optional<Place> shown = sheet.shape(() -> Elements.setOf(sheet.editing.selection())
                .filter(sets::contains)
                .or(() -> sets.stream()
                        .filter(set -> isUsed(sheet, set))
                        // The first kind is the main one, though the set in use may stand after those of others.
                        .min(Comparator.comparing(set -> !Elements.kind(set).equals(Elements.kind(sets.get(0))))))
                .or(() -> sets.stream().findFirst()));
        Shell shell = sheet.body.getShell();
        if (shown.isEmpty()) {
            sheet.line("It has no coefficient sets yet.");
            sheet.button(sheet.bar(), "add-set", "Add set…", () -> Actions.add(shell, sheet.editing, "set"));
            return Optional.empty();
        }
        Place set = shown.get();
        PlaceList.add(
                sheet,
                "sets",
                sets,
                set,
                List.of("Set for", "Name", "Form", "Used", "Source"),
                place -> List.of(
                        Elements.kind(place),
                        Elements.setName(place),
                        Elements.value(sheet.text(), place, "form"),
                        isUsed(sheet, place) ? "yes" : "no",
                        shorten(Elements.value(sheet.text(), place, "source"))));
        Composite bar = sheet.bar();
        Message message = sheet.message(bar);
        sheet.button(bar, "add-set", "Add set…", () -> Actions.add(shell, sheet.editing, "set"));
        sheet.button(bar, "duplicate-set", "Duplicate…", () -> Actions.duplicate(shell, sheet.editing, set));
        sheet.button(bar, "rename-set", "Rename…", () -> Actions.rename(shell, sheet.editing, set));
        sheet.button(bar, "delete-set", "Delete…", () -> Actions.delete(shell, sheet.editing, set));
        Button use = sheet.button(bar, "use-set", "Stop using", () -> {
            String chosen = isUsed(sheet, set) ? "none" : Elements.setName(set);
            sheet.editing.select(set, "");
            sheet.edit("choice of set", text -> text.choosing(holder, Elements.kind(set), chosen), message);
        });
        sheet.onRefresh(() -> use.setText(isUsed(sheet, set) ? "Stop using" : "Use this"));
        return set(sheet, set, forms);
    }

    private static String shorten(String source) {
        return source.length() > 24 ? source.substring(0, 23) + "…" : source;
    }

    private static boolean isUsed(Sheet sheet, Place set) {
        return sheet.text().chosen(set.parent(), Elements.kind(set)).equals(Optional.of(Elements.setName(set)));
    }

    private static void species(Sheet sheet, Place place) {
        sheet.half(place, "name", "Name", "").renaming();
        sheet.half(place, "elements", "Elements", "N:1 O:1");
        sheet.half(place, "molar-mass", "Molar mass", "30.006 g/mol");
        sheet.half(place, "charge", "Charge", "0");
        sheet.choice(place, "geometry", "Geometry", 1, List.of("", "atom", "linear", "nonlinear"));
    }

    private static void reaction(Sheet sheet, Place place) {
        sheet.whole(place, "equation", "Equation", "O2 + M = 2 O + M");
        sheet.whole(place, "efficiencies", "Efficiencies", "N2:2 O2:9");
        sheet.half(place, "id", "Id", "").renaming();
        sheet.half(place, "default-efficiency", "Default efficiency", "1");
        sheet.half(place, "forward-q", "Forward q", "0.5");
        sheet.half(place, "backward-q", "Backward q", "1");
        sheet.half(place, "orders", "Orders", "O2:1.3");
        sheet.half(place, "backward-orders", "Backward orders", "");
        sheet.choice(place, "duplicate", "Duplicate", 1, List.of("", "true"));
    }

    private static Optional<RowsTable> set(Sheet sheet, Place set, List<Choice> forms) {
        String kind = Elements.kind(set);
        String form = sheet.shape(() -> Elements.value(sheet.text(), set, "form"));
        FormGuide guide = FormGuide.of(form, kind);
        sheet.heading("Set \"" + Elements.setName(set) + "\" for " + kind);
        sheet.notice(set);
        Optional<RowsTable> rows = !guide.hint().isEmpty()
                        || sheet.shape(() -> !sheet.text().children(set, "row").isEmpty())
                ? Optional.of(new RowsTable(sheet, set, form))
                : Optional.empty();
        guide.attributes().forEach((name, example) -> sheet.half(set, name, name, example));
        sheet.endLine();
        sheet.half(set, "from", "Valid from", "200 K");
        sheet.half(set, "to", "Valid to", "6000 K");
        sheet.choice(set, "form", "Form", 1, FormGuide.forms(kind, forms));
        sheet.choice(set, "estimated", "Estimated", 1, List.of("", "true"));
        sheet.whole(set, "source", "Source", "a source's id, or a citation");
        sheet.whole(set, "uncertainty", "Uncertainty", "2 %");
        if (kind.equals("thermo")) {
            sheet.half(set, "standard-pressure", "Standard pressure", "1 bar");
            sheet.half(set, "enthalpy-zero", "Zero of enthalpy", "298.15 K");
        }
        Set<String> placed = new LinkedHashSet<>(List.of("for", "name"));
        placed.addAll(Elements.attributes(sheet.text(), set).keySet().stream()
                .filter(name -> sheet.field(set, name).isPresent())
                .toList());
        List<String> others = Elements.attributes(sheet.text(), set).keySet().stream()
                .filter(name -> !placed.contains(name))
                .toList();
        others.forEach(name -> sheet.half(set, name, name, ""));
        sheet.shape(() -> Elements.attributes(sheet.text(), set).keySet().stream()
                .filter(name -> sheet.field(set, name).isEmpty())
                .collect(Collectors.toSet()));
        sheet.prose(set.child("note", "0"), "Note on the set").id("set-note");
        sheet.button(
                sheet.bar(),
                "add-attribute",
                "Add another attribute…",
                () -> Actions.addAttribute(sheet.body.getShell(), sheet.editing, set));
        return rows;
    }
}
