package org.graunt.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * What the files in {@code format-2} hold: the invented study of {@link FormatOne}, with all that this version adds. Once
 * the version is released they must never be written again.
 */
public final class FormatTwo {
    static final Path FOLDER = Path.of("src/test/resources/format-2");

    static final Study WHOLE = FormatOne.WHOLE.withFigures(figures());

    private FormatTwo() {}

    private static FigureTable figures() {
        FigureTable.Builder figures = FormatOne.WHOLE.figures().toBuilder();
        int row = figures.addRow(Item.DEATHS);
        return figures.set(row, Columns.TIME, "1970-06-30")
                .set(row, Columns.AGE, "7")
                .set(row, "region", "007")
                .set(row, Columns.AGE_BASIS, "end")
                .set(row, Columns.VALUE, 8)
                .set(row, Columns.BEFORE_BIRTHDAY, 0.625)
                .build();
    }

    /** The annexes and the settings that the study does not show. */
    static List<?> missing() {
        return Stream.concat(
                        Stream.of(Annex.values())
                                .filter(annex -> WHOLE.annex(annex).size() == 0),
                        Stream.of(Setting.values())
                                .filter(setting ->
                                        WHOLE.settings().text(setting).equals(Settings.DEFAULTS.text(setting))))
                .toList();
    }

    /** Writes the files, unless an annex or a setting is missing from them. */
    public static void main(String[] arguments) {
        if (!missing().isEmpty()) {
            throw new IllegalStateException("The study lacks " + missing());
        }
        StudyFiles.save(WHOLE, FOLDER.resolve("study"));
        StudyFiles.save(WHOLE, FOLDER.resolve("study.xlsx"));
    }
}
