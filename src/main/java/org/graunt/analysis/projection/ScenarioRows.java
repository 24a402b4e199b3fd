package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.projection.scenario.Levels;
import org.graunt.projection.scenario.Quantity;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** What the rows of a study's scenarios come to, for the grid in which they are edited. Internal. */
public final class ScenarioRows {
    private final List<String> remarks = new ArrayList<>();
    private final Map<Quantity, Double> levels = new EnumMap<>(Quantity.class);
    private final String horizon;

    /** Throws a {@link DataException} where the study cannot be projected. */
    public ScenarioRows(Results results) {
        Projections all = Projections.of(results);
        Scenarios scenarios = all.scenarios();
        TextTable table = all.options().table(SavedSheet.SCENARIOS);
        for (int row = 0; row < table.size(); row++) {
            Problem fault = scenarios.faults().get(row);
            double level = scenarios.present(row);
            remarks.add(
                    fault != null
                            ? "Not usable: " + fault.fault() + " " + fault.remedy()
                            : Quantity.parse(table.get(row, Scenarios.QUANTITY))
                                    .map(quantity -> quantity.meaning() + ". Now " + significant(level, 4) + "."
                                            + (quantity == Quantity.TOTAL_FERTILITY
                                                            || quantity == Quantity.LIFE_EXPECTANCY
                                                    ? all.caveatOnInfants()
                                                    : ""))
                                    .orElse(""));
        }
        Arrays.stream(Quantity.values())
                .filter(quantity -> Levels.applies(quantity, all.growth().regime()))
                .forEach(quantity -> levels.put(quantity, scenarios.present(quantity)));
        double end = all.start().yearAfter(all.steps() * all.growth().years());
        horizon = Long.toString((long) Math.floor(end));
    }

    /** A row's fault, or else what it sets and the level of that now. */
    public String remark(int row) {
        return row < remarks.size() ? remarks.get(row) : "";
    }

    /** The time and the value of a new row: the end of the projection, and the present level. */
    public List<String> proposal(Quantity quantity, Notation notation) {
        double level = levels.getOrDefault(quantity, Double.NaN);
        return List.of(
                horizon,
                Double.isFinite(level)
                        ? notation.format(Double.parseDouble(String.format(Locale.ROOT, "%.3e", level)))
                        : "");
    }

    /** The table with a block of typed cells written in. Values are read in the user's notation, and refused if they are not numbers. */
    public static TextTable with(TextTable table, int top, int left, List<List<String>> block, Notation notation) {
        TextTable changed = table.withColumns(Scenarios.COLUMNS);
        int row = Math.min(top, table.size());
        for (List<String> line : block) {
            if (left + line.size() > Scenarios.COLUMNS.size()) {
                throw new DataException(
                        "The scenarios", "these cells run past the last column.", "Start further to the left.");
            }
            for (int c = 0; c < line.size(); c++) {
                String column = Scenarios.COLUMNS.get(left + c);
                String text = line.get(c).strip();
                changed = changed.with(
                        row, column, column.equals(Columns.VALUE) && !text.isEmpty() ? number(text, notation) : text);
            }
            row++;
        }
        return changed;
    }

    private static String number(String text, Notation notation) {
        return Notation.POINT.format(notation.parseShare(text)
                .orElseThrow(() -> new DataException(
                        "The value",
                        "\"" + text + "\" is not a number.",
                        "Type one such as " + notation.format(1.25) + ".")));
    }
}
