package org.graunt.analysis.closed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.account.closed.ClosedMatrix;
import org.graunt.account.closed.ClosedTotals;
import org.graunt.account.closed.FilledAccount;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Question;
import org.graunt.table.Columns;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.Wording;

/** The row and column totals of one interval, before and after each way of making them tally (Rees 1980, table 21). */
final class Reconciliations {
    /** Any further digits of a total come only from adding up its cells. */
    private static final MathContext DIGITS = new MathContext(13);

    private final RivalAccounts rivals;

    private final String summary;
    private final List<String> classifications;
    private final Map<String, ClosedTotals> versions = new LinkedHashMap<>();
    private final Listing table = new Listing("", List.of("total", "state"));
    private final FigureWriter figures = new FigureWriter(Columns.TIME);

    Reconciliations(Question asked) {
        Results results = asked.results();
        rivals = new RivalAccounts(asked, results::analysedStart);
        classifications = results.inputs().account().cells().classifications();
        figures.columns(classifications)
                .under(Columns.TIME, rivals.observed.start().toString());
        versions.put("Initial", rivals.initial);
        RivalAccounts.METHODS.forEach(method -> {
            FilledAccount account = rivals.accounts.get(method);
            if (account != null) {
                versions.put(RivalAccounts.name(method), account.totals());
            }
        });
        ClosedMatrix matrix = rivals.closed.matrix();
        IntStream.range(0, matrix.origins().size()).forEach(row -> {
            ClosedMatrix.Origin origin = matrix.origins().get(row);
            add(Item.ROW_TOTAL, origin.total(), origin.name(), origin.state(), totals -> totals.rows()[row]);
        });
        addLine("Sum of the rows", "", totals -> Arrays.stream(totals.rows()).sum());
        IntStream.range(0, matrix.destinations().size()).forEach(column -> {
            ClosedMatrix.Destination to = matrix.destinations().get(column);
            add(Item.COLUMN_TOTAL, to.total(), to.name(), to.state(), totals -> totals.columns()[column]);
        });
        addLine(
                "Sum of the columns",
                "",
                totals -> Arrays.stream(totals.columns()).sum());
        addLine("Columns less rows", "", Reconciliations::gap);
        int decimals = results.estimates().reliabilities().decimals() + 1;
        table.columns(decimals, List.copyOf(versions.keySet()));
        summary = String.format(
                Locale.ROOT,
                "In %s the column totals first miss the row totals by %,." + decimals
                        + "f. C1 takes that from the emigrants, C2 and C3 give it to the opening populations, and least squares shares it by reliability.",
                rivals.observed.span(),
                gap(rivals.initial));
    }

    Exhibit exhibit() {
        return new Exhibit(table, summary).warning(rivals.warnings);
    }

    CommandOutput output() {
        return new CommandOutput(figures.build(), summary, rivals.warnings);
    }

    private static double gap(ClosedTotals totals) {
        return Arrays.stream(totals.columns()).sum()
                - Arrays.stream(totals.rows()).sum();
    }

    private void add(Item item, String total, String name, int state, ToDoubleFunction<ClosedTotals> value) {
        addLine(Wording.capitalised(total), name, value);
        List<String> labels = rivals.closed.labels(state);
        versions.forEach((version, totals) -> {
            double rounded = BigDecimal.valueOf(value.applyAsDouble(totals))
                    .round(DIGITS)
                    .doubleValue();
            figures.add(item, rounded)
                    .with(classifications, labels)
                    .with(Columns.SOURCE, version)
                    .with(Columns.NOTE, total + ": " + name);
        });
    }

    private void addLine(String title, String name, ToDoubleFunction<ClosedTotals> value) {
        table.add(
                List.of(title, name),
                versions.values().stream().mapToDouble(value).toArray());
    }
}
