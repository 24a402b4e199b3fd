package org.graunt.ui.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.graunt.account.Estimates;
import org.graunt.io.TextGuard;
import org.graunt.study.Balancing;
import org.graunt.study.Results;
import org.graunt.table.Problem;
import org.graunt.ui.controls.Clipboards;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemsView;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Watch;
import org.jspecify.annotations.Nullable;

/** The faults in the input, each identity's discrepancy, and the largest adjustments. Each leads to its cell. */
public final class ChecksPage implements Page {
    private final PageContext context;
    private final Label verdict = Parts.paragraph("", "headline");
    private final TableView<Check> identities = new TableView<>();
    private final BorderPane root;
    private final Watch<Checks> watch;
    private int decimals;

    private record Check(int identity, String name, double discrepancy, double sd) {
        double errors() {
            return discrepancy == 0 ? 0 : Math.abs(discrepancy) / sd;
        }
    }

    private record Checks(Balancing balancing, List<Check> identities) {}

    public ChecksPage(PageContext context) {
        this.context = context;
        ProblemsView problems = new ProblemsView("The input has no faults.", context.navigator()::showRow);
        setUpTable();
        SplitPane right = new SplitPane(problems, Charts.adjustments(context));
        right.setOrientation(Orientation.VERTICAL);
        right.setDividerPositions(0.42);
        SplitPane both = new SplitPane(identities, right);
        root = new BorderPane(both);
        root.setTop(Parts.bar("tool-row", verdict, Parts.gap(), context.exportButton(Export.CHECKS)));
        watch = context.workspace().engine().watch(context.inView(), () -> ChecksPage::checks);
        Staleness.show(identities, watch.stale());
        Staleness.show(problems, watch.stale());
        watch.showIn(answer -> {
            List<Problem> found =
                    answer.value().map(checks -> checks.balancing().problems()).orElse(answer.problems());
            problems.show(Stream.concat(found.stream(), context.workspace().origin().get().warnings().stream())
                    .toList());
            answer.value().ifPresent(this::show);
        });
    }

    private static Checks checks(Results results) {
        Balancing balancing = results.balancing();
        Estimates estimates = balancing.estimates();
        return new Checks(
                balancing,
                balancing.checkedIdentities().stream()
                        .map(i -> new Check(
                                i,
                                estimates.account().describe(i),
                                estimates.discrepancy(i),
                                estimates.discrepancySd(i)))
                        .sorted(Comparator.comparingDouble(check -> Double.isNaN(check.errors()) ? 1 : -check.errors()))
                        .toList());
    }

    private void show(Checks checks) {
        verdict.setText(checks.balancing().verdict(Numbers.locale()));
        decimals = checks.balancing().estimates().reliabilities().decimals() + 1;
        identities.setItems(FXCollections.observableArrayList(checks.identities()));
        identities.setPlaceholder(Parts.paragraph(
                checks.balancing().balanced().isPresent()
                        ? "The study has no identities."
                        : "The identities are listed once the errors are mended.",
                "placeholder-text"));
    }

    private void setUpTable() {
        identities.setId("identities");
        identities.getStyleClass().addAll("dense", "figure-list");
        identities.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        TableColumn<Check, String> name = new TableColumn<>("Identity (click to select)");
        name.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().name()));
        name.setPrefWidth(330);
        identities.getColumns().add(name);
        addColumn("Discrepancy", Check::discrepancy, value -> Numbers.signed(value, decimals));
        addColumn("Its error", Check::sd, value -> Numbers.rounded(value, decimals));
        addColumn(
                "In errors",
                Check::errors,
                value -> Double.isInfinite(value) ? "all fixed" : Numbers.rounded(value, 1));
        identities.setRowFactory(unused -> {
            TableRow<Check> row = new TableRow<>();
            row.setOnMouseClicked(event -> go(row.getItem()));
            return row;
        });
        identities.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                go(identities.getSelectionModel().getSelectedItem());
            }
        });
    }

    private void go(@Nullable Check check) {
        if (check != null && !watch.stale().get()) {
            context.navigator().showIdentity(check.identity());
        }
    }

    private void addColumn(String title, ToDoubleFunction<Check> value, Function<Double, String> text) {
        TableColumn<Check, Double> column = new TableColumn<>(title);
        column.getStyleClass().add("number");
        column.setPrefWidth(100);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.applyAsDouble(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Double number, boolean empty) {
                super.updateItem(number, empty);
                setText(number == null ? null : number.isNaN() ? "?" : text.apply(number));
            }
        });
        identities.getColumns().add(column);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        identities.requestFocus();
    }

    @Override
    public void copy() {
        List<List<String>> block = new ArrayList<>(List.of(List.of("identity", "discrepancy", "sd")));
        identities
                .getItems()
                .forEach(c -> block.add(
                        List.of(TextGuard.guard(c.name()), Numbers.exact(c.discrepancy()), Numbers.exact(c.sd()))));
        Clipboards.copy(block);
    }
}
