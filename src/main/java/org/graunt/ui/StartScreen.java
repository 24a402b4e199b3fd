package org.graunt.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.graunt.io.Sample;
import org.graunt.ui.controls.Parts;

/** What the window shows when no study is open: the ways to begin one, the recent files and the samples. */
final class StartScreen extends ScrollPane {
    private static final double OWN_WIDTH = 350;
    private static final double SAMPLES_WIDTH = 400;
    private static final int MOST_RECENT = 5;
    private static final String HINT =
            "New here? Help, Tutorial takes ten minutes. Or open the first sample and type over a figure.";

    private final Label description = Parts.label(HINT, "description");

    StartScreen(FileActions files, Runnable importing) {
        VBox own = new VBox(
                6,
                Parts.label("Your own figures", "section"),
                card("New account\u2026", "Name the states and dates, and fill in the matrix", files::newAccount),
                card(
                        "New rates or coefficients\u2026",
                        "Type or paste them, for life tables or pathways",
                        files::newRates),
                card("Open\u2026", "A study, or a figures table in Excel or CSV", files::chooseFile),
                card("Import\u2026", "A table as a statistical office publishes it", importing));
        own.setPrefWidth(OWN_WIDTH);
        List<Path> recent = files.recent();
        if (!recent.isEmpty()) {
            own.getChildren()
                    .addAll(
                            Parts.label("Recent", "section"),
                            new VBox(recent.stream()
                                    .limit(MOST_RECENT)
                                    .map(file -> line(
                                            String.valueOf(file.getFileName()),
                                            file.toString(),
                                            () -> files.open(file)))
                                    .toArray(Node[]::new)));
        }
        HBox columns = new HBox(
                28, own, samples("Samples from the papers", false, files), samples("Invented samples", true, files));
        description.setPrefWidth(OWN_WIDTH);
        description.setMaxWidth(Double.MAX_VALUE);
        VBox page = new VBox(
                4,
                Parts.label("Graunt", "brand"),
                Parts.paragraph(
                        "Population accounts that add up, and the life expectancies and projections that follow from them.",
                        "tagline"),
                columns,
                description);
        page.getStyleClass().add("start");
        page.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setContent(new StackPane(page));
        setFitToWidth(true);
        setFitToHeight(true);
        setFocusTraversable(false);
    }

    private VBox samples(String heading, boolean invented, FileActions files) {
        VBox list = new VBox(Parts.label(heading, "section"));
        VBox.setMargin(list.getChildren().get(0), new Insets(0, 0, 4, 8));
        list.setPrefWidth(SAMPLES_WIDTH);
        for (Sample sample : Sample.values()) {
            if (sample.isInvented() == invented) {
                Button line = line(sample.title(), sample.description(), () -> files.open(sample));
                line.setId("sample-" + sample.ordinal());
                list.getChildren().add(line);
            }
        }
        return list;
    }

    /** A choice of one line, which is described at the foot while the pointer or the keyboard is on it. */
    private Button line(String title, String detail, Runnable action) {
        Button line = Parts.button(title, detail, action, "line");
        line.setWrapText(true);
        line.setMinSize(0, USE_PREF_SIZE);
        line.setMaxWidth(Double.MAX_VALUE);
        line.setAlignment(Pos.CENTER_LEFT);
        line.hoverProperty().subscribe((was, is) -> description.setText(is ? detail : HINT));
        line.focusedProperty().subscribe((was, is) -> description.setText(is ? detail : HINT));
        return line;
    }

    private static Button card(String title, String detail, Runnable action) {
        Button card = new Button("", new VBox(2, Parts.label(title, "text-bold"), Parts.label(detail, "text-muted")));
        card.setAccessibleText(title);
        card.setAccessibleHelp(detail);
        card.setAlignment(Pos.CENTER_LEFT);
        card.setMinWidth(USE_PREF_SIZE);
        card.setMaxWidth(Double.MAX_VALUE);
        card.getStyleClass().add("choice");
        card.setOnAction(event -> action.run());
        return card;
    }
}
