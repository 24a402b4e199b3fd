package org.graunt.ui.prepare;

import java.util.stream.Stream;
import org.graunt.account.estimate.Vocabulary;
import org.graunt.account.estimate.Vocabulary.Completion;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.study.Document;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.labels.LabelList;

/** The words that the fields of a step offer as they are typed. */
final class StepWords {
    private StepWords() {}

    /** The completions for one field. The classification is the one that has been typed in the same step, if any. */
    static Completion complete(
            Document document, Operation operation, String key, String classification, String typed) {
        FigureTable figures = document.preparedFigures();
        int start = typed.lastIndexOf(';') + 1;
        if (key.equals(PreparationStep.FIGURES) || (key.equals(PreparationStep.TO) && operation == Operation.SCALE)) {
            int equals = typed.indexOf('=', start);
            if (equals >= 0) {
                return Completion.among(
                        labels(
                                document,
                                typed.substring(start, equals).replace("!", "").strip()),
                        typed,
                        equals + 1);
            }
            Stream<String> columns = Stream.concat(
                    figures.classifications().stream(),
                    Stream.of(Columns.TIME, Columns.SOURCE).filter(figures::has));
            return Completion.among(
                    Stream.concat(new Vocabulary(document.account()).items(), columns.map(column -> column + "=")),
                    typed,
                    start);
        }
        if (key.equals(PreparationStep.COLUMN)) {
            return Completion.among(
                    Stream.of(Columns.CV, Columns.SD, Columns.RATING, Columns.AGE_BASIS, Columns.SOURCE, Columns.ITEM),
                    typed,
                    0);
        }
        if (key.equals(PreparationStep.CLASSIFICATION) || operation == Operation.ORDER_CLASSIFICATIONS) {
            return Completion.among(figures.classifications().stream(), typed, start);
        }
        boolean labelled = key.equals(PreparationStep.LABELS)
                || (key.equals(PreparationStep.TO) && operation == Operation.MISREPORTING);
        return Completion.among(
                labelled
                        ? labels(document, classification).filter(label -> !typed.contains(label + ";"))
                        : Stream.empty(),
                typed,
                start);
    }

    /** Both the prepared and the raw labels, since a step may stand anywhere between them. */
    private static Stream<String> labels(Document document, String column) {
        return Columns.isNumeric(column)
                ? Stream.empty()
                : Stream.of(document.preparedFigures(), document.study().rawFigures())
                        .flatMap(table -> table.text(column).dictionary().stream())
                        .map(LabelList::escaped);
    }
}
