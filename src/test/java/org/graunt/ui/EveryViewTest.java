package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import org.graunt.Tables;
import org.graunt.analysis.Results;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.closed.ComponentsSubject;
import org.graunt.analysis.expectancy.StoneView;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTableSubject;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.cli.CommandRun;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.io.report.ReportedViews;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.study.StudyOptions;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.tables.FigureList;
import org.graunt.ui.views.TabulationView;
import org.graunt.ui.views.ViewPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every view on every sample, and holds the page, the command and the report to the same numbers. */
class EveryViewTest {
    /** No sample has deaths by cause. */
    private static final String INVENTED_CAUSES = """
        item,age,cause,value
        death_rate,0-49,heart,0.001
        death_rate,0-49,other,0.002
        death_rate,50+,heart,0.02
        death_rate,50+,other,0.015
        """;

    /** What a page shows of a view: its table and its list of all results, or else why it has none. */
    private record OnPage(List<Double> table, List<Double> all, List<String> texts) {}

    @Test
    void pageCommandAndReportAgree(@TempDir Path scratch) throws TimeoutException {
        Set<View> neverShown = new HashSet<>(Catalogue.SUBJECTS.stream()
                .flatMap(subject -> subject.views().stream())
                .toList());
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_REGIONS);
            Map<String, Study> studies = new LinkedHashMap<>();
            Stream.of(Sample.values()).forEach(sample -> studies.put(sample.name(), sample.open()));
            studies.put("causes", Study.of(Tables.of(INVENTED_CAUSES)));
            for (Map.Entry<String, Study> study : studies.entrySet()) {

                Path file = scratch.resolve(study.getKey());
                StudyFiles.save(quick(study.getValue()), file);
                Document document = Document.of(StudyFiles.open(file).study());
                Results results = document.results(Cancellation.NEVER);
                for (Subject subject : Catalogue.SUBJECTS) {
                    ViewPage page = onFx(() -> pageOf(subject, document, window));
                    for (ViewSet set : subject.sets()) {
                        for (View view : set.views()) {
                            if (agree(onFx(() -> shown(page, view)), set, view, results, file)) {
                                neverShown.remove(view);
                            }
                        }
                    }
                }
            }
        }
        assertThat(neverShown).as("views that no sample has the figures for").isEmpty();
    }

    /** Few steps and draws, and something for a fan to be uncertain of. */
    private static Study quick(Study sample) {
        SavedOptions options = StudyOptions.of(sample)
                .with(StudyOption.STEPS, "3")
                .with(ProjectionOption.DRAWS, "40")
                .with(LifeTableOption.DRAWS, "40")
                .with(ProjectionOption.FIGURE_ERRORS, "ignored")
                .with(ProjectionOption.MOVES_SD, "0.05");
        return StudyOptions.applied(sample, options);
    }

    /** Whether the view applies. If it does not, the page and the report must give the same reason. */
    private static boolean agree(OnPage page, ViewSet set, View view, Results results, Path file) {
        String name = file.getFileName() + ", " + set.keyOf(view);
        Map<String, String> options = new HashMap<>();
        // This command starts from the first interval unless it is told otherwise, and its page from the analysed one.
        if (view.equals(ComponentsSubject.RECONCILIATIONS) && results.inputs().hasAccount()) {
            options.put("time", results.analysedStart().toString());
        }
        List<String> call = new ArrayList<>(List.of(set.name().split("/")));
        call.add(file.toString());
        if (set.views().size() > 1) {
            call.add("--view=" + view.key());
        }
        options.forEach((flag, text) -> call.add("--" + flag + "=" + text));
        CommandRun run = CommandRun.of(call.toArray());
        ReportedViews report = ReportedViews.of(view, results);
        if (report.tables().isEmpty()) {
            String reason = report.reason();
            assertThat(report.omissions()).as(name).singleElement().asString().startsWith("Analyses that do not apply");
            assertThat(page.texts()).as(name).contains(reason);
            assertThat(page.table()).as(name).isEmpty();
            // Stone's coefficients are still written where his expectancies do not apply.
            assertThat(run.err()).as(name).contains(reason);
            assertThat(run.status() == 1 || view.equals(StoneView.VIEW))
                    .as(name)
                    .isTrue();
            return false;
        }
        assertThat(page.table()).as(name).isNotEmpty().isEqualTo(report.tables().get(0));
        if (run.status() != 0) {
            // The page has three solutions for rates side by side, and the one that is written may not exist.
            assertThat(view).as(name + run.err()).isEqualTo(LifeTableSubject.SOLUTIONS);
            assertThat(run.err()).as(name).contains(report.reason());
            assertThat(page.all()).as(name).isEmpty();
            return false;
        }

        List<Double> written = finite(CsvReader.builder().ofNamedCsvRecord(run.out()).stream()
                .map(row -> row.getField(Columns.VALUE))
                .filter(text -> !text.isEmpty())
                .mapToDouble(Double::parseDouble));
        assertThat(written).as(name).isEqualTo(view.writing().isPresent() ? page.all() : page.table());

        assertThat(report.tables().get(report.tables().size() - 1)).as(name).containsSubsequence(written);
        return true;
    }

    private static List<Double> values(FigureTable table) {
        return finite(IntStream.range(0, table.size()).mapToDouble(table.number(Columns.VALUE)::get));
    }

    private static List<Double> finite(DoubleStream numbers) {
        // Adding 0 takes the sign off a negative zero, which a file does not keep.
        return numbers.filter(Double::isFinite)
                .map(number -> number + 0.0)
                .boxed()
                .toList();
    }

    /** The real page, whose work is done at once and which is not drawn. */
    private static ViewPage pageOf(Subject subject, Document document, WindowDriver window) {
        Workspace workspace = new Workspace(document, Workspace.Origin.unsaved("Test"), Runnable::run, Runnable::run);
        return new ViewPage(
                new PageContext(
                        workspace,
                        new SimpleBooleanProperty(true),
                        window.window().study().orElseThrow(),
                        window.desk()),
                subject);
    }

    @SuppressWarnings("unchecked") // the controls are found by their ids
    private static OnPage shown(ViewPage page, View view) {
        Node root = page.node();
        if (find(root, "views") instanceof ComboBox<?> menu) {
            ((ComboBox<View>) menu).setValue(view);
        } else {
            ((ToggleButton) find(root, "view-" + view.key())).fire();
        }

        List<String> texts = Stream.of("exhibit-reason", "exhibit-summary")
                .map(id -> ((Labeled) find(root, id)).getText())
                .toList();
        if (page.selectedRow().isEmpty()) {
            return new OnPage(List.of(), List.of(), texts);
        }
        List<Double> table = finite(((TabulationView) find(root, "exhibit-table"))
                .getItems().stream().flatMapToDouble(row -> DoubleStream.of(row.values())));
        if (view.writing().isEmpty()) {
            return new OnPage(table, List.of(), texts);
        }
        SelectionModel<Tab> tabs = ((TabPane) find(root, "exhibit-tabs")).getSelectionModel();
        tabs.select(1);
        List<Double> all = values(((FigureList) find(root, "all-results")).figures());
        tabs.select(0);
        return new OnPage(table, all, texts);
    }

    /** The node with an id, or null. Panes that are not drawn have no children yet, so their items are searched. */
    private static Node find(Node node, String id) {
        Stream<Node> inner = node instanceof SplitPane split
                ? split.getItems().stream()
                : node instanceof TabPane tabs
                        ? tabs.getTabs().stream().map(Tab::getContent)
                        : node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return id.equals(node.getId())
                ? node
                : inner.filter(Objects::nonNull)
                        .map(part -> find(part, id))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }
}
