package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Numbers;

/** The constants of Millikan and White in {@code VT.xml}. What it lacks follows their correlation. */
final class Relaxation {
    /** Park's limiting cross section for a molecule that states none, m2. */
    private static final double USUAL_SIGMA = 3e-21;
    /** The file gives no range. */
    private static final double COLDEST = 50;

    private static final double HOTTEST = 100_000;

    private final Map<String, Tag> vibrators;
    private final Map<String, Map<String, Tag>> partners = new HashMap<>();

    Relaxation(Optional<Tag> file) {
        vibrators = file.flatMap(root -> root.first("Millikan-White"))
                .map(list -> list.index("vibrator", "species"))
                .orElse(Map.of());
        vibrators.forEach((name, vibrator) -> partners.put(name, vibrator.index("partner", "species")));
    }

    /** The set of a molecule with these data, whose first mode is the one that relaxes. */
    Optional<CoefficientSet> vibration(String name, Tag data) {
        Tag tag = vibrators.getOrDefault(name, data);
        tag.refuseSlips("omegav");
        double sigma = tag.has("omegav") ? tag.number("omegav") : USUAL_SIGMA;
        return Rrho.modes(data).stream()
                .findFirst()
                .map(theta -> tag.set(
                        "vibration",
                        "millikan-white",
                        provenance(tag, !vibrators.containsKey(name)),
                        List.of(),
                        "theta",
                        Numbers.format(theta) + " K",
                        "sigma",
                        Numbers.format(sigma) + " m2"));
    }

    Optional<CoefficientSet> pair(Species i, Species j) {
        List<Row> rows = new ArrayList<>();
        List<Tag> found = new ArrayList<>();
        for (Species molecule : i == j ? List.of(i) : List.of(i, j)) {
            Optional.ofNullable(partners.getOrDefault(molecule.name(), Map.of()).get((molecule == i ? j : i).name()))
                    .filter(partner -> molecule.sets().chosen("vibration").isPresent())
                    .ifPresent(partner -> {
                        found.add(partner);
                        rows.add(partner.row(
                                List.of(partner.number("a"), partner.number("b")), "molecule", molecule.name()));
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
