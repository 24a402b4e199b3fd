package org.graunt.ui.reporting;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.graunt.io.ReportFiles;
import org.graunt.io.ReportFiles.Origins;
import org.graunt.study.Study;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartExport;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;

/** Writes the open study's results, or one of its charts, to a file. */
public final class Reporting {

    private enum Form {
        PDF("pdf", "report", "PDF: tables, charts, methods and warnings, to print"),
        HTML("html", "report", "Web page: the same in one file, for any browser"),
        WORKBOOK("xlsx", "results", "Excel workbook: every result, with live sums and charts. It opens again here");

        private final String extension;
        private final String noun;
        private final String words;

        Form(String extension, String noun, String words) {
            this.extension = extension;
            this.noun = noun;
            this.words = words;
        }
    }

    private Reporting() {}

    /** Asks which kind of report is wanted and where, and writes it. */
    public static void start(Desk desk) {
        if (desk.workspace().isEmpty() || !desk.finishEditing()) {
            return;
        }
        ToggleGroup forms = new ToggleGroup();
        VBox choices = new VBox(10);
        for (Form form : Form.values()) {
            RadioButton button = new RadioButton(form.words);
            button.setId("report-" + form.extension);
            button.setUserData(form);
            button.setToggleGroup(forms);
            button.setSelected(form == Form.PDF);
            choices.getChildren().add(button);
        }
        CheckBox flipped = new CheckBox("Put origins in columns, as Stone does");
        desk.dialogs()
                .about("reports.md")
                .fill("Write a report", new VBox(18, choices, flipped), Dialogs.accept("Write\u2026"), () ->
                        (Form) forms.getSelectedToggle().getUserData())
                .ifPresent(form -> write(desk, form, flipped.isSelected() ? Origins.COLUMNS : Origins.ROWS));
    }

    private static void write(Desk desk, Form form, Origins origins) {
        Study study = desk.workspace().orElseThrow().studyToSave();
        new Destinations(desk)
                .export(
                        form.noun,
                        file -> {
                            Optional<List<Problem>> written = desk.follow(
                                    "Writing the report\u2026",
                                    cancellation -> ReportFiles.write(study, file, origins, cancellation));
                            List<Problem> errors = written.orElse(List.of()).stream()
                                    .filter(Problem::isError)
                                    .toList();
                            if (!errors.isEmpty()) {
                                desk.dialogs().report("The report has only the raw figures and their faults", errors);
                            }
                            return written.isPresent();
                        },
                        form.extension);
    }

    /** Asks where a chart should go, and writes it. It is drawn on the JavaFX thread, since its pane has it too. */
    public static void save(Desk desk, ChartExport chart) {
        new Destinations(desk)
                .export(
                        chart.title(),
                        file -> {
                            ReportFiles.writePicture(chart.picture(), file);
                            return true;
                        },
                        chart.extension());
    }
}
