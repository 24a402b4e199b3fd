package org.graunt.markov.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.numeric.LinearRegression;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.labels.ChosenLabels;

/**
 * Equations (19) to (21) of Stone (1973): a constant, a term for each category but the base of its classification, and
 * any extra terms. The multiplicative form is the same regression of the logarithms.
 */
public final class DummyRegression {
    private static final long MOST_CELLS = 10_000_000;
    private static final int MOST_TERMS = 1_000;

    private final Observations observations;
    private final boolean multiplicative;
    private final List<String> terms = new ArrayList<>();
    private final List<ChosenLabels> conditions = new ArrayList<>();
    private final List<String> base = new ArrayList<>();
    private final LinearRegression fit;

    /**
     * Fits the model.
     *
     * @param bases at most one label of each classification. Without one, its first label is the base
     * @param extra further terms by name, each 1 for the observations that it chooses
     * @param multiplicative needs values above 0
     */
    public DummyRegression(
            Observations observations, ChosenLabels bases, Map<String, ChosenLabels> extra, boolean multiplicative) {
        this.observations = observations;
        this.multiplicative = multiplicative;
        add("Constant", ChosenLabels.EVERYTHING);
        observations.labels().forEach((name, labels) -> {
            if (labels.size() > 1) {
                String omitted = baseOf(name, labels, bases);
                base.add(omitted);
                labels.stream()
                        .filter(label -> !label.equals(omitted))
                        .forEach(label -> add(name + ": " + label, ChosenLabels.of(Map.of(name, Set.of(label)))));
            }
        });
        extra.forEach(this::add);
        List<Integer> rows = observations.rows();
        if (terms.size() > MOST_TERMS || (long) rows.size() * terms.size() > MOST_CELLS) {
            throw new DataException(
                    "Regression",
                    rows.size() + " observations with " + terms.size() + " terms are too many to fit.",
                    "Use fewer categories, or fit each part separately.");
        }
        double[][] design = rows.stream()
                .map(row -> Vectors.of(
                        conditions, condition -> condition.matches(name -> observations.label(row, name)) ? 1 : 0))
                .toArray(double[][]::new);
        try {
            fit = new LinearRegression(
                    design,
                    Arrays.stream(observed())
                            .map(y -> multiplicative ? Math.log(y) : y)
                            .toArray());
        } catch (LinearRegression.Collinearity found) {
            throw collinear(found);
        }
    }

    private void add(String term, ChosenLabels condition) {
        if (terms.contains(term)) {
            throw new DataException("Term " + term, "another term has this name.", "Rename it.");
        }
        terms.add(term);
        conditions.add(condition);
    }

    private static String baseOf(String name, List<String> labels, ChosenLabels bases) {
        List<String> chosen = bases.columns().contains(name) ? bases.among(name, labels) : labels.subList(0, 1);
        if (chosen.size() != 1) {
            throw new DataException(
                    "Base of " + name,
                    chosen.isEmpty()
                            ? "the chosen category has no observations."
                            : String.join(" and ", chosen) + " cannot both be the base.",
                    "Choose one category that has observations.");
        }
        return chosen.get(0);
    }

    private DataException collinear(LinearRegression.Collinearity found) {
        String others = Arrays.stream(found.earlier()).mapToObj(terms::get).collect(Collectors.joining("; "));
        String place = "Term " + terms.get(found.column());
        return others.isEmpty()
                ? new DataException(place, "no observation has it.", "Remove the term, or choose other labels.")
                : new DataException(
                        place,
                        "it is collinear with " + others + ", so their effects cannot be told apart.",
                        "Remove one of these terms, merge categories, or add observations that separate them.");
    }

    private double[] observed() {
        return observations.rows().stream().mapToDouble(observations::value).toArray();
    }

    public Observations observations() {
        return observations;
    }

    public List<String> terms() {
        return List.copyOf(terms);
    }

    /** The categories that the constant stands for. */
    public List<String> base() {
        return List.copyOf(base);
    }

    /** The regression itself, which for the multiplicative form is in logarithms. */
    public LinearRegression fit() {
        return fit;
    }

    /** The fitted value of an observation, on the scale of the observed one. */
    public double fitted(int observation) {
        return multiplicative ? Math.exp(fit.fitted(observation)) : fit.fitted(observation);
    }

    /** R² on the scale of the observations, by which the two forms can be compared. */
    public double rSquaredOfValues() {
        return 1
                - LinearRegression.unexplained(
                        observed(), Vectors.of(observations.rows().size(), this::fitted));
    }
}
