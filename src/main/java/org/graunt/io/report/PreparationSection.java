package org.graunt.io.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.prepare.Preparing;

/** The section of a report that says how the raw figures became those of the account. */
final class PreparationSection {
    private PreparationSection() {}

    static Optional<Section> of(Document document, Cancellation cancellation) {
        if (!document.hasSteps()) {
            return Optional.empty();
        }
        List<PreparationStep> steps = Preparing.steps(document.study());
        List<String> summaries = Document.preparation(document.study()).summaries(cancellation);
        Table table = new Table(
                "Steps of preparation",
                "",
                Table.headings(List.of("No.", "Step", "What it did"), 3),
                1,
                steps.size(),
                row -> Stream.of(String.valueOf(row + 1), steps.get(row).words(), summaries.get(row))
                        .map(ReportCell::text)
                        .toList());
        NumberForm whole = NumberForm.of(0);
        String words = "These steps, in this order, turn the "
                + whole.format(document.study().rawFigures().size()) + " figures of the input into the "
                + whole.format(document.preparedFigures().size()) + " of the account.";
        // Their faults are among the summary's.
        return Optional.of(new Section("Preparation", List.of(words), List.of(table)));
    }
}
