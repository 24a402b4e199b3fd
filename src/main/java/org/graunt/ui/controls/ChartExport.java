package org.graunt.ui.controls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.graunt.io.report.document.ChartImages;
import org.jfree.chart.JFreeChart;

/** A request to save a chart as a picture. The event bubbles from the chart's pane to the window, which asks for a file. */
public final class ChartExport extends Event {
    public static final EventType<ChartExport> WANTED = new EventType<>(Event.ANY, "CHART_EXPORT");

    private static final long serialVersionUID = 1;
    private static final int CLIPBOARD_SCALE = 3;

    private final JFreeChart chart;
    private final String extension;
    private final transient Function<JFreeChart, byte[]> drawing;

    private ChartExport(JFreeChart chart, String extension, Function<JFreeChart, byte[]> drawing) {
        super(WANTED);
        this.chart = chart;
        this.extension = extension;
        this.drawing = drawing;
    }

    /** The items of a pane's menu. */
    static List<MenuItem> menu(Node pane, Supplier<JFreeChart> chart) {
        return List.of(
                item("Copy picture", () -> copy(chart.get())),
                item("Save as PNG\u2026", () -> pane.fireEvent(new ChartExport(chart.get(), "png", ChartImages::png))),
                item(
                        "Save as SVG\u2026",
                        () -> pane.fireEvent(new ChartExport(
                                chart.get(),
                                "svg",
                                drawn -> ChartImages.svg(drawn).getBytes(UTF_8)))),
                item("Save as PDF\u2026", () -> pane.fireEvent(new ChartExport(chart.get(), "pdf", ChartImages::pdf))));
    }

    private static MenuItem item(String text, Runnable action) {

        // The menu would otherwise stay open beside the file dialog.
        return Parts.item(text, () -> Platform.runLater(action));
    }

    private static void copy(JFreeChart chart) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.IMAGE, SwingFXUtils.toFXImage(ChartImages.image(chart, CLIPBOARD_SCALE), null)));
    }

    public String title() {
        return chart.getTitle().getText();
    }

    public String extension() {
        return extension;
    }

    public byte[] picture() {
        return drawing.apply(chart);
    }
}
