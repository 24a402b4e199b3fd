package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.graunt.table.Columns;
import org.graunt.table.Notation;

/**
 * One new figure, as a weighted sum of old ones.
 *
 * <p>Stated errors are taken to be independent. A share w of a figure has the share w of its variance, so that the pieces add
 * up to the whole again. An error that is a share of the value does not carry over to a sum whose terms cancel.
 */
public record Combination(List<Term> terms) {
    /**
     * A share of a figure.
     *
     * @param given the figure as the step found it
     * @param relabelled the same with the labels of the new figure
     */
    record Term(Figure given, Figure relabelled, double weight, Role role, KeptTotals.Trial trial) {
        double value() {
            return weight == 0 ? 0 : weight * relabelled.value();
        }

        String source() {
            return given.source();
        }

        Term times(double factor) {
            return new Term(given, relabelled, factor * weight, role, trial);
        }
    }

    /** How a term stands to the terms from other sources. */
    public enum Role {
        /** No other source counts its people. */
        ALONE,
        /** Another source counts its people too. */
        RIVAL,
        /** It corrects the figure that it joins, and is no part of that source's coverage. */
        GAIN
    }

    /** One figure with the labels and the source of the first of some weighted figures. */
    static Figure of(Draft draft, Map<Figure, Double> weights) {
        List<Term> terms = new ArrayList<>();
        weights.forEach((figure, weight) ->
                terms.add(new Term(figure, figure, weight, Role.ALONE, KeptTotals.trialOf(draft, figure))));
        Combination sum = new Combination(terms);
        Figure figure = sum.combined(draft, Figure::statedError);
        return sum.carrying(draft, figure.with(Columns.SOURCE, terms.get(0).source()));
    }

    /** Whether it has terms of both signs. */
    boolean cancels() {
        boolean positive = false;
        boolean negative = false;
        for (Term term : terms) {
            positive |= term.value() > 0;
            negative |= term.value() < 0;
        }
        return positive && negative;
    }

    /** Whether it is unknown, though some of its terms are known and not 0. */
    boolean losesKnownTerms() {
        return terms.size() > 1
                && Double.isNaN(total(Figure::value))
                && terms.stream().anyMatch(term -> Math.abs(term.value()) > 0);
    }

    /** The new figure. The errors of the given figures are used where the terms have both signs. */
    Figure figure(Draft draft, ToDoubleFunction<Figure> errors) {
        return carrying(draft, combined(draft, errors));
    }

    private Figure carrying(Draft draft, Figure figure) {
        if (!draft.trials.isEmpty()) {
            double random = 0;
            double implied = 0;
            for (Term term : terms) {
                random += term.weight() * term.trial().random();
                implied += term.weight() * term.trial().implied();
            }
            boolean sole = terms.stream()
                    .anyMatch(term -> term.weight() > 0 && term.trial().isSole());
            draft.trials.put(figure, new KeptTotals.Trial(random, implied, sole));
        }
        return figure;
    }

    private double total(ToDoubleFunction<Figure> number) {
        double total = 0;
        for (Term term : terms) {
            total += term.weight() == 0 ? 0 : term.weight() * number.applyAsDouble(term.relabelled());
        }
        return total;
    }

    private double error(ToDoubleFunction<Figure> error) {
        double variance = 0;
        for (Term term : terms) {
            double weight = Math.abs(term.weight());
            double own = weight == 0 ? 0 : error.applyAsDouble(term.given());
            variance += Math.max(weight, weight * weight) * own * own;
        }
        return Math.sqrt(variance);
    }

    /** A term that is taken away gives its upper bound to the sum's lower one. */
    private double bound(String own, String opposite) {
        double total = 0;
        for (Term term : terms) {
            total += term.weight() * term.relabelled().number(term.weight() < 0 ? opposite : own);
        }
        return total;
    }

    /** The number that every term has in a column, or NaN. */
    private double common(String column) {
        double first = terms.get(0).relabelled().number(column);
        for (Term term : terms) {
            if (term.relabelled().number(column) != first) {
                return Double.NaN;
            }
        }
        return first;
    }

    private Figure largest() {
        Term largest = terms.get(0);
        for (Term term : terms) {
            int order = Double.compare(size(term), size(largest));
            if (order > 0
                    || (order == 0 && !term.equals(largest) && reliability(term).compareTo(reliability(largest)) < 0)) {
                largest = term;
            }
        }
        return largest.relabelled();
    }

    private static double size(Term term) {
        return Double.isNaN(term.value()) ? -1 : Math.abs(term.value());
    }

    /** Decides between terms of one size, so that the order of the rows does not. */
    private static String reliability(Term term) {
        Figure figure = term.relabelled();
        return figure.source() + "," + figure.text(Columns.RATING) + ","
                + Double.doubleToLongBits(figure.number(Columns.CV));
    }

    private Figure combined(Draft draft, ToDoubleFunction<Figure> errors) {
        Figure first = terms.get(0).relabelled();
        if (terms.size() == 1 && terms.get(0).weight() == 1) {
            return first;
        }
        boolean cancels = cancels();
        Figure largest = largest();
        double value = total(Figure::value);
        Figure sum = first.derived()
                .with(Columns.VALUE, value)
                .with(Columns.MIN, bound(Columns.MIN, Columns.MAX))
                .with(Columns.MAX, bound(Columns.MAX, Columns.MIN))
                .with(Columns.MIN_RATIO, cancels || Double.isNaN(value) ? Double.NaN : common(Columns.MIN_RATIO))
                .with(Columns.MAX_RATIO, cancels || Double.isNaN(value) ? Double.NaN : common(Columns.MAX_RATIO))
                .with(Columns.BEFORE_BIRTHDAY, beforeBirthday(value))
                .with(Columns.CELL, terms.size() == 1 ? first.text(Columns.CELL) : "")
                .with(Columns.SOURCE, largest.source())
                .with(Columns.RATING, largest.text(Columns.RATING))
                .with(Columns.CV, largest.number(Columns.CV))
                .with(Columns.MOE, error(term -> term.number(Columns.MOE)))
                .with(Columns.SD, Double.NaN);
        if (losesKnownTerms()) {
            draft.need(Columns.NOTE);
            return sum.with(
                    Columns.NOTE,
                    "The known figures in it add up to "
                            + Notation.POINT.format(total(term -> term.isBlank() ? 0 : term.value()), 10));
        }
        boolean settled = !Double.isNaN(sum.number(Columns.MOE)) || (!cancels && !Double.isNaN(common(Columns.CV)));
        double sd = settled ? Double.NaN : error(cancels ? errors : Figure::statedError);
        if (Double.isNaN(sd)) {
            return sum;
        }
        draft.need(Columns.SD);
        return sum.with(Columns.CV, Double.NaN).with(Columns.RATING, "").with(Columns.SD, sd);
    }

    private double beforeBirthday(double value) {
        double share =
                total(term -> term.value() == 0 ? 0 : term.value() * term.number(Columns.BEFORE_BIRTHDAY)) / value;
        return share >= 0 && share <= 1 ? share : Double.NaN;
    }
}
