package org.graunt.ui.controls;

import atlantafx.base.theme.Tweaks;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.ui.model.Watch;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;
import org.jfree.chart.title.TextTitle;

/** A chart that follows the study. Where its analysis does not apply, it says what is missing instead. */
public final class ChartPane extends BorderPane {
    /**
     * A chart, made in the background.
     *
     * @param groupings the classifications by which it could be drawn, and {@code grouping} the one by which it is
     */
    public record Drawn(
            JFreeChart chart, String assumption, List<Problem> warnings, List<String> groupings, String grouping) {
        public Drawn(JFreeChart chart, String assumption, List<Problem> warnings) {
            this(chart, assumption, warnings, List.of(), "");
        }

        /** The wanted grouping if it is on offer, or else the first. */
        public static String choose(List<String> groupings, String wanted) {
            return groupings.contains(wanted) || groupings.isEmpty() ? wanted : groupings.get(0);
        }
    }

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
    private static final double NARROW_WIDTH = 350;

    private final String name;
    private final Label title = Parts.paragraph("", "chart-heading");
    private final Label notes = Parts.label("", "chart-notes");
    private final Tooltip notesTip = Parts.tooltip("");

    private final Label reason = Parts.label("", "placeholder-text");
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final ObservableValue<Theme> theme = Theme.of(this);
    private final Selector<String> groupings;
    private final MenuButton export = new MenuButton();
    private final Button enlarge;
    private final HBox heading;
    private final Watch<?> watch;
    private Optional<Drawn> drawn = Optional.empty();
    private String grouping = "";

    /**
     * Makes a pane, whose name stands above it while there is no chart.
     *
     * @param source starts to watch a result, and can ask for the grouping that the user has chosen
     * @param part takes this pane's chart from that result
     */
    public <T> ChartPane(String name, Function<Supplier<String>, Watch<T>> source, Function<T, Optional<Drawn>> part) {
        this.name = name;
        groupings = new Selector<>("The classification that is drawn", this::regroup);
        notes.setTooltip(notesTip);
        notes.setMinWidth(Region.USE_PREF_SIZE);
        groupings.setMinWidth(Region.USE_PREF_SIZE);

        enlarge = Parts.iconButton(
                "enlarge-icon", "Enlarge this chart, or restore it", () -> fireEvent(new Event(Panes.ENLARGE)));
        heading = Parts.bar("pane-bar", title, notes, Parts.gap(), groupings, enlarge, export);
        widthProperty().subscribe(width -> heading.pseudoClassStateChanged(NARROW, width.doubleValue() < NARROW_WIDTH));
        reason.setWrapText(true);
        // The charts are views of the whole result, so dragging and the wheel leave them as they are.
        Stream.of("pan", "zoom")
                .map(canvas::getMouseHandler)
                .filter(Objects::nonNull)
                .forEach(canvas::removeMouseHandler);
        canvas.setDomainZoomable(false);
        canvas.setRangeZoomable(false);
        canvas.setManaged(false);
        canvas.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        theme.subscribe((was, is) -> canvas.draw());
        StackPane body = new StackPane(canvas, reason);
        body.setMinSize(0, 0);
        body.layoutBoundsProperty().subscribe(bounds -> {
            canvas.setWidth(Math.floor(bounds.getWidth()));
            canvas.setHeight(Math.floor(bounds.getHeight()));
        });
        setTop(heading);
        setCenter(body);
        setMinSize(0, 0);
        getStyleClass().add("chart-pane");
        Watch<T> whole = source.apply(() -> grouping);
        watch = whole;
        Staleness.show(body, watch.stale());
        offerExports();
        whole.showIn(answer -> show(answer.value().flatMap(part), answer.problems()));
    }

    /** From a button in the heading and from a right click, but only for a chart that is up to date. */
    private void offerExports() {
        Region icon = new Region();
        icon.getStyleClass().add("chart-export-icon");
        export.setGraphic(icon);
        export.getStyleClass().addAll("chart-export", Tweaks.NO_ARROW);
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.setTooltip(Parts.tooltip("Copy or save this chart"));
        export.setAccessibleText("Copy or save this chart");
        export.getItems().setAll(ChartExport.menu(this, () -> chart().orElseThrow()));
        export.disableProperty().bind(watch.stale().or(canvas.visibleProperty().not()));
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(ChartExport.menu(this, () -> chart().orElseThrow()));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Parts.item("Enlarge or restore", () -> fireEvent(new Event(Panes.ENLARGE))),
                        Parts.item("Hide", () -> fireEvent(new Event(Panes.HIDE))));
        canvas.setOnContextMenuRequested(event -> {
            if (!export.isDisabled()) {
                menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
        });
        getStylesheets().add(Theme.resource("chart-export.css"));
    }

    /** The chart on show. */
    public Optional<JFreeChart> chart() {
        return drawn.map(Drawn::chart);
    }

    /** The notes on the chart on show, such as that a rate was borrowed. */
    public List<Problem> warnings() {
        return drawn.map(Drawn::warnings).orElse(List.of());
    }

    /** What the chart is called while there is none. */
    public String name() {
        return name;
    }

    /** Reports, now and after each answer, why there is no chart. The reason is blank if there is a chart, or none was asked for. */
    public void onObstacle(Consumer<String> told) {
        watch.showIn(answer -> told.accept(reason.getText()));
    }

    /** Where several charts lack the same thing, only the first says so. */
    public static void sayObstaclesOnce(List<ChartPane> panes) {
        Runnable update = () -> {
            Set<String> said = new HashSet<>(Set.of(""));
            panes.forEach(pane -> pane.reason.setVisible(said.add(pane.reason.getText())));
        };
        panes.forEach(pane -> pane.onObstacle(unused -> update.run()));
    }

    /** Lets the wheel zoom the chart, and dragging pan it. */
    public void allowZoom() {
        ChartGestures.install(canvas);
    }

    /** Draws again, because a choice that the drawing reads has changed. */
    public void refresh() {
        watch.refresh();
    }

    /** Adds a control to the heading, before the buttons that every chart has. */
    public void addControl(Node control) {
        heading.getChildren().add(heading.getChildren().size() - 2, control);
    }

    /** Reports clicks on the parts of a chart that is up to date. */
    public void onClick(Consumer<ChartEntity> clicked) {
        canvas.addChartMouseListener(new ChartMouseListenerFX() {
            @Override
            public void chartMouseClicked(ChartMouseEventFX event) {
                if (event.getEntity() != null && !watch.stale().get()) {
                    clicked.accept(event.getEntity());
                }
            }

            @Override
            public void chartMouseMoved(ChartMouseEventFX event) {}
        });
    }

    private void regroup(String chosen) {
        grouping = chosen;
        refresh();
    }

    private void show(Optional<Drawn> latest, List<Problem> obstacles) {
        drawn = latest;
        // The heading shows the title, which leaves more of a small pane to the plot.
        Optional<TextTitle> own = drawn.map(d -> d.chart().getTitle());
        own.ifPresent(text -> text.setVisible(false));
        title.setText(own.map(TextTitle::getText).orElse(name));

        canvas.setAccessibleText(title.getText());
        canvas.setVisible(drawn.isPresent());
        drawn.ifPresent(
                d -> canvas.setChart(new ScreenChart(d.chart(), canvas.getGraphicsContext2D(), theme::getValue)));
        reason.setVisible(drawn.isEmpty());
        reason.setText(obstacles.stream().limit(1).map(Problem::message).collect(Collectors.joining()));
        groupings.offer(
                drawn.map(Drawn::groupings).orElse(List.of()),
                drawn.map(Drawn::grouping).orElse(""),
                by -> "by " + Columns.inWords(by));
        List<Problem> warnings = drawn.map(Drawn::warnings).orElse(List.of());
        notes.setVisible(drawn.isPresent());
        notes.setText(warnings.isEmpty() ? "i" : "!");
        notes.pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), !warnings.isEmpty());
        notesTip.setText(Stream.concat(
                        drawn.map(Drawn::assumption).stream(), warnings.stream().map(Problem::labelled))
                .collect(Collectors.joining("\n\n")));
        enlarge.setAccessibleHelp(title.getText() + ". " + notesTip.getText());
    }
}
