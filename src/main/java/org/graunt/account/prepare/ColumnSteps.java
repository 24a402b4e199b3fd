package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graunt.account.prepare.draft.AbsorbedSums;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.HiddenFaults;
import org.graunt.account.prepare.draft.InnerMoves;
import org.graunt.account.prepare.draft.KeptTotals;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.Recast;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.account.prepare.draft.UnlikeAges;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Wording;

/** The steps that work on whole columns: those of classifications, and any other that is to be set. */
final class ColumnSteps {
    private static final List<String> RELIABILITIES = List.of(Columns.SD, Columns.CV, Columns.MOE, Columns.RATING);

    private ColumnSteps() {}

    static void set(Draft draft, PreparationStep step) {
        String column = Columns.canonical(step.required(PreparationStep.COLUMN));
        String base = Columns.unqualified(column);
        if (Columns.isResult(column) || !(Columns.isReserved(column) || draft.columns.contains(base))) {
            throw step.fault(
                    "the figures have no column \"" + column + "\" to set.",
                    "Use one of " + draft.columns + ", or add it as a classification.");
        }
        draft.need(column);
        draft.change(StepTerms.figures(draft), row -> {
            Figure changed = row;
            for (String other : RELIABILITIES.contains(column) ? RELIABILITIES : List.<String>of()) {
                changed = written(step, changed, other, "");
            }
            Figure set = written(step, changed, column, step.text(PreparationStep.TO));
            return Draft.identifies(column) ? set : set.derived();
        });
    }

    /** A figure with some text, or the number that it spells, in a column. */
    static Figure written(PreparationStep step, Figure figure, String column, String text) {
        if (!Columns.isNumeric(column)) {
            return figure.with(column, text);
        }
        OptionalDouble number = text.isEmpty() ? OptionalDouble.of(Double.NaN) : PreparationStep.parse(text);
        if (number.isEmpty()) {
            throw step.fault(
                    "\"" + text + "\" is not a number, and " + column + " needs one.", "Write one like 1234.5 or 5%.");
        }
        return figure.with(column, number.getAsDouble());
    }

    static void remove(Draft draft, PreparationStep step) {
        draft.remove(StepTerms.figures(draft, step.required(PreparationStep.FIGURES)));
    }

    private static String newName(Draft draft, PreparationStep step) {
        String name = Columns.canonical(step.required(PreparationStep.TO));
        if (!Columns.isClassification(name) || draft.columns.contains(name)) {
            throw step.fault(
                    "the name \"" + name + "\" is already taken.", "Give the classification a name of its own.");
        }
        return name;
    }

    static void addClassification(Draft draft, PreparationStep step) {
        String name = newName(draft, step);
        List<String> labels = step.labels(PreparationStep.LABELS);
        if (labels.stream().anyMatch(label -> label.isEmpty() || Columns.isTotal(label))) {
            throw step.unreadable(PreparationStep.LABELS, step.text(PreparationStep.LABELS));
        }
        Predicate<Figure> sums = draft.sums();
        Function<Figure, List<String>> cells = CellKeys.of(draft);
        draft.need(name);
        if (labels.size() == 1) {
            draft.change(row -> true, row -> row.with(name, labels.get(0)));
            return;
        }
        Set<List<String>> divided = new HashSet<>();
        List<Figure> rows = new ArrayList<>();
        for (Figure row : draft.rows) {
            boolean part = row.item().isAccounted() && !sums.test(row);
            if (!part || !Double.isNaN(row.value())) {
                rows.add(row.item().isAccounted() ? row.with(name, Columns.TOTAL) : row);
            }
            if (part && divided.add(cells.apply(row))) {
                // The newborn can have only the first age.
                boolean newborn = name.equals(Columns.AGE) && row.item() == Item.BIRTHS;
                (newborn ? labels.subList(0, 1) : labels)
                        .forEach(label -> rows.add(row.unknown().with(name, label)));
            }
        }
        draft.rows = rows;
    }

    static void renameClassification(Draft draft, PreparationStep step) {
        String old = draft.classification();
        String name = newName(draft, step);
        for (String column : draft.columnsOf(old)) {
            String renamed = column.substring(0, column.length() - old.length()) + name;
            draft.columns.set(draft.columns.indexOf(column), renamed);
            draft.change(row -> true, row -> row.with(renamed, row.text(column)).with(column, ""));
        }
        draft.groupings.rename(old, name);
    }

    static void orderClassifications(Draft draft, PreparationStep step) {
        Set<String> names = new LinkedHashSet<>();
        step.labels(PreparationStep.LABELS).forEach(name -> names.add(draft.classification(name)));
        names.addAll(draft.classifications());
        Iterator<String> ordered = names.iterator();
        draft.columns.replaceAll(column -> Columns.isClassification(column) ? ordered.next() : column);
    }

    static void removeClassification(Draft draft, PreparationStep step) {
        String name = draft.classification();
        if (draft.present(name).stream().anyMatch(label -> draft.isAbroad(name, label))) {
            throw step.fault(
                    "a closed account needs \"" + name + "\" to tell the country from " + Columns.ABROAD + ".",
                    "Merge its other labels into one instead.");
        }
        if (draft.has(row -> row.isRate() && !row.text(name).isEmpty() && !Columns.isTotal(row.text(name)))) {
            draft.warn(
                    "rates and coefficients cannot be added up, so those of each " + Columns.inWords(name)
                            + " only lose their label.",
                    "Leave them out first, or give them for the whole.");
        }
        if (draft.area().equals(name)) {
            draft.remove(row -> row.item().isOneSided());
            draft.notes.add("Moves in and out cancel over the country, and are left out.");
        }
        Predicate<Figure> total = row -> Columns.isTotal(row.text(name)) && Columns.isTotal(row.destination(name));
        HiddenFaults.reportSpellings(draft, name);
        removeSubtotals(draft, name, total);
        boolean keepsAges = !name.equals(Columns.AGE);
        UnlikeAges ages = new UnlikeAges(draft, row -> keepsAges);
        KeptTotals.around(draft, row -> true, () -> {
            addUpOver(draft, name, total);
            ages.join(row -> keepsAges);
        });
    }

    /** A subtotal stays only where it is all that is known of its members, and then counts as one more label. */
    private static void removeSubtotals(Draft draft, String name, Predicate<Figure> total) {
        List<String> columns = draft.columnsOf(name);
        Predicate<Figure> margin = row ->
                row.item().hasDestination() && columns.stream().anyMatch(column -> draft.isSum(name, row.text(column)));
        int margins = draft.remove(total.negate().and(margin).and(row -> row.crosses(name)));
        if (margins > 0) {
            draft.notes.add(Wording.count(margins, "total") + " of the moves from or to one " + Columns.inWords(name)
                    + " go with it.");
        }
        Predicate<Figure> named = total.negate().and(Figure::isAdditive);
        if (name.equals(Columns.AGE)) {
            AbsorbedSums.removeAges(draft, named, age -> true, age -> true);
        }
        Predicate<String> summed = label -> draft.isSum(name, label) || label.isEmpty();
        AbsorbedSums.remove(
                draft, named, columns, sum -> columns.stream().map(sum::text).anyMatch(summed), sum -> true);
        draft.remove(row -> row.isRate() && draft.groupings.isGroup(name, row.text(name)));
        draft.relabelGroupings(name, label -> "");
    }

    private static void addUpOver(Draft draft, String name, Predicate<Figure> total) {
        List<String> columns = new ArrayList<>(draft.columnsOf(name));
        if (name.equals(Columns.AGE)) {
            columns.addAll(List.of(Columns.AGE_BASIS, Columns.TRIANGLE));
            draft.columns.remove(Columns.BEFORE_BIRTHDAY);
        }
        List<Figure> totals = draft.where(total);
        InnerMoves inner = new InnerMoves(draft, name);
        Recast.apply(draft, total.negate().and(Figure::isAdditive), (figure, into) -> {
            Figure whole = without(figure, columns);
            if (!inner.vanishes(figure, whole, 1) && !draft.staysPut(whole)) {
                into.add(whole, 1);
            }
        });
        draft.remove(total);
        draft.columns.removeAll(columns);
        draft.need(totals.isEmpty() ? Columns.ITEM : Columns.SOURCE);
        draft.add(totals.stream()
                .map(row -> without(row, columns)
                        .with(Columns.SOURCE, (row.text(Columns.SOURCE) + " total over " + name).strip()))
                .filter(row -> !draft.staysPut(row))
                .toList());
        inner.deduct(row -> true);
    }

    private static Figure without(Figure figure, List<String> columns) {
        Figure bare = figure;
        for (String column : columns) {
            bare = bare.with(column, "");
        }
        return bare;
    }
}
