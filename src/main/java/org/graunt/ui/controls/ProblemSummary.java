package org.graunt.ui.controls;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.graunt.account.balance.BadFit;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** Errors and warnings beside a result: the gravest in full, and then one line that counts the rest and opens them all. */
public final class ProblemSummary extends VBox {
    /** Errors, then the warning of a very bad fit, which puts everything else in doubt. */
    public static final Comparator<Problem> GRAVEST_FIRST =
            Comparator.comparing(Problem::severity).thenComparing(problem -> !BadFit.isVerdict(problem));

    private static final int MOST_ERRORS = 3;
    private static final double DIALOG_WIDTH = 760;

    private final Desk desk;
    private final IntConsumer showRow;

    public ProblemSummary(Desk desk, IntConsumer showRow) {
        this.desk = desk;
        this.showRow = showRow;
        getStyleClass().addAll("problems", "problem-summary");
        setMinWidth(0);
        setMinHeight(USE_PREF_SIZE);
    }

    /** A warning shares the page with its result, so only the first is given in full. */
    public void show(List<Problem> problems) {
        List<Problem> all = problems.stream().sorted(GRAVEST_FIRST).toList();
        long errors = all.stream().filter(Problem::isError).count();
        int inFull = (int) Math.min(all.size(), Math.max(1, Math.min(errors, MOST_ERRORS)));
        getChildren()
                .setAll(all.stream()
                        .limit(inFull)
                        .map(problem -> ProblemsView.line(problem, showRow))
                        .toList());
        if (all.size() > inFull) {
            Hyperlink rest = new Hyperlink("Read "
                    + Wording.count(all.size() - inFull, errors > inFull ? "more problem" : "more warning") + ": "
                    + all.get(inFull).message());
            rest.getStyleClass().add("more-problems");
            rest.setMnemonicParsing(false);
            rest.setOnAction(event -> present(all, errors > 0 ? "Errors and warnings" : "Warnings"));
            getChildren().add(rest);
        }
    }

    private void present(List<Problem> all, String heading) {
        VBox lines = new VBox();
        lines.getStyleClass().add("problems");
        lines.setPrefWidth(DIALOG_WIDTH);
        for (Problem problem : all) {
            lines.getChildren().add(ProblemsView.line(problem, row -> {
                lines.getScene().getWindow().hide();
                showRow.accept(row);
            }));
        }
        desk.dialogs().present(heading, lines);
    }
}
