package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.mutationpp.SpeciesChoice.Member;

/** The constants of Millikan and White in {@code VT.xml}. What it lacks follows their correlation. */
final class Relaxation {
    /** Park's limiting cross section for a molecule that states none, m2. */
    private static final double USUAL_SIGMA = 3e-21;
    /** The file gives no range. */
    private static final double COLDEST = 50;

    private static final double HOTTEST = 100_000;

    private final Index vibrators;
    private final Map<String, Index> partners = new HashMap<>();

    Relaxation(Optional<Tag> file) {
        vibrators = new Index(file.flatMap(root -> root.first("Millikan-White")), "vibrator", "species");
    }

    /** The set of a molecule with these data, whose first mode is the one that relaxes. */
    Optional<CoefficientSet> vibration(String name, Tag data) {
        Tag tag = vibrators.get(name).orElse(data);
        tag.refuseSlips("omegav");
        vibrators.get(name).ifPresent(vibrator -> vibrator.refuseStandIns("omegav", "species", "ref"));
        double sigma = tag.has("omegav") ? tag.number("omegav") : USUAL_SIGMA;
        return Rrho.modes(data).stream()
                .findFirst()
                .map(theta -> tag.set(
                        "vibration",
                        "millikan-white",
                        provenance(tag, vibrators.get(name).isEmpty()),
                        List.of(),
                        "theta",
                        Numbers.format(theta) + " K",
                        "sigma",
                        Numbers.format(sigma) + " m2"));
    }

    Optional<CoefficientSet> pair(Member i, Member j) {
        List<Row> rows = new ArrayList<>();
        List<Tag> found = new ArrayList<>();
        for (Member molecule : i == j ? List.of(i) : List.of(i, j)) {
            partners.computeIfAbsent(molecule.parent(), name -> new Index(vibrators.get(name), "partner", "species"))
                    .get((molecule == i ? j : i).parent())
                    .filter(partner ->
                            molecule.species().sets().chosen("vibration").isPresent())
                    .ifPresent(partner -> {
                        found.add(partner);
                        rows.add(partner.row(
                                List.of(partner.number("a"), partner.number("b")),
                                "molecule",
                                molecule.species().name()));
                    });
        }
        return found.stream()
                .findFirst()
                .map(tag -> tag.set("relaxation", "millikan-white", provenance(tag, false), rows));
    }

    private static Provenance provenance(Tag tag, boolean estimated) {
        return new Provenance(tag.source(), COLDEST, HOTTEST, estimated, "", "");
    }
}
