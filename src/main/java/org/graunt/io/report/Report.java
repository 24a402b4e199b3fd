package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graunt.analysis.Results;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Problem;

/** Everything that follows from a study, ready to be written. An analysis that fails or does not apply says why. */
public final class Report {
    private final String title;
    private final Medium medium;
    private final boolean flipped;
    private final Cancellation cancellation;
    private final List<Section> sections = new ArrayList<>();

    /**
     * Computes the report.
     *
     * @param name stands for the title if the study has none
     * @param flipped whether origins are in columns, as Stone has them
     */
    public Report(Study study, String name, Medium medium, boolean flipped, Cancellation cancellation) {
        this.medium = medium;
        this.flipped = flipped;
        this.cancellation = cancellation;
        String own = study.settings().text(Setting.TITLE);
        title = own.isEmpty() ? name : own;
        cancellation.check("Reading the labels", Double.NaN);
        Document document = Document.of(study);
        Results results = document.results(cancellation);
        AccountSections account = new AccountSections(results, medium);
        add(account.summary(study.settings()));
        PreparationSection.of(document, cancellation).ifPresent(this::add);
        account.checks().ifPresent(this::add);
        account.adjustments().ifPresent(this::add);
        ReviewSections review = new ReviewSections(results, medium);
        review.constraints().ifPresent(this::add);
        review.suspects().ifPresent(this::add);
        // A matrix is never cut, because its views stand one under another.
        account.matrices(flipped).ifPresent(section -> add(section, table -> table));
        ViewSections views = new ViewSections(results, medium);
        if (results.balancing().balanced().isPresent()) {
            Catalogue.SUBJECTS.forEach(subject -> views.of(subject.views()).forEach(this::add));
        }
        if (RegisterOptions.of(study).given(RegisterOption.REGISTER).isPresent()) {
            views.attempt("Register", () -> RegisterSection.of(study)).ifPresent(this::add);
        }
        views.omissions().forEach(this::add);
        add(SourcesSection.of(study, medium));
    }

    private void add(Section section) {
        add(section, medium::fit);
    }

    /** Leaves out the warnings that an earlier section has given, and makes each table report its progress. */
    private void add(Section section, UnaryOperator<Table> cut) {
        cancellation.check("Making the report", Double.NaN);
        List<Problem> given = problems();
        sections.add(new Section(
                section.title(),
                section.paragraphs(),
                section.problems().stream()
                        .filter(problem -> !given.contains(problem))
                        .toList(),
                section.charts(),
                section.tables().stream()
                        .map(table -> cut.apply(table).followedBy(cancellation))
                        .toList()));
    }

    /** The warnings of every section, and the errors of an account that does not balance. */
    public List<Problem> problems() {
        return sections.stream()
                .flatMap(section -> section.problems().stream())
                .distinct()
                .toList();
    }

    public String title() {
        return title;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public boolean isFlipped() {
        return flipped;
    }

    public List<Section> sections() {
        return sections;
    }
}
