package org.graunt.io;

import java.util.List;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/** An invented account whose every label could be taken for a formula, a date or markup, or is in another script. */
public final class AwkwardStudy {
    public static final List<String> LABELS = List.of(
            "=1+1",
            "5-9",
            "<b>&amp;",
            "\u0391\u03b8\u03ae\u03bd\u03b1",
            "\u6771\u4eac",
            "\u0645\u0635\u0631",
            "007",
            "_x0041_");

    static final String TITLE = "</title><script>alert(1)</script> =HYPERLINK(\"x\")";

    private AwkwardStudy() {}

    public static Study study() {
        FigureTable.Builder table =
                FigureTable.builder(List.of("item", "time", "region", "to_region", "value", "source"));
        for (int from = 0; from < LABELS.size(); from++) {
            add(table, Item.POPULATION, "2000", from, 1000 + 300 * from);
            add(table, Item.POPULATION, "2001", from, 1010 + 297 * from);
            add(table, Item.BIRTHS, "2000", from, 20 + 3 * from);
            add(table, Item.DEATHS, "2000", from, 15 + 2 * from);
            for (int to = 0; to < LABELS.size(); to++) {
                if (to != from) {
                    table.set(add(table, Item.MOVES, "2000", from, 5 + from + 2 * to), "to_region", LABELS.get(to));
                }
            }
        }
        return new Study(table.build(), Settings.DEFAULTS.with(Setting.TITLE, TITLE));
    }

    /** With a table of such text in every annex. */
    static Study withAnnexes(Study study) {
        for (Annex annex : Annex.values()) {
            study = study.withAnnex(
                    annex,
                    new TextTable(
                            List.of(AnnexHeadings.of(annex).telling().get(0), "=value"),
                            List.of(
                                    List.of(annex.name(), "-1"),
                                    List.of("a,b;\"c\"", "two\nlines\tand a bell\u0007."),
                                    List.of("'quoted", "@SUM(1)"),
                                    List.of("", "1.50"),
                                    LABELS.subList(0, 2),
                                    LABELS.subList(2, 4),
                                    LABELS.subList(4, 6),
                                    LABELS.subList(6, 8))));
        }
        return study;
    }

    private static int add(FigureTable.Builder table, Item item, String time, int region, double value) {
        int row = table.addRow(item);
        table.set(row, "time", time).set(row, "region", LABELS.get(region));
        table.set(row, "value", value).set(row, "source", "@invented <i>");
        return row;
    }
}
