package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.api.text.Names;

/** Hands each set of a case to the form or the model that reads its kind. */
final class SetBinder {
    private final BoundCase bound;
    private final SetReader reader;
    private final Formulas installed;
    private final Problems problems;
    private final boolean thorough;
    private final BoundSets sets = new BoundSets(new HashMap<>(), new HashMap<>());

    /** If it is thorough, it checks the sets that are not chosen too. */
    SetBinder(BoundCase bound, Providers providers, Problems problems, boolean thorough) {
        this.bound = bound;
        this.problems = problems;
        this.thorough = thorough;
        reader = new SetReader(bound.definition(), providers, problems);
        installed = Formulas.everything(providers);
    }

    BoundSets bind() {
        bound.definition().species().forEach(this::bindSpecies);
        bound.definition().pairs().forEach(this::bindPair);
        bound.definition().reactions().stream()
                .filter(CaseChecks::hasPossibleNumbers)
                .forEach(this::bindReaction);
        return sets;
    }

    private void bindSpecies(Species species) {
        forEach(Shape.SPECIES, species.sets(), (set, chosen) -> {
            if (set.kind().equals(SetKind.THERMO)) {
                SpeciesThermo thermo = reader.thermo(set, species);
                if (chosen) {
                    sets.thermo().put(species.name(), thermo);
                }
            } else if (!checkedAsConstants(set, installed.constantKinds(), species)) {
                String unit = kind(set, Shape.SPECIES).unit();
                keep(chosen, set, List.of(species.name()), reader.curve(set, unit, List.of(species)));
            }
        });
    }

    private void bindPair(Pair pair) {
        List<String> names = bound.inOrder(pair.first(), pair.second());
        List<Species> both =
                names.stream().flatMap(name -> bound.species(name).stream()).toList();
        if (both.size() == 2) {
            forEach(Shape.PAIR, pair.sets(), (set, chosen) -> {
                if (!checkedAsConstants(set, installed.pairConstantKinds(), both)) {
                    keep(
                            chosen,
                            set,
                            names,
                            reader.curve(set, kind(set, Shape.PAIR).unit(), both));
                }
            });
        }
    }

    private void bindReaction(Reaction reaction) {
        forEach(Shape.REACTION, reaction.sets(), (set, chosen) -> {
            if (!checkedAsConstants(set, installed.reactionConstantKinds(), reaction)) {
                String unit = kind(set, Shape.REACTION).unitOf(reaction);
                keep(chosen, set, List.of(reaction.id()), reader.rate(set, unit, reaction));
            }
        });
    }

    /** False if the set is of no kind that a model reads by itself. */
    private <T> boolean checkedAsConstants(
            CoefficientSet set, Map<String, BiConsumer<CoefficientSet, T>> checks, T holder) {
        BiConsumer<CoefficientSet, T> check = checks.get(set.kind());
        if (check == null) {
            return false;
        }
        problems.attempt(() -> SetReader.checkProvenance(set));
        check.accept(set, holder);
        return true;
    }

    private void forEach(Shape shape, Sets held, BiConsumer<CoefficientSet, Boolean> read) {
        for (CoefficientSet set : held.all()) {
            boolean chosen = set.name().equals(held.choices().get(set.kind()));
            Optional<String> bundle = bound.lacking().bundle(shape.name().toLowerCase(Locale.ROOT), set.kind());
            if (bundle.isPresent() && !known(shape).contains(set.kind())) {
                bound.passOver(bundle.get(), problems);
            } else if (chosen || thorough) {
                problems.attempt(() -> read.accept(set, chosen));
            }
        }
    }

    private void keep(boolean chosen, CoefficientSet set, List<String> subjects, Curve curve) {
        if (chosen) {
            sets.curves().put(new BoundSets.Held(set.kind(), subjects), curve);
        }
    }

    private List<String> known(Shape shape) {
        List<String> known = new ArrayList<>(shape == Shape.SPECIES ? List.of(SetKind.THERMO) : List.of());
        installed.kinds().values().stream()
                .filter(each -> each.shape() == shape)
                .forEach(each -> known.add(each.id()));
        if (shape == Shape.SPECIES) {
            known.addAll(installed.constantKinds().keySet());
        } else if (shape == Shape.PAIR) {
            known.addAll(installed.pairConstantKinds().keySet());
        } else {
            known.addAll(installed.reactionConstantKinds().keySet());
        }
        return known;
    }

    private SetKind kind(CoefficientSet set, Shape shape) {
        SetKind kind = installed.kinds().get(set.kind());
        if (kind == null || kind.shape() != shape) {
            String what = "kind of " + shape.name().toLowerCase(Locale.ROOT) + " set";
            throw new HotGasException(set.location(), Names.unknown(what, set.kind(), known(shape)));
        }
        return kind;
    }
}
