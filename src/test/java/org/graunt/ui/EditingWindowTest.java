package org.graunt.ui;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.DIGIT4;
import static javafx.scene.input.KeyCode.ENTER;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.graunt.io.Sample;
import org.graunt.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingWindowTest {
    @Test
    void typing42Stores42(@TempDir Path scratch) throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_FEMALES);
            Study before = window.study();
            window.type(DIGIT4, DIGIT2);
            window.keys(ENTER);
            int row = window.study().figures().firstDifference(before.figures()).orElseThrow();
            assertThat(window.study().figures().number("value").get(row)).isEqualTo(42);
            window.keys(CONTROL, KeyCode.Z);
            assertThat(window.study()).isEqualTo(before);
        }
    }
}
