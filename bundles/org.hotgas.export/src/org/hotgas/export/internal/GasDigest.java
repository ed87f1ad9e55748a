package org.hotgas.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;

/** Tells gases of one name apart, by their species, sets and reactions. Notes and locations do not count. */
final class GasDigest {
    private final CRC32 sum = new CRC32();

    private GasDigest() {}

    static String of(Case gasCase) {
        GasDigest digest = new GasDigest();
        digest.add(Sets.NONE, gasCase.standardState());
        for (Species one : gasCase.species()) {
            digest.add(
                    one.sets(),
                    one.name(),
                    new TreeMap<>(one.elements()),
                    one.charge(),
                    one.molarMass(),
                    one.geometry());
        }
        gasCase.pairs().forEach(pair -> digest.add(pair.sets(), pair.first(), pair.second()));
        for (Reaction one : gasCase.reactions()) {
            digest.add(
                    one.sets(),
                    new TreeMap<>(one.reactants()),
                    new TreeMap<>(one.products()),
                    one.reversible(),
                    one.thirdBody().map(body -> List.of(body.defaultEfficiency(), new TreeMap<>(body.efficiencies()))),
                    one.options());
        }
        return HexFormat.of().toHexDigits((int) digest.sum.getValue());
    }

    private void add(Sets sets, Object... owner) {
        update(List.of(owner), new TreeMap<>(sets.choices()));
        for (CoefficientSet set : sets.all()) {
            update(
                    set.kind(),
                    set.name(),
                    set.form(),
                    set.standardState(),
                    new TreeMap<>(set.parameters().values()));
            update(set.provenance().validFrom(), set.provenance().validTo());
            set.rows().forEach(row -> update(new TreeMap<>(row.parameters().values()), row.values()));
        }
    }

    private void update(Object... parts) {
        sum.update(List.of(parts).toString().getBytes(UTF_8));
    }
}
