package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.account.prepare.draft.AbsorbedSums;
import org.graunt.account.prepare.draft.AddedDiscrepancies;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Combination;
import org.graunt.account.prepare.draft.Containment;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.InnerMoves;
import org.graunt.account.prepare.draft.KeptTotals;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.Recast;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.account.prepare.draft.UnlikeAges;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/** The steps that change the labels of one classification. */
final class LabelSteps {
    private LabelSteps() {}

    private static List<String> parts(Draft draft, String name, String target) {
        List<String> labels = StepTerms.labels(draft, name);
        for (String label : Stream.concat(labels.stream(), Stream.of(target)).toList()) {
            if (draft.isSum(name, label)) {
                throw draft.fault(
                        "\"" + label + "\" is a sum of other labels, so its people would be counted twice.",
                        "Name the labels within it.");
            }
        }
        return labels;
    }

    static void merge(Draft draft, PreparationStep step) {
        String name = draft.classification();
        String target = step.required(PreparationStep.TO);
        List<String> labels = parts(draft, name, target);
        Set<String> present = draft.present(name);
        if (Stream.concat(labels.stream(), Stream.of(target).filter(present::contains))
                        .map(label -> draft.groupings.holding(name, label))
                        .distinct()
                        .count()
                > 1) {
            throw step.fault(
                    "the labels lie in different groupings, whose totals would no longer be sums of whole labels.",
                    "Change the groupings first.");
        }
        if (draft.has(row -> row.item().isOneSided() && row.item().kind() == Item.Kind.COUNT)
                && !draft.has(row -> row.item() == Item.MOVES && row.crosses(name))
                && draft.area().equals(name)) {
            draft.notes.add("Moves in and out still count those between the merged labels, which cancel.");
        }
        warnOfRates(draft, name, labels, target, row -> true);
        if (name.equals(Columns.AGE)) {
            Predicate<Figure> merged =
                    row -> labels.contains(row.ageLabel()) || row.ageLabel().equals(target);
            AbsorbedSums.removeAges(draft, merged, age -> true, age -> true);
        }
        Predicate<String> isMerged =
                label -> !name.equals(Columns.AGE) && (labels.contains(label) || label.equals(target));
        Predicate<Figure> ofMerged = row -> isMerged.test(row.text(name)) || isMerged.test(row.destination(name));
        UnlikeAges ages = new UnlikeAges(draft, ofMerged);
        KeptTotals.around(draft, row -> true, () -> {
            InnerMoves inner = new InnerMoves(draft, name);
            UnaryOperator<String> renamed = label -> labels.contains(label) ? target : label;
            draft.relabelGroupings(name, renamed);
            reassign(draft, name, row -> true, row -> true, inner, label -> Map.of(renamed.apply(label), 1.0));
            ages.join(ofMerged);
        });
    }

    static void moveShare(Draft draft, PreparationStep step) {
        String name = draft.classification();
        String target = step.required(PreparationStep.TO);
        double share = step.share(step.required(PreparationStep.SHARE));
        List<String> labels = parts(draft, name, target);
        if (!draft.present(name).contains(target)) {
            draft.warn("no figure had the " + name + " \"" + target + "\", so it is a new one.", "Check its spelling.");
        }
        Predicate<Figure> chosen = StepTerms.figures(draft);
        List<String> columns = draft.columnsOf(name);
        // The figures of the new label take their shares even where the step names only the old ones.
        Predicate<Figure> taken = chosen.or(row -> columns.stream()
                .filter(column -> row.text(column).equals(target))
                .anyMatch(column -> labels.stream().anyMatch(label -> chosen.test(row.with(column, label)))));
        warnOfRates(draft, name, labels, target, taken);
        removeCrossings(draft, name, labels, target, taken);
        AddedDiscrepancies discrepancies = new AddedDiscrepancies(draft);
        // The subtotals that hold one of the two labels gain or lose with it.
        Predicate<Figure> subtotals = row -> labels.stream()
                .anyMatch(label -> columns.stream()
                        .anyMatch(column -> draft.holds(column, row.text(column), label)
                                        != draft.holds(column, row.text(column), target)
                                && !labels.contains(row.text(column))
                                && !row.text(column).equals(target)
                                && chosen.test(row.with(column, label))));
        KeptTotals.around(draft, taken.or(subtotals), () -> {
            draft.where(subtotals)
                    .forEach(row -> draft.trials.computeIfPresent(row, (unused, trial) -> trial.estimated()));
            Function<String, Map<String, Double>> shares = label -> labels.contains(label) && !label.equals(target)
                    ? new TreeMap<>(Map.of(label, 1 - share, target, share))
                    : Map.of(label, 1.0);
            reassign(draft, name, chosen, taken, new InnerMoves(draft, name), shares);
        });
        if (name.equals(Columns.AGE)) {
            discrepancies.warn("people who are moved to another age change their cohort");
        }
    }

    private static void warnOfRates(
            Draft draft, String name, List<String> labels, String target, Predicate<Figure> chosen) {
        List<String> columns = draft.columnsOf(name);
        if (draft.rows.stream()
                .filter(chosen.and(Figure::isRate))
                .flatMap(row -> columns.stream().map(row::text))
                .anyMatch(label -> !label.isEmpty() && (labels.contains(label) || label.equals(target)))) {
            draft.warn(
                    "rates and coefficients cannot be added up, so they are still those of the old labels.",
                    "Leave them out first, or give them for the new labels.");
        }
    }

    /** Removes the moves in and out of each grouping that gains or loses people, since their new number is not known. */
    private static void removeCrossings(
            Draft draft, String name, List<String> labels, String target, Predicate<Figure> taken) {
        Set<String> gaining = draft.groupings.holding(name, target);
        Set<String> changed = new LinkedHashSet<>();
        for (String label : labels) {
            Set<String> losing = draft.groupings.holding(name, label);
            Stream.concat(gaining.stream(), losing.stream())
                    .filter(group -> gaining.contains(group) != losing.contains(group))
                    .forEach(changed::add);
        }
        if (!changed.isEmpty()
                && draft.area().equals(name)
                && draft.remove(taken.and(row -> row.item().isOneSided() && changed.contains(row.text(name)))) > 0) {
            draft.notes.add("The moves in and out of " + String.join(", ", changed)
                    + " no longer fit their members, and are left out.");
        }
    }

    /**
     * Shares each chosen figure among new labels: its origin's, its destination's and its mother's, each apart from the others.
     *
     * @param taken the chosen figures, and those that their shares are added to
     */
    private static void reassign(
            Draft draft,
            String name,
            Predicate<Figure> chosen,
            Predicate<Figure> taken,
            InnerMoves inner,
            Function<String, Map<String, Double>> shares) {
        List<String> columns = draft.columnsOf(name);
        String to = Columns.to(name);
        Function<Figure, List<String>> cells = CellKeys.of(draft);
        Set<List<String>> pairs = new HashSet<>();
        boolean merging = draft.step().is(Operation.MERGE);
        Recast.apply(draft, taken.and(Figure::isAdditive), (figure, into) -> {
            Map<Figure, Double> parts = Map.of(figure, 1.0);
            for (String column : chosen.test(figure) ? columns : List.<String>of()) {
                Map<Figure, Double> finer = new LinkedHashMap<>();
                String label = figure.text(column);
                boolean follows = column.equals(to) && label.equals(figure.text(name));
                parts.forEach((part, weight) -> (follows
                                ? Map.of(part.text(name), 1.0)
                                : label.isEmpty() && !column.equals(name) ? Map.of("", 1.0) : shares.apply(label))
                        .forEach((other, share) -> finer.put(part.with(column, other), weight * share)));
                parts = finer;
            }
            parts.forEach((part, weight) -> {
                if (inner.vanishes(figure, part, weight)) {
                    return;
                }
                // Net moves each way between one pair would be two estimates, where they are two terms of one.
                boolean reverse = part.item() == Item.NET_MOVES
                        && pairs.contains(cells.apply(reversed(draft, part)))
                        && !pairs.contains(cells.apply(part));
                if (part.item() == Item.NET_MOVES && !reverse) {
                    pairs.add(cells.apply(part));
                }
                Figure term = reverse ? reversed(draft, part) : part;
                if (merging || part.equals(figure)) {
                    into.add(term, reverse ? -weight : weight);
                } else {
                    into.add(term, reverse ? -weight : weight, Combination.Role.GAIN, false);
                }
            });
        });
        inner.deduct(taken);
    }

    private static Figure reversed(Draft draft, Figure move) {
        Figure back = move;
        for (String name : draft.classifications()) {
            if (move.crosses(name)) {
                back = back.with(name, move.destination(name)).with(Columns.to(name), move.text(name));
            }
        }
        return back;
    }

    static void rename(Draft draft, PreparationStep step) {
        String name = draft.classification();
        String target = step.required(PreparationStep.TO);
        List<String> labels = StepTerms.labels(draft, name);
        draft.relabelGroupings(name, label -> !labels.contains(label) ? label : Columns.isTotal(target) ? "" : target);
        for (String column : draft.columnsOf(name)) {
            draft.change(row -> hasAny(row, name, column, labels), row -> row.with(column, target));
        }

        Function<Figure, List<String>> cells = CellKeys.of(draft);
        Map<List<String>, Figure> seen = new HashMap<>();
        draft.where(row -> row.text(name).equals(target)).forEach(row -> {
            Figure twin = seen.putIfAbsent(cells.apply(row), row);
            if (twin != null && twin.text(Columns.SOURCE).equals(row.text(Columns.SOURCE))) {
                throw step.fault(
                        "there would be two rows for " + draft.describe(row) + ".",
                        "Choose another name, or merge the labels.");
            }
        });
    }

    /** Whether a figure has one of some labels in a column of a classification. A blank destination or mother is no label. */
    private static boolean hasAny(Figure row, String name, String column, List<String> labels) {
        return labels.contains(row.text(column))
                && (column.equals(name) || !row.text(column).isEmpty());
    }

    static void order(Draft draft, PreparationStep step) {
        String name = draft.classification();
        if (name.equals(Columns.AGE)) {
            throw step.fault("ages always stand from young to old.", "Choose another classification.");
        }
        List<String> labels = StepTerms.labels(draft, name);
        draft.rows = draft.rows.stream()
                .sorted(Comparator.comparingInt(
                        row -> labels.contains(row.text(name)) ? labels.indexOf(row.text(name)) : labels.size()))
                .toList();
    }

    static void remove(Draft draft, PreparationStep step) {
        String name = draft.classification();
        List<String> labels = StepTerms.labels(draft, name);
        List<String> columns = draft.columnsOf(name);
        Predicate<Figure> removed = row -> columns.stream().anyMatch(column -> hasAny(row, name, column, labels));
        Containment containment = new Containment(draft, draft.rows, columns);
        List<Figure> stale = containment.sums().stream()
                .filter(sum -> !removed.test(sum) && !sum.isBlank())
                .filter(sum -> {
                    double lost = containment.within(sum).stream()
                            .filter(removed.and(
                                    row -> !row.isBlank() && !containment.sums().contains(row)))
                            .mapToDouble(Figure::value)
                            .sum();
                    double gap = sum.value() - containment.valueWithin(sum);
                    return lost != 0 && !(Math.abs(gap + lost) <= Math.abs(gap));
                })
                .toList();
        draft.relabelGroupings(name, label -> labels.contains(label) ? "" : label);
        draft.remove(removed);
        if (!stale.isEmpty()) {
            draft.warn(
                    "some totals stay as they were, and still count what was removed: " + draft.listed(stale) + ".",
                    "Leave them out too, unless balancing is meant to share that among the other labels.");
        }
    }

    static void add(Draft draft, PreparationStep step) {
        String name = draft.classification();
        List<String> known = draft.present(name).stream()
                .filter(label -> !label.isEmpty() && !draft.isSum(name, label) && !draft.isAbroad(name, label))
                .toList();
        List<String> added = step.labels(PreparationStep.TO);
        List<String> models = step.text(PreparationStep.LABELS).isEmpty()
                ? known.stream().filter(label -> !added.contains(label)).toList()
                : StepTerms.labels(draft, name);
        if (name.equals(Columns.AGE)
                || models.isEmpty()
                || added.stream().anyMatch(label -> label.isEmpty() || draft.isSum(name, label))) {
            throw step.fault(
                    "such a label cannot be added.",
                    "Add a plain label beside an existing one. For ages, group or split them.");
        }
        added.forEach(label -> add(draft, name, label, models.get(models.size() - 1)));
    }

    private static void add(Draft draft, String name, String label, String like) {
        String to = Columns.to(name);
        List<Figure> copies = new ArrayList<>();
        List<String> columns = draft.columnsOf(name);
        for (Figure row : draft.rows) {
            if (!row.isAdditive()
                    || columns.stream().noneMatch(column -> row.text(column).equals(like))) {
                continue;
            }
            Figure copy = row.unknown();
            for (String column : columns) {
                copy = row.text(column).equals(like) ? copy.with(column, label) : copy;
            }
            copies.add(copy);
            if (row.item().hasDestination()
                    && row.crosses(name)
                    && !draft.isSum(name, row.destination(name))
                    && !draft.isSum(name, row.text(name))) {
                copies.add(copy.with(name, like).with(to, label));
                copies.add(copy.with(name, label).with(to, like));
            }
        }
        draft.addMissing(copies);
    }
}
