package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.graunt.io.sheet.Cell;
import org.graunt.io.text.TabSeparated;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving and then opening gives the same study, on seeded random studies full of awkward text and numbers. */
class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "=1+1",
            "+",
            "-",
            "@",
            "'",
            "\"",
            ",",
            ";",
            "|",
            "\t",
            "\n",
            "\r",
            "\r\n",
            " ",
            "\u00a0",
            "5-9",
            "007",
            "1.234",
            "1,5",
            "<b>",
            "&amp;",
            "]]>",
            "_x000D_",
            "_x005F_",
            "_x0041",
            "_",
            "\0",
            "\1",
            "\u0085",
            "\u2028",
            "\uffff",
            "\ufffd",
            "\ud83d\udc76",
            "\u0141",
            "\u6771",
            "$1",
            "\\",
            "#N/A",
            "TRUE",
            "sep=",
            "value",
            "a");
    private static final List<Double> NUMBERS =
            List.of(Double.NaN, 0.0, 1.234, -1.0, 0.1 + 0.2, 1e15, 1e22, Double.MIN_VALUE, Double.MAX_VALUE);

    @TempDir
    Path folder;

    /** Reading trims text, so a study that was read or typed never has spaces at the ends of a label. */
    private static String text(Random random) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(5), 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));
        return Cell.ofText(text.toString()).text();
    }

    private static double number(Random random) {
        double any = Double.longBitsToDouble(random.nextLong());
        return switch (random.nextInt(3)) {
            case 0 -> NUMBERS.get(random.nextInt(NUMBERS.size()));
            case 1 -> random.nextInt(1_000_000) / 1000.0;
            default -> Double.isFinite(any) ? any : 1;
        };
    }

    private static Study study(Random random) {
        List<String> columns =
                new ArrayList<>(List.of("item", "time", "age", "note", "value", "cv", "balanced", text(random) + "x"));
        Collections.shuffle(columns, random);
        FigureTable.Builder table = FigureTable.builder(columns);
        for (int rows = random.nextInt(40); rows > 0; rows--) {
            int row = table.addRow();
            for (String column : columns) {
                if (Columns.isNumeric(column)) {
                    table.set(row, column, number(random));
                } else {
                    table.set(row, column, text(random) + (column.equals("item") ? "x" : ""));
                }
            }
        }
        Settings settings = Settings.DEFAULTS;
        for (Setting setting : Setting.values()) {
            String value = switch (setting.form()) {
                case TEXT -> text(random);
                case SHARE -> Notation.POINT.format(Math.abs(number(random)));
                case POSITIVE -> "1.234";
                case STEPS -> "25";
                case TIME -> random.nextBoolean() ? "1970" : "1970-06-30";
            };
            settings = random.nextBoolean() ? settings : settings.with(setting, value);
        }
        Study study = new Study(table.build(), settings);
        for (Annex annex : Annex.values()) {
            List<List<String>> rows = Stream.generate(() -> List.of(text(random), text(random)))
                    .limit(Math.max(0, random.nextInt(12) - 8))
                    .toList();
            study = study.withAnnex(
                    annex,
                    new TextTable(List.of(AnnexHeadings.of(annex).telling().get(0), "value"), rows));
        }
        return study;
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void aSavedStudyOpensUnchanged(String name) {
        Path path = folder.resolve(name);
        for (int seed = 0; seed < 40; seed++) {
            Study study = study(new Random(seed));
            StudyFiles.save(study, path);
            assertThat(StudyFiles.open(path)).as("seed " + seed).isEqualTo(new OpenedStudy(study, List.of(), true));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"result.XLSX", "result.csv"})
    void aWrittenTableOpensUnchangedInAnyLocale(String name) {
        Path path = folder.resolve(name);
        Locale before = Locale.getDefault();
        try {
            for (int seed = 100; seed < 115; seed++) {
                FigureTable table = study(new Random(seed)).figures();
                Locale.setDefault(Locale.forLanguageTag(seed % 2 == 0 ? "tr-TR" : "ar-EG"));
                StudyFiles.write(table, path);
                Locale.setDefault(Locale.forLanguageTag(seed % 2 == 0 ? "ar-EG" : "tr-TR"));
                assertThat(StudyFiles.open(path).study().figures())
                        .as("seed " + seed)
                        .isEqualTo(table);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBlockSurvivesTheClipboard() {
        Random random = new Random(7);
        for (int trial = 0; trial < 500; trial++) {
            int width = 1 + random.nextInt(3);
            List<List<String>> block = Stream.generate(() ->
                            Stream.generate(() -> text(random)).limit(width).toList())
                    .limit(1 + random.nextInt(3))
                    .toList();
            assertThat(TabSeparated.parse(TabSeparated.format(block))).isEqualTo(block);
        }
    }
}
