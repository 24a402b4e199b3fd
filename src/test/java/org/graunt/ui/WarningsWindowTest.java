package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.graunt.Tables;
import org.graunt.account.balance.BadFit;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ProblemSummary;
import org.graunt.ui.controls.WholeWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The warnings beside a result can all be read. */
class WarningsWindowTest {
    @Test
    void aBadFitComesFirstAndWholeAndTheRestAreCounted(@TempDir Path scratch) throws TimeoutException {
        Study invented =
                Study.of(Tables.of("item,time,value,sd\npopulation,2000,100,1\ndeaths,2000,5,1\npopulation,2001,20,1"));
        Problem badFit = BadFit.warning(
                        Document.of(invented).results(Cancellation.NEVER).balanced())
                .orElseThrow();
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.start(() -> {
                ProblemSummary summary = new ProblemSummary(window.desk(), unusedRow -> {});
                summary.show(List.of(
                        Problem.warning("North", "few deaths.", ""),
                        badFit,
                        Problem.warning("South", "few births.", "")));
                summary.setMaxWidth(400);
                BorderPane page = new BorderPane();
                page.setTop(summary);
                window.stage().getScene().setRoot(page);
                page.applyCss();
                page.layout();
            });
            assertThat(window.textOf(".problem")).isEqualTo(badFit.labelled());
            assertThat(onFx(() ->
                            WholeWords.isShortened(window.lookup(".problem").queryAs(Label.class))))
                    .isFalse();
            assertThat(window.textOf(".more-problems")).isEqualTo("Read 2 more warnings: North: few deaths.");
            window.clickOn(".more-problems");
            WindowDriver.until(() ->
                    window.lookup("Warning. South: few births.").tryQuery().isPresent());
            window.clickOn("Close");
        }
    }
}
