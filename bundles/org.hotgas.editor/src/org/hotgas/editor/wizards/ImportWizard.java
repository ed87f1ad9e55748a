package org.hotgas.editor.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.Editing;
import org.hotgas.editor.model.Place;

/** Species picked from a database. */
final class ImportWizard implements Wizard {
    private static final int MOST_WARNINGS = 8;

    private final Editing editing;
    private final Set<String> picked = new LinkedHashSet<>();
    private List<String> offered = List.of();

    ImportWizard(Editing editing) {
        this.editing = editing;
    }

    @Override
    public String title() {
        return "Species from a database";
    }

    @Override
    public String purpose() {
        return "Takes species, with their pairs and reactions, from a case or a file of CHEMKIN, NASA CEA, Cantera or Mutation++.";
    }

    @Override
    public void ask(Questions questions) {
        Text file = questions.text("file", "File", "such as thermo.inp");
        Button browse = new Button(questions.labelled("browse", ""), SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(SWT.Selection, event -> {
            String chosen = new FileDialog(browse.getShell(), SWT.OPEN).open();
            file.setText(chosen == null ? file.getText() : chosen);
        });
        Text search = questions.text("filter", "Search", "part of a name");
        Table list = new Table(questions.labelled("picked", "Species"), SWT.BORDER | SWT.CHECK | SWT.VIRTUAL);
        questions.add("picked", list, () -> String.join("\n", picked));
        GridDataFactory.fillDefaults().grab(true, true).hint(260, 280).applyTo(list);
        List<String> shown = new ArrayList<>();
        Runnable filter = () -> {
            String part = search.getText().strip().toLowerCase(Locale.ROOT);
            // First, since GTK may ask for the rows that it removes.
            list.removeAll();
            shown.clear();
            offered.stream()
                    .filter(name -> name.toLowerCase(Locale.ROOT).contains(part))
                    .forEach(shown::add);
            shown.sort(Comparator.comparing(name -> !name.equalsIgnoreCase(part)));
            list.setItemCount(shown.size());
        };
        list.addListener(SWT.SetData, event -> {
            TableItem item = (TableItem) event.item;
            item.setText(shown.get(event.index));
            item.setChecked(picked.contains(item.getText()));
        });
        list.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item
                    && (item.getChecked() ? picked.add(item.getText()) : picked.remove(item.getText()))) {
                list.notifyListeners(SWT.Modify, new Event());
            }
        });
        search.addListener(SWT.Modify, event -> filter.run());
        file.addListener(SWT.Modify, event -> load(file.getText().strip(), list, filter));
    }

    private void load(String file, Table list, Runnable filter) {
        picked.clear();
        offered = List.of();
        filter.run();
        editing.compute(
                this,
                () -> read(editing.hotGas(), file, Selection.ALL, new ArrayList<>())
                        .speciesNames(),
                names -> {
                    offered = names;
                    if (!list.isDisposed()) {
                        filter.run();
                    }
                },
                // The proposal reads the file too, and shows why it cannot.
                message -> {});
    }

    private static Case read(HotGas hotGas, String file, Selection selection, List<Problem> warnings) {
        return hotGas.read(List.of(Path.of(file)), selection, warnings::add);
    }

    @Override
    public Proposal propose(Answers answers, CaseText text, HotGas hotGas) {
        List<String> names = answers.text("picked").lines().toList();
        List<Problem> warnings = new ArrayList<>();
        Case taken = read(hotGas, answers.required("file"), Selection.ALL.withSpecies(names), warnings);
        if (names.isEmpty()) {
            throw new HotGasException(
                    "Tick those to take, of the file's " + taken.species().size() + " species.");
        }
        List<String> lines = new ArrayList<>();
        lines.add("Takes " + String.join(", ", names) + ", with "
                + taken.pairs().size() + " pairs and " + taken.reactions().size() + " reactions.");
        List<String> known = Merging.species(text);
        known.retainAll(names);
        if (!known.isEmpty()) {
            lines.add("The case has " + String.join(", ", known) + " already, and will use the file's sets for them.");
        }
        warnings.stream().limit(MOST_WARNINGS).map(Problem::toString).forEach(lines::add);
        if (warnings.size() > MOST_WARNINGS) {
            lines.add("There are " + (warnings.size() - MOST_WARNINGS) + " more warnings, which hotgas check lists.");
        }
        return new Proposal(text.merging(taken), Place.CASE.child("species", names.get(0)), lines, Optional.empty());
    }
}
