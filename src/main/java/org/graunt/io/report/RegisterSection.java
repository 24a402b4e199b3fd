package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Crossing;
import org.graunt.io.disk.FileNames;
import org.graunt.register.Bounds;
import org.graunt.register.CalibrationMethod;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.register.Stocks;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * The section of a report that says what was taken from a register, and how its weights are calibrated. It rests on the
 * study alone: the register is never read, so no record can reach a report.
 */
final class RegisterSection {
    private RegisterSection() {}

    /** Throws a {@link DataException} for a choice that cannot be read. */
    static Section of(Study study) {
        RegisterOptions options = RegisterOptions.of(study);

        List<String> paragraphs =
                new ArrayList<>(List.of("The register is " + FileNames.lastPart(options.text(RegisterOption.REGISTER))
                        + options.given(RegisterOption.WEIGHT)
                                .map(weight -> ", with its weights in the column " + weight)
                                .orElse("")
                        + "."));
        paragraphs.add(method(options));
        paragraphs.add(options.given(RegisterOption.CALIBRATED)
                .map(
                        file -> "New weights were last written to " + FileNames.lastPart(file)
                                + ". The choices above are those that the study now holds, and this report does not check the file against them.")
                .orElse("The study records no file of new weights."));
        return new Section("Register", paragraphs, stocks(study).stream().toList());
    }

    private static String method(RegisterOptions options) {
        CalibrationMethod method = options.method();
        return "Its weights are calibrated to "
                + options.given(RegisterOption.TOTALS)
                        .map(file -> "the totals in " + FileNames.lastPart(file))
                        .orElse("the balanced stocks")
                + options.time().map(time -> " of " + time).orElse("")
                + " by the " + method.distance().key() + " distance (Deville and S\u00e4rndal 1992)"
                + (method.bounds().equals(Bounds.NONE)
                        ? ""
                        : ", each new weight being from "
                                + number(method.bounds().lower()) + " to "
                                + number(method.bounds().upper()) + " times the old")
                + ". "
                + options.given(RegisterOption.HOUSEHOLD)
                        .map(column -> "The members of a household, by the column " + column
                                + ", get one weight, and the distance is summed over "
                                + (method.overHouseholds() ? RegisterOptions.HOUSEHOLDS : RegisterOptions.PERSONS)
                                + ".")
                        .orElse("Each person gets a weight of their own.");
    }

    private static String number(double value) {
        return NumberForm.asTyped(value, 0).format(value);
    }

    /** The stocks that were tabulated from it. */
    private static Optional<Table> stocks(Study study) {
        FigureTable figures = study.rawFigures();
        int[] rows = IntStream.of(figures.rowsOf(Item.POPULATION))
                .filter(row -> figures.text(Columns.SOURCE).get(row).equals(Stocks.SOURCE))
                .toArray();
        return Optional.of(figures.select(figures.columns(), rows))
                .filter(stocks -> stocks.size() > 0)
                .map(stocks -> FigureTables.laidOut(
                        "Stocks from the register",
                        Crossing.of(
                                "The sums of the weights before calibration, in "
                                        + study.settings().text(Setting.COUNTED_IN) + ".",
                                stocks,
                                List.of(Item.POPULATION),
                                List.of(Columns.TIME))));
    }
}
