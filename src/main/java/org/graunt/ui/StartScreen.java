package org.graunt.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.graunt.io.Sample;
import org.graunt.ui.controls.Parts;

/** What the window shows when no study is open: the samples, the recent files, Open and New account. */
final class StartScreen extends ScrollPane {
    private static final double OWN_WIDTH = 340;
    private static final double SAMPLES_WIDTH = 580;

    StartScreen(FileActions files, Runnable importing) {
        VBox own = new VBox(
                8,
                Parts.label("Your own figures", "section"),
                card("New account\u2026", "Name the states and dates, and fill in the matrix", files::newAccount),
                card(
                        "New rates or coefficients\u2026",
                        "Type or paste them, for life tables or pathways",
                        files::newRates),
                card("Open\u2026", "A study, or a figures table in Excel or CSV", files::chooseFile),
                card("Import\u2026", "A table as a statistical office publishes it", importing));
        own.setPrefWidth(OWN_WIDTH);
        own.setMaxWidth(OWN_WIDTH);
        List<Path> recent = files.recent();
        if (!recent.isEmpty()) {
            own.getChildren().add(Parts.label("Recent", "section"));
            recent.forEach(file -> own.getChildren()
                    .add(card(
                            String.valueOf(file.getFileName()),
                            String.valueOf(file.getParent()),
                            () -> files.open(file))));
        }
        VBox samples = new VBox(8, Parts.label("Samples", "section"));
        samples.setPrefWidth(SAMPLES_WIDTH);
        for (Sample sample : Sample.values()) {
            Button card = card(sample.title(), sample.description(), () -> files.open(sample));
            card.setId("sample-" + sample.ordinal());
            samples.getChildren().add(card);
        }
        VBox page = new VBox(
                6,
                Parts.label("Graunt", "brand"),
                Parts.label(
                        "Population accounts that add up, and the life expectancies and projections that follow from them.",
                        "tagline"),
                new HBox(36, samples, own));
        page.getStyleClass().add("start");
        page.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane centred = new StackPane(page);
        setContent(centred);
        setFitToWidth(true);
        setFitToHeight(true);
        setFocusTraversable(false);
    }

    private static Button card(String title, String detail, Runnable action) {
        Button card = new Button("", new VBox(2, Parts.label(title, "text-bold"), Parts.label(detail, "text-muted")));
        card.setAccessibleText(title);
        card.setAlignment(Pos.CENTER_LEFT);
        card.setMaxWidth(Double.MAX_VALUE);
        card.getStyleClass().add("choice");
        card.setOnAction(event -> action.run());
        return card;
    }
}
