package org.graunt.io.published;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.io.ReadOptions;
import org.graunt.io.SheetFiles;
import org.graunt.io.published.layout.Grid;
import org.graunt.io.sheet.CellLimit;
import org.graunt.io.text.PublishedText;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Problem;

/**
 * The cells of a file as an office published it.
 *
 * @param name the file's name, without its folder
 */
public record PublishedFile(String name, List<Grid> sheets, List<Problem> warnings) {

    /**
     * Reads a workbook, a text file or a PC-Axis file, in the recipe's encoding if it has one.
     *
     * @throws org.graunt.table.DataException if the file cannot be read
     */
    public static PublishedFile read(Path file, Recipe recipe, Cancellation cancellation) {
        List<Grid> sheets = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        CellLimit limit = new CellLimit();
        ReadOptions options =
                recipe.encoding().map(ReadOptions.DEFAULTS::withEncoding).orElse(ReadOptions.DEFAULTS);
        SheetFiles.read(
                file,
                options.followedBy(cancellation),
                text -> PublishedText.open(text.warning(warnings::add)),
                sheet -> sheets.add(new Grid(sheet, limit)));
        return new PublishedFile(String.valueOf(file.getFileName()), List.copyOf(sheets), List.copyOf(warnings));
    }
}
