package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.ui.forms.WideMovesForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WideMovesWindowTest {
    @Test
    void aMatrixFileIsBalancedAndItsNameKept(@TempDir Path scratch) throws Exception {
        Path moves = Files.writeString(scratch.resolve("moves.csv"), """
                measure,area,A,B
                value,A,,10
                value,B,,
                sd,A,,1
                sd,B,,
                """);
        Path output = scratch.resolve("out.csv");
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Study.of(Tables.of("""
                    item,time,area,value,sd
                    population,2020,A,100,0
                    population,2020,B,50,0
                    population,2021,A,86,1
                    population,2021,B,62,1
                    deaths,2020,A,0,0
                    deaths,2020,B,0,0
                    """)));
            window.start(() -> new WideMovesForm(window.desk(), window.workspace()).ask());
            window.willChoose(output);
            window.start(() -> {
                window.lookup("#wide-moves").queryTextInputControl().setText(moves.toString());
                window.lookup("Balance\u2026").queryButton().fire();
            });
            WindowDriver.until(() -> window.lookup("Wrote out.csv").tryQuery().isPresent());
            window.start(() -> window.lookup("OK").queryButton().fire());
            assertThat(window.study().annex(Annex.WIDE_FILES).option("moves")).isEqualTo(moves.toString());
        }
        // Three equally good figures say that 10, 14 and 12 moved.
        assertThat(StudyFiles.open(output).study().figures().number("balanced").get(2))
                .isCloseTo(88, within(1e-9));
    }
}
