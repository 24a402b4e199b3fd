package org.graunt.io.bulk;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.graunt.account.balance.WideBalancing;
import org.graunt.account.estimate.WideMatrices;
import org.graunt.account.estimate.WideMatrix;
import org.graunt.analysis.Results;
import org.graunt.io.ReadOptions;
import org.graunt.io.SourceFiles;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.sheet.SheetWriter;
import org.graunt.io.text.CsvWriter;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Result;
import org.graunt.study.WideAnalysis;
import org.graunt.study.WideFiles;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** Balances a study with files of moves in wide form, and writes the balanced moves in the same form. Internal. */
public final class WideMoves {
    private final WideBalancing balanced;
    private final Cancellation cancellation;

    private WideMoves(WideBalancing balanced, Cancellation cancellation) {
        this.balanced = balanced;
        this.cancellation = cancellation;
    }

    /** The file for the balanced moves that goes with one for the other figures. */
    public static Path beside(Path figures) {
        return figures.resolveSibling(FileNames.nameOf(figures).replaceFirst("\\.[^.]*$", "") + "-moves.csv");
    }

    /** The files that the options name, of which there must be one. */
    public static Map<WideFiles, Path> files(TextTable options) {
        Map<WideFiles, Path> files = new EnumMap<>(WideFiles.class);
        for (WideFiles role : WideFiles.values()) {
            String name = options.option(role.key());
            try {
                if (!name.isEmpty()) {
                    files.put(role, Path.of(name));
                }
            } catch (InvalidPathException e) {
                throw FileFaults.fault(name, "no file can have this name.", "Choose the file again.", e);
            }
        }
        if (files.isEmpty()) {
            throw new DataException(
                    "Moves in wide form", "no file is named.", "Choose a file of moves or of net moves.");
        }
        return files;
    }

    /**
     * Writes the balanced moves beside the output, and returns the study's own rows for the caller to write to it.
     *
     * @param options as {@link WideFiles} names them
     */
    public static Result balance(
            Results results, TextTable options, ReadOptions reading, boolean withErrors, Path output) {
        Map<WideFiles, Path> files = files(options);

        for (Path written : List.of(output, beside(output))) {
            if (files.values().stream().anyMatch(file -> SourceFiles.isInput(written, file))) {
                throw new DataException(
                        FileNames.nameOf(written),
                        "the moves are read from this file, so it is not replaced.",
                        "Choose another name for the output.");
            }
        }
        WideMatrices matrices = WideAnalysis.start(results);
        List<Problem> problems = new ArrayList<>();
        files.forEach(
                (role, file) -> WideReader.read(file, role, matrices, reading, problems::add, results.cancellation()));
        WideBalancing balanced =
                new WideBalancing(matrices, WideFiles.outside(options), withErrors, results.cancellation());
        Result result = WideAnalysis.result(balanced);
        problems.addAll(result.problems());
        AtomicFile.put(
                beside(output), CsvWriter.content(false, new WideMoves(balanced, results.cancellation())::write));
        return new Result(
                result.table(), result.summary() + " The balanced moves are in " + beside(output) + ".", problems);
    }

    private void write(SheetWriter out) throws IOException {
        List<String> places = balanced.matrices().stream()
                .flatMap(matrix -> matrix.places().stream())
                .distinct()
                .toList();
        List<String> headings = new ArrayList<>(List.of(Columns.ITEM, Columns.TIME, WideMatrices.MEASURE));
        headings.addAll(balanced.estimates().account().cells().classifications());
        headings.addAll(places);
        out.header(headings);
        for (int m = 0; m < balanced.matrices().size(); m++) {
            WideMatrix matrix = balanced.matrices().get(m);
            int[] columns = places.stream().mapToInt(matrix::find).toArray();
            for (Item item : List.of(Item.MOVES, Item.NET_MOVES)) {
                if (matrix.has(item)) {
                    double[] values = balanced.balanced(m, item);
                    writeLayer(out, matrix, item, Columns.BALANCED, columns, cell -> values[cell]);
                    double[] variances = balanced.variances(m, item).orElse(null);
                    if (variances != null) {
                        writeLayer(out, matrix, item, Columns.BALANCED_SD, columns, cell -> Math.sqrt(variances[cell]));
                    }
                }
            }
        }
    }

    private void writeLayer(
            SheetWriter out, WideMatrix matrix, Item item, String measure, int[] columns, IntToDoubleFunction number)
            throws IOException {
        int order = matrix.places().size();
        for (int origin = 0; origin < order; origin++) {
            cancellation.check("Writing the " + item.words(), (double) origin / order);
            out.text(item.key());
            out.text(matrix.group().time());
            out.text(measure);
            for (String label : matrix.group().state(matrix.places().get(origin))) {
                out.text(label);
            }
            for (int destination : columns) {
                int cell = origin * order + destination;
                out.number(destination >= 0 && matrix.isGiven(item, cell) ? number.applyAsDouble(cell) : Double.NaN);
            }
            out.endRow();
        }
    }
}
