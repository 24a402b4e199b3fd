package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.PathwayResult.MEASURE;
import static org.graunt.analysis.pathways.Sketch.Form.AGAINST;
import static org.graunt.analysis.pathways.Sketch.Form.ESTIMATES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.graunt.markov.regression.DummyRegression;
import org.graunt.markov.regression.Observations;
import org.graunt.numeric.LinearRegression;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Wording;
import org.graunt.table.labels.ChosenLabels;

/** The simple regression and, where there are extra terms, the extended one: tables 5 and 6 of Stone (1973). */
final class Regressions {
    private static final String MODEL = "model";
    private static final String TERM = "term";

    private final PathwayInputs inputs;
    private final boolean multiplicative;
    private final Observations observations;
    private final List<String> classifications;
    private final PathwayResult result;

    private final List<String> fits = new ArrayList<>();
    private final Set<List<String>> bases = new LinkedHashSet<>();

    Regressions(PathwayInputs inputs) {
        this.inputs = inputs;
        multiplicative = inputs.options.is(PathwayOption.FORM, "multiplicative");
        ProblemList problems = new ProblemList();
        Observations filled = Observations.of(inputs.figures()).checked(problems);
        boolean omit = inputs.options.is(PathwayOption.ZEROS, "omit");
        IntPredicate usable = row -> !multiplicative || filled.value(row) > 0;
        filled.rows().stream()
                .filter(row -> !usable.test(row))
                .forEach(row -> problems.add("values without a logarithm", () -> {
                    String fault = Notation.POINT.format(filled.value(row)) + " has no logarithm";
                    Problem problem = Problem.error(
                            filled.table(),
                            row,
                            fault + (omit ? ", so it is left out." : "."),
                            omit
                                    ? "The additive form uses it."
                                    : "Use the additive form, or choose to leave zeros out.");
                    return omit ? problem.asWarning() : problem;
                }));
        observations = filled.where(usable).checked(problems);
        inputs.warn(problems.toList());
        classifications = List.copyOf(observations.labels().keySet());
        result = new PathwayResult(inputs, classifications, "", MODEL, TERM, MEASURE);
    }

    PathwayResult finding() {
        Map<String, List<String>> known = Observations.of(inputs.figures()).labels();
        List<String> each = inputs.classifications(PathwayOption.EACH, known.keySet());
        ChosenLabels base = inputs.labels(PathwayOption.BASE, inputs.resolver(known));
        Map<String, ChosenLabels> extra = inputs.namedLabels(PathwayOption.TERM, inputs.resolver(known));
        IntFunction<List<String>> partOf = row -> classifications.stream()
                .map(name -> each.contains(name) ? observations.label(row, name) : "")
                .toList();
        for (List<String> part :
                observations.rows().stream().map(partOf::apply).distinct().toList()) {
            inputs.cancellation.check();
            Observations own = observations.where(row -> partOf.apply(row).equals(part));
            String name = each.isEmpty() ? "" : StateSpace.nameOf(part) + ": ";
            // A term that names some of the parts belongs to those alone.
            Map<String, ChosenLabels> terms = new LinkedHashMap<>(extra);
            terms.values()
                    .removeIf(term -> each.stream()
                            .anyMatch(
                                    by -> !term.allows(by, own.label(own.rows().get(0), by))));
            Map<String, DummyRegression> models = new LinkedHashMap<>();
            try {
                models.put("simple", new DummyRegression(own, base, Map.of(), multiplicative));
                if (!terms.isEmpty()) {
                    models.put("extended", new DummyRegression(own, base, terms, multiplicative));
                }
            } catch (DataException e) {
                throw new DataException(e.problems().stream()
                        .map(p -> Problem.error(name + p.place(), p.fault(), p.remedy()))
                        .toList());
            }
            result.show(against(name, own, each, models));
            models.forEach((model, regression) -> add(part, name, model, regression));
        }
        return result.finish((multiplicative ? "Effects multiply: the terms are logarithms. " : "Effects add up. ")
                + (bases.size() == 1
                        ? "The constant stands for "
                                + StateSpace.nameOf(bases.iterator().next()) + ". "
                        : "")
                + "Adjusted R2: " + fits.stream().limit(8).collect(Collectors.joining("; "))
                + (fits.size() > 8 ? " and more." : "."));
    }

    private void add(List<String> part, String name, String model, DummyRegression regression) {
        LinearRegression fit = regression.fit();
        List<String> terms = regression.terms();
        for (int term = 0; term < terms.size(); term++) {
            result.add(Item.PARAMETER, part, fit.estimate(term))
                    .with(MODEL, model)
                    .with(TERM, terms.get(term))
                    .with(MEASURE, multiplicative ? "logarithm" : "effect")
                    .sd(fit.standardError(term));
            if (multiplicative) {
                result.add(Item.PARAMETER, part, Math.exp(fit.estimate(term)))
                        .with(MODEL, model)
                        .with(TERM, terms.get(term))
                        .with(MEASURE, "factor");
            }
        }
        Map<String, Double> statistics = new LinkedHashMap<>();
        statistics.put("r2", fit.rSquared());
        statistics.put("adjusted r2", fit.adjustedRSquared());
        statistics.put("degrees of freedom", (double) fit.degreesOfFreedom());
        if (multiplicative) {
            statistics.put("r2 of the values", regression.rSquaredOfValues());
        }
        statistics.forEach((measure, value) ->
                result.add(Item.STATISTIC, part, value).with(MODEL, model).with(MEASURE, measure));
        List<Integer> used = regression.observations().rows();
        for (int i = 0; i < used.size(); i++) {
            int row = used.get(i);
            List<String> labels = observations.table().labels(row, classifications);
            result.add(Item.FITTED, labels, regression.fitted(i)).with(MODEL, model);
            result.add(Item.RESIDUAL, labels, observations.value(row) - regression.fitted(i))
                    .with(MODEL, model);
        }
        if (fit.degreesOfFreedom() == 0) {
            inputs.warn(
                    name + "the " + model + " model",
                    "it has as many terms as observations, so it fits exactly and has no standard errors.",
                    "Use fewer terms.");
        }
        bases.add(regression.base());
        fits.add(name.replace(": ", " ") + model + " "
                + (Double.isNaN(fit.adjustedRSquared()) ? "none" : PathwayResult.words(fit.adjustedRSquared())));
        String unit =
                (multiplicative ? "Logarithms of the factors" : "Effects") + ", with one standard error either side";
        result.show(
                heading(name, "terms of the " + model + " model"),
                new Sketch(ESTIMATES, heading(name, "the " + model + " model"), unit, "Term", terms)
                        .column("Estimate", fit::estimate)
                        .column("Standard error", fit::standardError));
    }

    private Sketch against(String name, Observations own, List<String> each, Map<String, DummyRegression> models) {
        List<String> types = own.rows().stream()
                .map(row -> StateSpace.nameOf(classifications.stream()
                        .filter(by -> !each.contains(by))
                        .map(by -> own.label(row, by))
                        .toList()))
                .toList();
        String title = heading(name, "observed against fitted");
        Sketch sketch = new Sketch(AGAINST, title, "Points on the line are fitted exactly", "Type", types)
                .column(Sketch.OBSERVED, i -> own.value(own.rows().get(i)));
        models.forEach((model, regression) -> sketch.column("Fitted, " + model, regression::fitted));
        return sketch;
    }

    /** Some words after the name of a part of the observations, or with a capital where there are no parts. */
    private static String heading(String part, String words) {
        return part.isEmpty() ? Wording.capitalised(words) : part + words;
    }
}
