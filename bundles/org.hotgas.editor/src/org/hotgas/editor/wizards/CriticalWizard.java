package org.hotgas.editor.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.CriticalConstants;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.Place;

/** A species from its critical constants. */
final class CriticalWizard implements Wizard {
    static final String BEST = "The most accurate";

    @Override
    public String title() {
        return "Species from critical constants";
    }

    @Override
    public String purpose() {
        return "Estimates a neutral species' Lennard-Jones constants, which give its transport. Any value may be typed with a unit of its own.";
    }

    @Override
    public void ask(Questions questions) {
        questions.text("name", "Formula", "such as O3 or CH3OH");
        questions.choice("geometry", "Shape, from three atoms", List.of("nonlinear", "linear"));
        questions.text("M", "Molar mass, g/mol", "");
        questions.choice("method", "Method", List.of(BEST, "Walker", "Tee", "Chung"));
        questions.text("Tc", "Critical temperature, K", "");
        questions.text("pc", "Critical pressure, bar", "for Walker and Tee");
        questions.text("Vc", "Critical volume, cm3/mol", "for Walker and Chung");
        questions.text("omega", "Acentric factor", "for Tee and Chung");
        questions.text("dipole", "Dipole moment, debye", "for Chung");
        questions.text("association", "Association factor", "for Chung; 0.076 for water");
    }

    @Override
    public Proposal propose(Answers answers, CaseText text, HotGas hotGas) {
        String name = answers.required("name");
        if (Merging.species(text).contains(name)) {
            throw new HotGasException("The case has " + name + " already; delete or rename that one first.");
        }
        Estimator estimator = Services.find(Estimator.class, Estimator::load);
        double molarMass = answers.quantity("M", "g/mol", "kg/mol");
        CriticalConstants constants = new CriticalConstants(
                answers.quantity("Tc", "K", "K"),
                answers.optional("pc", "bar", "Pa"),
                answers.optional("Vc", "cm3/mol", "m3/mol"),
                answers.optional("omega", "", ""),
                answers.optional("dipole", "debye", "C m").orElse(0),
                answers.optional("association", "", "").orElse(0));
        Estimator.Method method = answers.text("method").equals(BEST)
                ? Estimator.Method.bestFor(constants)
                : Estimator.Method.valueOf(answers.text("method").toUpperCase(Locale.ROOT));
        Estimate estimate = estimator.fromCriticalConstants(method, molarMass, constants);
        Case made = estimator.species(estimate, name, Map.of(), Optional.empty());
        if (made.species().get(0).atoms() > 2) {
            Geometry shape = Geometry.valueOf(answers.text("geometry").toUpperCase(Locale.ROOT));
            made = estimator.species(estimate, name, Map.of(), Optional.of(shape));
        }
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "sigma = %.4g angstrom, epsilon/k = %.4g K",
                estimate.sigma() * 1e10,
                estimate.epsilonOverK()));
        lines.add("By the " + estimate.provenance().note() + ".");
        lines.add("Expected error: " + estimate.provenance().uncertainty() + ".");
        estimate.warnings().stream().map(Problem::toString).forEach(lines::add);
        CaseText next = Merging.estimatingPairs(text.merging(made), lines);
        boolean alone = text.children(Place.CASE, "species").stream()
                .allMatch(each -> text.chosen(each, "potential").isEmpty());
        for (ModelChoice model : alone ? made.models() : List.<ModelChoice>of()) {
            next = Merging.suggesting(next, model.slot(), model.id(), "which the method is made for", lines);
        }
        lines.add(name + " has no thermodynamics yet; for those, fit a set to its cp.");
        return new Proposal(next, Place.CASE.child("species", name), lines, Optional.empty());
    }
}
