package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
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
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.Parts;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.mutationpp.SpeciesChoice.Member;

/** Builds the case of a {@code <mixture>}, or else of a mechanism's species, or of a selection from a database. */
final class MixtureReader {
    /** The values of {@code thermo_db}, in the order in which they are tried where no file chooses. */
    private static final List<String> DATABASES = List.of("RRHO", "NASA-9", "NASA-7", "NASA-9-New");

    private final DataFiles files;
    private final Selection selection;
    private final Faults faults;
    private final Optional<Tag> mixture;
    private final Location at;
    private final AtomicWeights weights;
    private final Optional<RrhoDatabase> rrho;

    MixtureReader(DataFiles files, Selection selection, Faults faults) {
        this.files = files;
        this.selection = selection;
        this.faults = faults;
        mixture = files.given("mixture");
        mixture.ifPresent(this::checkOptions);
        at = mixture.map(Tag::location).orElse(files.start());
        weights = new AtomicWeights(files.find("elementlist", "thermo", "elements.xml"));
        rrho = files.find("specieslist", "thermo", "species.xml").map(list -> new RrhoDatabase(list, weights));
    }

    Case read() {
        List<Tag> mechanism = new ArrayList<>();
        faults.attempt(() -> mechanism().ifPresent(mechanism::add));
        Optional<Tag> list = mixture.filter(root -> root.first("species").isPresent() || selection.takesAll())
                .map(root -> root.child("species"));
        Map<String, Location> reacting = list.isEmpty() && selection.takesAll() && !mechanism.isEmpty()
                ? Mechanism.names(mechanism.get(0))
                : Map.of();
        Database database = database(reacting.isEmpty() ? selection.species() : reacting.keySet());
        SpeciesChoice choice = new SpeciesChoice(database, rrho, selection, faults);
        list.ifPresent(choice::addList);
        reacting.forEach(choice::addName);
        if (list.isEmpty() && reacting.isEmpty()) {
            choice.addSelection(at);
        }
        List<Member> all = choice.read(list.map(Tag::location).orElse(at));
        Relaxation relaxation = new Relaxation(files.find("VT", "transfer", "VT.xml"));
        List<Member> members = all.stream()
                .filter(Member::selected)
                .map(member -> vibrating(member, relaxation))
                .toList();
        List<Species> species = members.stream().map(Member::species).toList();
        List<Composition> composition = new ArrayList<>();
        faults.attempt(() -> mixture.flatMap(root -> ColdComposition.of(root, all, weights, faults))
                .ifPresent(composition::add));
        List<Reaction> reactions = new ArrayList<>();
        mechanism.forEach(
                root -> faults.attempt(() -> reactions.addAll(Mechanism.read(root, species, choice::knows, faults))));
        List<Pair> pairs = pairs(members, relaxation);
        String stem = TextFile.stem(at.file());
        List<String> comments = Stream.concat(mixture.stream(), mechanism.stream())
                .map(Tag::comment)
                .toList();
        return new Case(
                mixture.map(root -> root.get("name", stem)).orElse(stem),
                String.join("\n", comments).strip(),
                database.standardState(),
                Map.of(),
                models(species, pairs),
                species,
                pairs,
                reactions,
                composition.stream().findFirst(),
                List.of(),
                Outputs.NONE,
                at);
    }

    /** The database that the user names, or else the mixture's, or else the first that has these species. */
    private Database database(Collection<String> wanted) {
        Database database = files.named("")
                .map(document -> NasaDatabases.read(document, weights, faults))
                .or(() -> mixture.map(root -> required(root.get("thermo_db", "RRHO"))))
                .or(() -> files.named("specieslist").flatMap(named -> found("RRHO")))
                .orElseGet(() -> withAll(wanted));
        if (database.standardState().equals(Conventions.ONE_BAR)) {
            faults.warn(
                    database.file(),
                    "these entropies are taken at 1 bar, as their authors give them; Mutation++ reads them at 1 atm, so its equilibrium constants differ by 1.3 % for each mole gained");
        }
        return database;
    }

    private Database withAll(Collection<String> wanted) {
        Database database = DATABASES.stream()
                .flatMap(name -> found(name).stream())
                .filter(each ->
                        wanted.stream().allMatch(name -> each.meanings(name).size() == 1))
                .findFirst()
                .orElseGet(() -> required("RRHO"));
        faults.warn(
                database.file(),
                "no mixture chooses a database, so this one is used; for another, name its file as well");
        return database;
    }

    private Database required(String name) {
        if (!DATABASES.contains(name)) {
            throw new HotGasException(at, Names.unknown("thermo_db", name, DATABASES));
        }
        return found(name)
                .orElseThrow(() -> new HotGasException(
                        at, DataFiles.missing("thermo", NasaDatabases.FILES.getOrDefault(name, "species.xml"))));
    }

    private Optional<Database> found(String name) {
        return name.equals("RRHO")
                ? rrho.map(RrhoDatabase::index)
                : files.candidates("thermo", NasaDatabases.FILES.getOrDefault(name, ""))
                        .findFirst()
                        .map(document -> NasaDatabases.read(document, weights, faults));
    }

    /** A molecule with its shape and its constants of relaxation, if species.xml has it. */
    private Member vibrating(Member member, Relaxation relaxation) {
        Species old = member.species();
        List<Species> result = new ArrayList<>(List.of(old));
        faults.attempt(() -> rrho.filter(database -> old.atoms() > 1)
                .flatMap(database -> database.data(member.parent()))
                .ifPresent(data -> {
                    Sets sets = relaxation
                            .vibration(member.parent(), data)
                            .map(old.sets()::with)
                            .orElse(old.sets());
                    result.set(0, Parts.with(old, Optional.of(Rrho.geometry(data)), sets));
                }));
        return new Member(result.get(0), member.formation(), member.parent(), true);
    }

    private Optional<Tag> mechanism() {
        String name = mixture.map(root -> root.get("mechanism", "")).orElse("");
        String file = name.endsWith(".xml") ? name : name + ".xml";
        return name.equals("none") || name.isEmpty()
                ? files.given("mechanism")
                : Optional.of(files.find("mechanism", "mechanisms", file)
                        .orElseThrow(() -> new HotGasException(at, DataFiles.missing("mechanisms", file))));
    }

    private List<Pair> pairs(List<Member> members, Relaxation relaxation) {
        Faults noTransport =
                new Faults(problem -> faults.warn(at, "the gas has no transport data: " + problem.message()));
        if (!noTransport.attempt(() -> Limit.PAIRED_SPECIES.check(members.size(), at))) {
            return List.of();
        }
        Optional<Collisions> collisions = files.find("collisions", "transport", "collisions.xml")
                .map(tag -> new Collisions(tag, members, faults));
        if (collisions.isEmpty()) {
            noTransport.error(at, DataFiles.missing("transport", "collisions.xml"));
        }
        List<Pair> pairs = new ArrayList<>();
        for (int k = 0; k < members.size(); k++) {
            Member i = members.get(k);
            for (Member j : members.subList(k, members.size())) {
                faults.attempt(() -> {
                    Sets integrals = collisions
                            .map(database -> new PairIntegrals(database, i.species(), j.species()).sets(faults))
                            .orElse(Sets.NONE);
                    Sets sets = relaxation.pair(i, j).map(integrals::with).orElse(integrals);
                    if (!sets.all().isEmpty()) {
                        pairs.add(new Pair(
                                i.species().name(),
                                j.species().name(),
                                sets,
                                "",
                                sets.all().get(0).location()));
                    }
                });
            }
        }
        collisions.ifPresent(Collisions::reportDoubts);
        return pairs;
    }

    /** Under coulomb=debye, the integrals that a file gives to two charged species would go unused. */
    private List<ModelChoice> models(List<Species> species, List<Pair> pairs) {
        Set<String> charged = species.stream()
                .filter(each -> each.charge() != 0)
                .map(Species::name)
                .collect(Collectors.toSet());
        Optional<Pair> own = pairs.stream()
                .filter(pair -> charged.contains(pair.first()) && charged.contains(pair.second()))
                .filter(pair ->
                        pair.sets().all().stream().anyMatch(set -> !set.kind().equals("relaxation")))
                .findFirst();
        own.ifPresent(pair -> faults.warn(
                pair.location(),
                "two charged species have integrals of their own, so the case has coulomb=auto and electrons=auto"));
        return List.of(
                new ModelChoice("mixing", "chapman-enskog", at),
                new ModelChoice("coulomb", own.isPresent() ? "auto" : "debye", at),
                new ModelChoice("electrons", own.isPresent() ? "auto" : "3", at));
    }

    private void checkOptions(Tag root) {
        Unknowns unknowns = new Unknowns(faults);
        faults.attempt(() -> unknowns.children(root, "species", "element_compositions", "default_element_fractions"));
        faults.attempt(() -> unknowns.attributes(
                root,
                "name",
                "mechanism",
                "thermo_db",
                "state_model",
                "viscosity",
                "thermal_conductivity",
                "use_transport",
                "gsi_mechanism"));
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
    }
}
