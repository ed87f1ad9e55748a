package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.Parts;
import org.hotgas.formats.internal.TextFile;

/** Builds the case of a {@code <mixture>}, or of a selection from a {@code <specieslist>}. */
final class MixtureReader {
    /** A rule in braces, a name in quotes, or a name. */
    private static final Pattern ITEM = Pattern.compile("\\{([^{}]*+)}|\"([^\"]*)\"|\\S+");

    private static final Pattern RULE = Pattern.compile("\\s*+(?:gases|all)\\s++with\\s++(.*)", Pattern.DOTALL);

    private final Tag root;
    private final DataFiles files;
    private final Faults faults;
    private final boolean isMixture;
    private final Optional<RrhoDatabase> rrho;

    MixtureReader(Tag root, DataFiles files, Faults faults) {
        this.root = root;
        this.faults = faults;
        this.files = files;
        isMixture = root.name().equals("mixture");
        if (isMixture) {
            faults.attempt(() -> root.allowChildren("species", "element_compositions"));
            faults.attempt(() -> root.allowAttributes(
                    "name",
                    "mechanism",
                    "thermo_db",
                    "state_model",
                    "viscosity",
                    "thermal_conductivity",
                    "use_transport",
                    "gsi_mechanism"));
        }
        rrho = (isMixture ? files.find("specieslist", "thermo", "species.xml", root) : Optional.of(root))
                .map(list -> new RrhoDatabase(list, files.find("elementlist", "thermo", "elements.xml", root), faults));
    }

    Case read(Selection selection) {
        Database database = database();
        List<String> names = isMixture ? listed(root.child("species"), database) : selected(database, selection);
        Limit.PAIRED_SPECIES.check(names.size(), root.location());
        List<Database.Entry> entries = new ArrayList<>();
        names.forEach(name -> faults.attempt(() -> entries.add(database.entry(name))));
        Relaxation relaxation = new Relaxation(files.find("VT", "transfer", "VT.xml", root));
        List<Species> species = entries.stream()
                .map(entry -> vibrating(entry.species(), relaxation))
                .toList();
        List<Composition> composition = new ArrayList<>();
        faults.attempt(() -> root.first("element_compositions")
                .flatMap(list -> ColdComposition.of(list, entries))
                .ifPresent(composition::add));
        List<Reaction> reactions = new ArrayList<>();
        List<String> description = new ArrayList<>(List.of(root.comment()));
        faults.attempt(() -> mechanism().ifPresent(mechanism -> {
            description.add(mechanism.comment());
            reactions.addAll(Mechanism.read(mechanism, species, faults));
        }));
        List<Species> paired = species.stream()
                .filter(each -> selection.takes(each.name(), each.elements().keySet(), each.charge()))
                .toList();
        return new Case(
                root.get("name", TextFile.stem(root.location().file())),
                String.join("\n", description).strip(),
                database.standardState(),
                Map.of(),
                models(),
                species,
                pairs(paired, relaxation),
                reactions,
                composition.stream().findFirst(),
                List.of(),
                Outputs.NONE,
                root.location());
    }

    private Database database() {
        String name = root.get("thermo_db", "RRHO");
        return switch (name) {
            case "RRHO" -> rrho.orElseThrow(() -> root.error(DataFiles.missing("thermo", "species.xml")));
            case "NASA-9" ->
                new Nasa9Database(
                        files.beside("thermo", "nasa9.dat", root)
                                .orElseThrow(() -> root.error(DataFiles.missing("thermo", "nasa9.dat"))),
                        faults);
            default -> throw root.error("thermo_db=\"" + name + "\" cannot be imported; choose RRHO or NASA-9");
        };
    }

    private List<String> selected(Database database, Selection selection) {
        List<String> unusable = rrho.orElseThrow().unusable();
        if (selection.species().isEmpty()
                && !unusable.isEmpty()
                && selection.elements().isEmpty()) {
            faults.warn(
                    root.location(),
                    "left out " + Faults.some(unusable) + ", which are condensed or have no RRHO data");
        }
        // With every name at hand, the caller can say which one a misspelt name is near.
        List<String> all = database.names(Selection.ALL);
        selection.species().stream()
                .filter(name -> all.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .ifPresent(name -> {
                    throw root.error(unknown(name, all));
                });
        return database.complete(selection);
    }

    private List<String> listed(Tag list, Database database) {
        List<String> all = database.names(Selection.ALL);
        Set<String> names = new LinkedHashSet<>();
        int items = 0;
        for (Matcher item = ITEM.matcher(list.text()); item.find(); ) {
            Limit.PAIRED_SPECIES.check(++items, list.location());
            String name = item.start(2) >= 0 ? item.group(2) : item.group();
            if (item.start(1) >= 0) {
                Matcher rule = RULE.matcher(item.group(1));
                if (!rule.matches()) {
                    throw list.error(
                            "cannot read " + name + "; only a rule such as {gases with N, O, e-} can be imported");
                }
                if (item.group(1).strip().startsWith("all")) {
                    faults.warn(list.location(), "only the gases of " + name + " are taken");
                }
                names.addAll(database.complete(
                        Selection.ALL.withElements(List.of(rule.group(1).split("[\\s,]+")))));
            } else if (all.contains(name)) {
                names.add(name);
            } else {
                faults.error(list.location(), unknown(name, all));
            }
        }
        return List.copyOf(names);
    }

    private String unknown(String name, List<String> all) {
        return rrho.filter(database -> database.unusable().contains(name)).isPresent()
                ? name + " is condensed, or has no data in this database; leave it out"
                : Names.unknown("gas species", name, all);
    }

    /** A molecule with its shape and its constants of relaxation, if species.xml has it. */
    private Species vibrating(Species old, Relaxation relaxation) {
        List<Species> result = new ArrayList<>(List.of(old));
        faults.attempt(() -> rrho.filter(database -> old.atoms() > 1)
                .flatMap(database -> database.data(old.name()))
                .ifPresent(data -> {
                    Sets sets = relaxation
                            .vibration(old.name(), data)
                            .map(old.sets()::with)
                            .orElse(old.sets());
                    result.set(0, Parts.with(old, Optional.of(Rrho.geometry(data)), sets));
                }));
        return result.get(0);
    }

    private Optional<Tag> mechanism() {
        String name = root.get("mechanism", "none");
        String file = name.endsWith(".xml") ? name : name + ".xml";
        return name.equals("none") || name.isEmpty()
                ? files.given("mechanism")
                : Optional.of(files.find("mechanism", "mechanisms", file, root)
                        .orElseThrow(() -> root.error(DataFiles.missing("mechanisms", file))));
    }

    private List<Pair> pairs(List<Species> species, Relaxation relaxation) {
        Optional<Collisions> collisions =
                files.find("collisions", "transport", "collisions.xml", root).map(tag -> new Collisions(tag, faults));
        if (collisions.isEmpty()) {
            faults.warn(
                    root.location(),
                    "the gas has no transport data: " + DataFiles.missing("transport", "collisions.xml"));
        }
        List<Pair> pairs = new ArrayList<>();
        for (int k = 0; k < species.size(); k++) {
            Species i = species.get(k);
            for (Species j : species.subList(k, species.size())) {
                faults.attempt(() -> {
                    Sets integrals = collisions
                            .map(database -> new PairIntegrals(database, i, j).sets(faults))
                            .orElse(Sets.NONE);
                    Sets sets = relaxation.pair(i, j).map(integrals::with).orElse(integrals);
                    if (!sets.all().isEmpty()) {
                        pairs.add(new Pair(
                                i.name(), j.name(), sets, "", sets.all().get(0).location()));
                    }
                });
            }
        }
        collisions.ifPresent(Collisions::reportDoubts);
        return pairs;
    }

    private List<ModelChoice> models() {
        for (String option : List.of("viscosity", "thermal_conductivity")) {
            if (!root.get(option, "CG").matches("Chapmann?-Enskog.*|CG|LDLT")) {
                faults.warn(
                        root.location(),
                        option + "=\"" + root.get(option)
                                + "\" is not followed: the case has mixing=chapman-enskog, which --model can change");
            }
        }
        String state = root.get("state_model", "");
        if (state.startsWith("Equil") || state.endsWith("TTv")) {
            faults.warn(
                    root.location(),
                    "state_model=\"" + state + "\" is no part of a case; ask for it with "
                            + (state.endsWith("TTv") ? "--Tv" : "--equilibrium"));
        }
        if (!root.get("gsi_mechanism", "none").equals("none")) {
            faults.warn(root.location(), "left out the surface mechanism " + root.get("gsi_mechanism"));
        }
        return List.of(
                new ModelChoice("mixing", "chapman-enskog", root.location()),
                new ModelChoice("coulomb", "debye", root.location()),
                new ModelChoice("electrons", "3", root.location()));
    }
}
