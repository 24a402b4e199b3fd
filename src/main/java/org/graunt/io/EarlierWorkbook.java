package org.graunt.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.io.report.sheets.ResultSheets;
import org.graunt.io.workbook.EmptiedSheets;
import org.graunt.io.workbook.ExcelTables;
import org.graunt.io.workbook.WorkbookFormulas;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.io.workbook.XlsxSheet;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.TextTable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/**
 * A saved study with Graunt's cells taken out, which leaves what the user added: her sheets, names, comments and charts.
 * The study's sheets stay in place, empty, so that her formulas still find them.
 */
final class EarlierWorkbook {
    private final XSSFWorkbook book;
    private final ExcelTables tables;
    private final String settingsTitle;
    private final String figuresTitle;
    private final Set<Annex> unchanged = EnumSet.noneOf(Annex.class);
    private final Map<Annex, TextTable> headersLeft = new EnumMap<>(Annex.class);
    private final List<String> notes = new ArrayList<>();
    private final boolean hadResults;
    private final int placeOfResults;

    /**
     * Reads a workbook that has a sheet of settings.
     *
     * @param sameStudy whether the study came from it, so that a plain annex which differs is merely out of date
     */
    private EarlierWorkbook(
            Path path, XlsxFile file, XlsxSheet settings, Study study, boolean sameStudy, Cancellation cancellation) {
        settingsTitle = settings.title();
        Optional<String> figures = StudySheets.of(file).figures().map(XlsxSheet::title);
        figuresTitle = figures.orElse(StudySheets.FIGURES);
        List<String> computed = file.sheets().stream()
                .filter(StudySheets::isComputed)
                .map(XlsxSheet::title)
                .toList();
        List<String> inTheWay = new ArrayList<>();
        if (figures.isEmpty()) {
            StudySheets.of(file)
                    .titled(StudySheets.FIGURES)
                    .map(XlsxSheet::title)
                    .ifPresent(inTheWay::add);
        }
        Map<Annex, String> outdated = new EnumMap<>(Annex.class);
        for (Annex annex : Annex.values()) {
            StudySheets.of(file).titled(annex.title()).ifPresent(sheet -> {
                Optional<TextTable> held = AnnexSheet.tryRead(sheet);
                TextTable wanted = study.annex(annex);
                AnnexHeadings headings = AnnexHeadings.of(annex);
                boolean foreign = headings.isForeign(sheet);
                if (held.equals(Optional.of(wanted)) || (foreign && wanted.size() == 0)) {
                    unchanged.add(annex);
                } else if (sameStudy
                        && !foreign
                        && held.isPresent()
                        && !headings.losesColumn(held.get(), wanted)
                        && !sheet.hasExtraContent()) {
                    outdated.put(annex, sheet.title());
                    headersLeft.put(annex, new TextTable(held.get().columns(), List.of()));
                } else {
                    inTheWay.add(sheet.title());
                }
            });
        }
        List<String> rewritten = new ArrayList<>(List.of(settingsTitle));
        figures.ifPresent(rewritten::add);
        rewritten.addAll(outdated.values());
        List<String> emptied = new ArrayList<>(rewritten);
        emptied.addAll(computed);
        book = XlsxFile.attempt(file.name(), () -> EmptiedSheets.load(path, file.partsOf(emptied), cancellation));
        tables = new ExcelTables(book);
        hadResults = !computed.isEmpty();
        placeOfResults = hadResults ? book.getSheetIndex(computed.get(0)) : 0;
        computed.forEach(this::remove);
        rewritten.forEach(title -> reset(book.getSheet(title).getCTWorksheet()));
        outdated.forEach((annex, title) -> rename(title, annex.title()));
        outdated.keySet().stream()
                .filter(annex -> study.annex(annex).size() == 0)
                .forEach(this::empty);
        inTheWay.forEach(this::setAside);
        // Her formulas may read figures that have changed.
        book.forEach(sheet -> sheet.setForceFormulaRecalculation(
                sheet.getPhysicalNumberOfRows() > 0 || sheet.getForceFormulaRecalculation()));
    }

    /** Empty unless the file is a workbook in Graunt's own format. */
    static Optional<EarlierWorkbook> of(Path path, Study study, boolean sameStudy, Cancellation cancellation) {
        try (XlsxFile file = XlsxFile.open(path, cancellation)) {
            return StudySheets.of(file)
                    .settings()
                    .map(settings -> new EarlierWorkbook(path, file, settings, study, sameStudy, cancellation));
        }
    }

    XSSFWorkbook book() {
        return book;
    }

    String settingsTitle() {
        return settingsTitle;
    }

    String figuresTitle() {
        return figuresTitle;
    }

    ExcelTables tables() {
        return tables;
    }

    /** The header alone of an annex that has been emptied, where her table or her formulas still need its sheet. */
    Optional<TextTable> headerLeft(Annex annex) {
        return Optional.ofNullable(headersLeft.get(annex));
    }

    /** To be called once every sheet has been written. */
    void finish() {
        notes.addAll(tables.markLostReferences());
    }

    /** Whether the annex's sheet already says what the study does, and so is left just as it is. */
    boolean keeps(Annex annex) {
        return unchanged.contains(annex);
    }

    boolean hadResults() {
        return hadResults;
    }

    boolean isFlipped() {
        return ResultSheets.isFlipped(book);
    }

    int placeOfResults() {
        return Math.min(placeOfResults, book.getNumberOfSheets());
    }

    /** A sentence for each of her sheets that had to be renamed, and for each reference that her formulas lost. */
    List<String> notes() {
        return notes;
    }

    /** Drops what described the old cells. */
    private static void reset(CTWorksheet sheet) {
        sheet.getColsList().forEach(columns -> columns.getColList().clear());
        if (sheet.isSetAutoFilter()) {
            sheet.unsetAutoFilter();
        }
        if (sheet.isSetMergeCells()) {
            sheet.unsetMergeCells();
        }
    }

    private void empty(Annex annex) {
        if (book.getSheet(annex.title()).getTables().isEmpty() && !WorkbookFormulas.read(book, annex.title())) {
            headersLeft.remove(annex);
            remove(annex.title());
        }
    }

    /** POI would leave a removed sheet's charts behind in the file. */
    private void remove(String title) {
        XSSFDrawing drawing = book.getSheet(title).getDrawingPatriarch();
        List<XSSFChart> charts = drawing == null ? List.of() : drawing.getCharts();
        book.removeSheetAt(book.getSheetIndex(title));
        charts.stream()
                .flatMap(chart -> Stream.concat(chart.getRelations().stream(), Stream.of(chart)))
                .map(part -> part.getPackagePart().getPartName())
                .filter(book.getPackage()::containPart)
                .forEach(book.getPackage()::removePart);
    }

    private void setAside(String title) {
        String name = title.strip() + " (kept)";
        for (int number = 2; book.getSheet(name) != null; number++) {
            name = title.strip() + " (kept " + number + ")";
        }
        rename(title, name);
        notes.add("The sheet \"" + title + "\" is now \"" + name + "\", since the study needs its name.");
    }

    private void rename(String title, String name) {
        if (!title.equals(name)) {
            WorkbookFormulas.renameSheet(book, title, name);
        }
    }
}
