package org.graunt.ui.register;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.graunt.chart.RatioHistogram;
import org.graunt.io.OpenedStudy;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyFiles;
import org.graunt.io.bulk.RegisterFiles;
import org.graunt.io.disk.FileNames;
import org.graunt.register.Bounds;
import org.graunt.register.CalibrationMethod;
import org.graunt.register.Targets;
import org.graunt.register.UnmetBoundsException;
import org.graunt.register.WeightComparison;
import org.graunt.study.Annex;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.register.RegisterTool;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.pages.Charts;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.reporting.Destinations;
import org.graunt.ui.tables.RecordTable;

/** The third step: the weights are compared with the totals, and then made to add up to them. */
final class CalibrateStep extends RegisterStep {
    private record Outcome(WeightComparison comparison, Result table) {}

    private final RecordTable<WeightComparison.Cell> table = new RecordTable<>();
    private final ChartPane chart;
    private final Button widen = action("", "Take the bounds that were found to work", this::widen);
    private Optional<WeightComparison> latest = Optional.empty();
    private Bounds suggested = Bounds.NONE;

    CalibrateStep(PageContext context, RegisterModel model, Runnable next) {
        super(context, model, "calibrate");
        form.heading("Totals");
        Selector<String> totals = Form.selector(
                "register-totals", "What the weights are to add up to", file -> model.set(RegisterOption.TOTALS, file));
        model.follow(() -> {
            String file = model.options().text(RegisterOption.TOTALS);
            totals.offer(
                    file.isEmpty() ? List.of("") : List.of("", file),
                    file,
                    named -> named.isEmpty() ? "This study's balanced stocks" : FileNames.lastPart(named));
            totals.setVisible(true);
        });
        Button other = Parts.button("File\u2026", "Take the totals from a figures table", this::chooseTotals, "small");
        other.setId("register-totals-file");
        HBox.setHgrow(totals, Priority.ALWAYS);
        form.add(
                Parts.bar("register-row", totals, other),
                Form.hint("A file can also hold margins, numbers of households, and the sums of numeric columns."));
        MethodForm.addTo(form, model);

        table.setId("calibrate-table");
        table.addText("Cell", 170, WeightComparison.Cell::name);
        table.addNumber("Records", cell -> (double) cell.records(), count -> Numbers.rounded(count, 0));
        table.addNumber("Before", WeightComparison.Cell::before, CalibrateStep::amount);
        table.addNumber("Target", WeightComparison.Cell::total, CalibrateStep::amount);
        table.addNumber("After", WeightComparison.Cell::after, CalibrateStep::amount);
        table.addNumber(
                "Change, %",
                cell -> cell.before() == 0 ? Double.NaN : 100 * (cell.total() / cell.before() - 1),
                change -> Numbers.signed(change, 2));
        chart = Charts.pane("Ratios of new weight to old", "calibrate-chart", context, () -> {
            Optional<WeightComparison> shown = latest;
            return (unusedResults, unusedGrouping) -> shown.flatMap(found -> found.ratios()
                            .map(ratios -> new ChartPane.Drawn(
                                    RatioHistogram.of(ratios, found.bounds()),
                                    "Each record counts once. Those whose weight was 0 are left out.",
                                    List.of())))
                    .orElseThrow(
                            () -> new DataException("Ratios", "they are drawn once the weights are calibrated.", ""));
        });

        SplitPane results = Parts.stacked(0.52, table, chart);

        Button check = action(
                "Check",
                "Compare the weights with the totals, and list any faults",
                () -> compare(RegisterTool::check, unused -> {}));
        check.setId("calibrate-check");
        Button write = action(
                "Calibrate and save\u2026", "Write the register with its new weights", this::calibrate, "accent");
        write.setId("calibrate-run");
        widen.setId("calibrate-widen");
        arrange("Totals before and after", results, List.of(check, write, widen), nextButton("Next: estimate", next));
    }

    private static String amount(double value) {
        return Numbers.visible(value, Math.abs(value) < 1e7 ? 2 : 0);
    }

    /** Asks for a file of totals. Its classifications then appear in the first step, where the user gives each a column. */
    private void chooseTotals() {
        try {
            context.desk()
                    .prompts()
                    .fileToOpen("Choose the totals", model.studyFile(), "xlsx", "csv")
                    .ifPresent(file -> {
                        Study totals = context.desk()
                                .await(
                                        "Opening\u2026",
                                        () -> StudyFiles.open(file).study());
                        model.change(saved -> {
                            RegisterOptions options = saved.with(
                                    RegisterOption.TOTALS, file.toAbsolutePath().toString());
                            for (String name : totals.rawFigures().classifications()) {
                                options =
                                        options.withColumn(name, saved.columns().getOrDefault(name, name));
                            }
                            return options;
                        });
                    });
        } catch (DataException e) {
            context.desk().dialogs().report("The totals were not opened", e.problems());
        }
    }

    private void calibrate() {
        context.desk().dialogs().attempt("Nothing was written", () -> {
            CalibrationMethod unused = model.options().method();
            String register = FileNames.lastPart(
                    model.options().given(RegisterOption.REGISTER).orElseThrow(RegisterModel::noRegister));
            boolean parquet = register.toLowerCase(Locale.ROOT).endsWith(".parquet");
            Optional<Path> near = model.file(RegisterOption.CALIBRATED)
                    .or(() -> register.equals(RegisterFiles.SAMPLE)
                            ? model.studyFile()
                            : model.file(RegisterOption.REGISTER));
            new Destinations(context.desk())
                    .ask(
                            "Save the calibrated register",
                            near,
                            register.replaceFirst("\\.\\w+$", "") + " - calibrated",
                            parquet ? "parquet" : "csv",
                            parquet ? "csv" : "parquet")
                    .ifPresent(this::calibrateInto);
        });
    }

    private void calibrateInto(Path file) {
        SourceFiles.protect(file, model.study(), model.studyFile());
        model.file(RegisterOption.TOTALS).ifPresent(totals -> RegisterFiles.protect(totals, file));
        compare((tool, totals) -> RegisterFiles.calibrate(tool, totals, file), unused -> {
            model.set(RegisterOption.CALIBRATED, file.toAbsolutePath().toString());
            model.calibrations().set(model.calibrations().get() + 1);
            context.workspace().inform("Wrote " + file + ".");
        });
    }

    private void compare(BiFunction<RegisterTool, Targets, WeightComparison> work, Consumer<WeightComparison> done) {
        Optional<String> named = model.options().given(RegisterOption.TOTALS);
        Optional<Path> near = model.studyFile();
        run(
                model.work(RegisterOption.REGISTER, model.options(), tool -> {
                    Optional<OpenedStudy> file = named.map(name -> StudyFiles.open(RegisterFiles.locate(name, near)));
                    Targets totals = file.map(opened -> tool.totalsIn(opened.study()))
                            .orElseGet(() -> tool.balancedTotalsIn(tool.study()));
                    WeightComparison found = work.apply(tool, totals);
                    List<Problem> problems = new ArrayList<>(found.problems());
                    file.ifPresent(opened -> problems.addAll(opened.warnings()));
                    return new Outcome(
                            found, new Result(RegisterTool.report(totals, found), found.summary(), problems));
                }),
                outcome -> {
                    show(Optional.of(outcome.comparison()));
                    done.accept(outcome.comparison());
                    return outcome.table();
                },
                fault -> {
                    if (fault instanceof UnmetBoundsException unmet) {
                        suggested = unmet.suggested();
                        widen.setText("Use the bounds " + MethodForm.words(suggested));
                        Parts.present(widen, true);
                    }
                });
    }

    private void widen() {
        model.set(RegisterOption.BOUNDS, suggested.toString());
        Parts.present(widen, false);
    }

    private void show(Optional<WeightComparison> comparison) {
        latest = comparison;
        table.show(
                comparison.map(WeightComparison::cells).orElse(List.of()),
                "Press Check to see the sums of the weights beside the totals, and any faults, before anything is written.");
        table.getColumns()
                .get(4)
                .setVisible(comparison.flatMap(WeightComparison::ratios).isPresent());
        chart.refresh();
    }

    @Override
    void clear() {
        Parts.present(widen, false);
        show(Optional.empty());
    }

    @Override
    boolean concernsStudy() {
        return model.options().given(RegisterOption.TOTALS).isEmpty();
    }

    @Override
    Object basis() {
        return List.of(
                readingBasis(),
                texts(
                        RegisterOption.TIME,
                        RegisterOption.TOTALS,
                        RegisterOption.DISTANCE,
                        RegisterOption.BOUNDS,
                        RegisterOption.DISTANCE_OVER,
                        RegisterOption.AVERAGE_WEIGHTS),
                concernsStudy() ? model.study().withAnnex(Annex.REGISTER_OPTIONS, TextTable.EMPTY) : "");
    }

    @Override
    public void copy() {
        table.copy();
    }
}
