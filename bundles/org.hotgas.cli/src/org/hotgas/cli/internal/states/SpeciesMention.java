package org.hotgas.cli.internal.states;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hotgas.report.table.Title;

/**
 * A species in the title of a column that is not read.
 *
 * @param isAmount whether the column seems to say how much there is of it, as n2, Y(N2) and "N2.Mass Fraction" do, and
 *     "No." and production_N2 do not
 */
record SpeciesMention(String species, boolean isAmount) {
    private static final int LONGEST = 200;
    private static final Pattern AMOUNT = Pattern.compile(
            "(?i)massf(?!r|l)|molef(?!r|l)|mass|molar|mole|frac(tion)?s?|density|partial|conc(entration)?|species|rho");
    private static final Pattern SYMBOL = Pattern.compile("(?i)[XYWCN]|mf");
    private static final Pattern PROCESS =
            Pattern.compile("(?i)flux|flow|rate|source|prod|diff|grad|residual|species_[a-z]+_");
    private static final Pattern BREAK = Pattern.compile("[\\s_.:=,;/\"'()\\[\\]{}<>%#!*]++|-(?=\\w)");
    private static final Pattern DRESSED = Pattern.compile("^[XYxy][-.: (\\[]{0,2}(.+?)[)\\]]?$");

    static Optional<SpeciesMention> in(Title title, StateNames names) {
        if (title.text().length() > LONGEST) {
            return Optional.empty();
        }
        for (String name : List.of(title.text(), title.name())) {
            Optional<String> bare = names.anySpecies(name);
            if (bare.isPresent()) {
                return Optional.of(new SpeciesMention(bare.get(), isFormula(name, bare.get())));
            }
            String inner = DRESSED.matcher(name).replaceFirst("$1");
            Optional<String> dressed = names.anySpecies(inner);
            if (dressed.isPresent()) {
                return Optional.of(new SpeciesMention(
                        dressed.get(), inner.equals(dressed.get()) || isFormula(inner, dressed.get())));
            }
        }
        return amongWords(title.text(), names);
    }

    /** One letter may be anything, and so may a word such as "No" in another letter case. */
    private static boolean isFormula(String name, String species) {
        return name.length() > 1 && (name.equals(species) || !name.matches("\\p{L}+"));
    }

    private static Optional<SpeciesMention> amongWords(String text, StateNames names) {
        List<String> words = BREAK.splitAsStream(AMOUNT.matcher(text).replaceAll(" "))
                .filter(word -> !word.isEmpty())
                .toList();
        boolean saysAmount = AMOUNT.matcher(text).find()
                || words.size() == 2 && SYMBOL.matcher(words.get(0)).matches();
        boolean isAmount = saysAmount && !PROCESS.matcher(text).find();
        // From the end, since N in N_O2 is a number density.
        for (int k = words.size() - 1; k >= 0; k--) {
            String word = words.get(k);
            Optional<String> species = names.anySpecies(word).filter(found -> saysAmount || isFormula(word, found));
            if (species.isPresent()
                    && !(k == 0 && words.size() > 1 && SYMBOL.matcher(word).matches())) {
                return Optional.of(new SpeciesMention(species.get(), isAmount));
            }
        }
        return Optional.empty();
    }
}
