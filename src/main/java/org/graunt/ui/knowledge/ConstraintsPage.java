package org.graunt.ui.knowledge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.scene.control.MenuButton;
import org.graunt.account.balance.ConstraintGap;
import org.graunt.account.cells.Groupings;
import org.graunt.account.estimate.Constraints;
import org.graunt.account.estimate.Correlations;
import org.graunt.account.estimate.SourceErrors;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.ConstraintExamples;
import org.graunt.study.Annex;
import org.graunt.table.Columns;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.PlainPage;
import org.graunt.ui.pages.TabbedPage;
import org.graunt.ui.tables.AnnexEditor;
import org.graunt.ui.tables.AnnexEditor.Field;
import org.graunt.ui.tables.AnnexEditor.Findings;

/** Constraints, groupings, the errors of whole sources, and covariances. */
public final class ConstraintsPage {
    private static final Field NOTE = new Field(Columns.NOTE, "Note", "", 110);

    private ConstraintsPage() {}

    private static Page pageOf(AnnexEditor editor) {
        return new PlainPage(editor, editor::focus, editor::copy);
    }

    private static AnnexEditor editor(PageContext context, Annex annex, String purpose, Field... fields) {
        return new AnnexEditor(
                context.workspace(),
                context.inView(),
                annex,
                purpose,
                List.of(fields),
                results -> new Findings(
                        results.estimates().problems(), annex == Annex.CONSTRAINTS ? remarks(results) : Map.of()));
    }

    public static Page of(PageContext page) {
        return new TabbedPage(page)
                .with("Constraints", ConstraintsPage::constraints)
                .with("Groupings", ConstraintsPage::groupings)
                .with("Sources", ConstraintsPage::sources)
                .with("Covariances", ConstraintsPage::covariances);
    }

    private static Page constraints(PageContext context) {
        AnnexEditor editor = editor(
                context,
                Annex.CONSTRAINTS,
                "Write an equality or an inequality (=, <= or >=) between items, with labels in brackets. A classification that is left out is summed over, and a constraint with no time holds at each. With an error it is an estimate; without one it is exact.",
                new Field(
                        Constraints.CONSTRAINT,
                        "Constraint",
                        "births[male] / births[female] = 1.05",
                        470,
                        Completions::formula),
                new Field(Constraints.ERROR, "Standard error", "exact", 110),
                new Field(Constraints.FOR_EACH, "For each", "", 110, Completions::classification),
                NOTE);
        MenuButton examples = new MenuButton("Start from an example");
        examples.getStyleClass().add("small");
        context.workspace()
                .documentProperty()
                .map(document -> document.account())
                .subscribe(account -> examples.getItems()
                        .setAll(ConstraintExamples.of(account).stream()
                                .map(example -> Parts.item(
                                        example.title(),
                                        () -> editor.propose(Map.of(
                                                Constraints.CONSTRAINT,
                                                example.constraint(),
                                                Constraints.ERROR,
                                                example.error(),
                                                Constraints.FOR_EACH,
                                                example.forEach()))))
                                .toList()));
        editor.setBottom(Parts.bar("tool-row", examples));
        return pageOf(editor);
    }

    private static Page groupings(PageContext context) {
        return pageOf(editor(
                context,
                Annex.GROUPINGS,
                "Declare a label to be the sum of others, such as a region of its areas. A figure for the group then constrains its members. An age group needs no members: it takes the ages within it.",
                new Field(Groupings.CLASSIFICATION, "Classification", "region", 130, Completions::classification),
                new Field(Groupings.GROUP, "Group", "England", 160, Completions::label),
                new Field(Groupings.MEMBER, "Members", "North; Midlands; South", 400, Completions::label),
                NOTE));
    }

    private static Page sources(PageContext context) {
        return pageOf(editor(
                context,
                Annex.SOURCE_ERRORS,
                "Give a default reliability to the figures of a source, of an item or of both; the most particular applies. A shared error says that all of them may be off together, by the same share. Write numbers with a point.",
                new Field(Columns.SOURCE, "Source", "any", 220, Completions::source),
                new Field(Columns.ITEM, "Item", "any", 140, Completions::item),
                new Field(
                        SourceErrors.RELIABILITY,
                        "Default reliability",
                        "5%, B or Poisson",
                        140,
                        Completions::reliability),
                new Field(SourceErrors.SHARED_ERROR, "Shared error", "15%", 110),
                NOTE));
    }

    private static Page covariances(PageContext context) {
        return pageOf(editor(
                context,
                Annex.COVARIANCES,
                "Say that the errors of two figures go together, by their correlation or their covariance. Write numbers with a point.",
                new Field(Correlations.FIRST, "One figure", "population[2020, North]", 270, Completions::formula),
                new Field(Correlations.SECOND, "The other", "population[2021, North]", 270, Completions::formula),
                new Field(Correlations.CORRELATION, "Correlation", "0.6", 95),
                new Field(Correlations.COVARIANCE, "or covariance", "", 105),
                NOTE));
    }

    private static Map<Integer, String> remarks(Results results) {
        return ConstraintGap.of(results.estimates(), Optional.empty()).stream()
                .collect(Collectors.groupingBy(
                        ConstraintGap::rule,
                        Collectors.collectingAndThen(Collectors.toList(), ConstraintsPage::remark)));
    }

    private static String remark(List<ConstraintGap> gaps) {
        ToDoubleFunction<ConstraintGap> size = gap -> Math.abs(gap.raw());
        double largest =
                gaps.stream().mapToDouble(size).filter(Double::isFinite).max().orElse(Double.NaN);
        String applies = gaps.size() == 1 ? "Applies once." : "Applies " + Numbers.rounded(gaps.size(), 0) + " times.";
        return Double.isNaN(largest)
                ? applies
                : applies
                        + (largest == 0
                                ? " The raw figures meet it."
                                : " The raw figures miss it by " + (gaps.size() > 1 ? "up to " : "")
                                        + Numbers.significant(largest, 3) + ".");
    }
}
