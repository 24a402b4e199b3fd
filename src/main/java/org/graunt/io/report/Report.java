package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graunt.analysis.Results;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.register.RegisterOption;
import org.graunt.study.register.RegisterOptions;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** Everything that follows from a study, ready to be written. An analysis that does not apply says why. */
public final class Report {
    private final String title;
    private final boolean flipped;
    private final Cancellation cancellation;
    private final List<Section> sections = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    /**
     * Computes the report.
     *
     * @param name stands for the title if the study has none
     * @param flipped whether origins are in columns, as Stone has them
     */
    public Report(Study study, String name, Medium medium, boolean flipped, Cancellation cancellation) {
        this.flipped = flipped;
        this.cancellation = cancellation;
        String own = study.settings().text(Setting.TITLE);
        title = own.isEmpty() ? name : own;
        Results results = Results.of(study, cancellation);
        AccountSections account = new AccountSections(results, medium);
        add(account.summary());
        PreparationSection.of(results, medium).ifPresent(this::add);
        account.checks().ifPresent(this::add);
        account.adjustments().ifPresent(this::add);
        ReviewSections review = new ReviewSections(results, medium);
        review.constraints().ifPresent(this::add);
        review.suspects().ifPresent(this::add);
        account.matrices(flipped).ifPresent(this::add);
        if (results.balancing().balanced().isPresent()) {
            ComponentSections components = new ComponentSections(results, medium);
            if (!results.document().account().intervalStarts().isEmpty()) {
                add("Components", components::views);
            }
            if (results.document().account().cells().isClosed()) {
                add("Reconciliations", components::reconciliations);
                add("Projections of the closed account", components::backtest);
            }
            AnalysisSections analyses = new AnalysisSections(results, medium);
            add("Life table", () -> LifeTableSection.of(results, medium));
            add("Expectancies", analyses::expectancies);
            ProjectionSections projections = new ProjectionSections(results, medium);
            add("Projection", analyses::projection);
            projections.ofProjection().forEach(this::add);
            add("Long run", analyses::longRun);
            projections.ofLongRun().forEach(this::add);
            PathwaySections.of(results, medium).forEach(this::add);
        }
        if (RegisterOptions.of(study).given(RegisterOption.REGISTER).isPresent()) {
            add("Register", () -> RegisterSection.of(study, medium));
        }
        if (!omissions.isEmpty()) {
            sections.add(new Section("Analyses that do not apply", omissions, List.of(), List.of(), List.of()));
        }
        add(SourcesSection.of(study, medium));
    }

    private void add(String analysis, Supplier<Section> section) {
        try {
            add(section.get());
        } catch (DataException notApplicable) {
            omissions.add(
                    analysis + " \u2014 " + notApplicable.problems().get(0).message());
        }
    }

    /** Leaves out the warnings that an earlier section has given, and lets the writing of its tables be followed. */
    private void add(Section section) {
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
                        .map(table -> table.followedBy(cancellation))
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
