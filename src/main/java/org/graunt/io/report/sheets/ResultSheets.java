package org.graunt.io.report.sheets;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ooxml.POIXMLProperties.CustomProperties;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.io.report.Look;
import org.graunt.io.report.Release;
import org.graunt.io.report.Report;
import org.graunt.io.report.Section;
import org.graunt.io.report.Table;
import org.graunt.study.Annex;
import org.graunt.table.Problem;
import org.openxmlformats.schemas.officeDocument.x2006.customProperties.CTProperty;

/** Adds a report to a workbook: a summary with the methods and warnings, native charts, and a sheet for each table. */
public final class ResultSheets {
    private static final String FLIPPED = "Graunt origins in columns";
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_DROPPED = 4;
    private static final int SUMMARY_WIDTH = 100;

    private final SXSSFWorkbook book;
    private final CellStyles styles;
    private final UnaryOperator<String> escape;
    private final List<String> names = new ArrayList<>();

    private ResultSheets(SXSSFWorkbook book, CellStyles styles, UnaryOperator<String> escape) {
        this.book = book;
        this.styles = styles;
        this.escape = escape;
    }

    /**
     * Adds the sheets at the end, under names that no other sheet has, and gives those names.
     *
     * @param escape makes text fit to stand in a cell
     */
    public static List<String> add(Report report, SXSSFWorkbook book, CellStyles styles, UnaryOperator<String> escape) {
        ResultSheets sheets = new ResultSheets(book, styles, escape);
        sheets.write(report);
        CustomProperties properties = book.getXSSFWorkbook().getProperties().getCustomProperties();
        if (properties.contains(FLIPPED)) {
            properties.getProperty(FLIPPED).setBool(report.isFlipped());
        } else {
            properties.addProperty(FLIPPED, report.isFlipped());
        }
        return sheets.names;
    }

    /** Whether the matrices of a results workbook have their origins in columns. */
    public static boolean isFlipped(XSSFWorkbook book) {
        CTProperty flipped = book.getProperties().getCustomProperties().getProperty(FLIPPED);
        return flipped != null && flipped.getBool();
    }

    private void write(Report report) {
        ComputedSheet summary = create("Summary");
        List<ChartData> drawn = report.sections().stream()
                .flatMap(section -> section.charts().stream())
                .flatMap(drawing -> ChartData.of(drawing).stream())
                .toList();
        ComputedSheet chartSheet = drawn.isEmpty() ? summary : create("Charts");
        IdentityHashMap<Table, String> sheets = new IdentityHashMap<>();
        for (Section section : report.sections()) {
            for (Table table : section.tables()) {
                ComputedSheet sheet = create(table.title());
                sheet.fill(table);
                sheets.put(table, sheet.name());
            }
        }
        if (!drawn.isEmpty()) {
            new NativeCharts(chartSheet, create("Chart data")).draw(drawn, report.cancellation());
        }
        summary.width(0, SUMMARY_WIDTH);
        summary.sheet().getPrintSetup().setLandscape(true);
        summary.heading(report.title(), 16);
        for (Section section : report.sections()) {
            summary.nextRow();
            summary.heading(section.title(), 13);
            section.paragraphs().forEach(text -> summary.paragraph(text, Look.PLAIN));
            for (Problem problem : section.problems()) {
                summary.paragraph(problem.labelled(), Look.ERROR);
            }
            section.tables().forEach(table -> link(summary, table.title(), sheets.getOrDefault(table, "")));
        }
        summary.nextRow();
        summary.paragraph(
                "Made by " + Release.name() + ". The sheets with blue tabs are results. The others are the study"
                        + " itself, so this workbook opens in Graunt.",
                Look.MUTED);
    }

    private void link(ComputedSheet summary, String title, String sheet) {
        Hyperlink link = book.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress(new CellReference(sheet, 0, 0, false, false).formatAsString());
        summary.line("\u2192 " + title, Look.LINK).setHyperlink(link);
    }

    private ComputedSheet create(String title) {
        String plain =
                title.replaceAll("[\\p{Cntrl}\\p{Cs}\\p{Cn}_'\"\\s]+", " ").replaceFirst("^ ?$", "Table");
        String name = fit(plain, "");
        for (int copy = 2; isTaken(name); copy++) {
            name = fit(plain, " (" + copy + ")");
        }
        names.add(name);
        return new ComputedSheet(book.createSheet(name), styles, escape);
    }

    /** Excel reserves "History", and a sheet with the name of an annex would be read as that annex. */
    private boolean isTaken(String name) {
        return book.getSheet(name) != null
                || Stream.concat(Stream.of("History"), Stream.of(Annex.values()).map(Annex::title))
                        .anyMatch(name::equalsIgnoreCase);
    }

    private static String fit(String title, String suffix) {
        int end = Math.min(title.length(), LONGEST_NAME - suffix.length());
        int lastWord = title.lastIndexOf(' ', end);
        if (end < title.length() && lastWord > end - LONGEST_DROPPED) {
            end = lastWord;
        } else if (Character.isHighSurrogate(title.charAt(end - 1))) {
            end--;
        }
        return WorkbookUtil.createSafeSheetName(title.substring(0, end)).strip() + suffix;
    }
}
