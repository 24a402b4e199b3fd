package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.io.Workbooks.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.graunt.Tables;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From Java 24 an XML parser stops after 100,000 entities. The same limits are set here, so that any Java shows it. */
class ManyAmpersandsTest {
    private static final List<String> LIMITS =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    private static final String TEXT = "a&<b".repeat(10);
    private static final int ROWS = 5100;

    @TempDir
    Path folder;

    private static <T> T limited(Supplier<T> work) {
        LIMITS.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            return work.get();
        } finally {
            LIMITS.forEach(System::clearProperty);
        }
    }

    @Test
    void aStudyOpensAndIsSavedAgainWithHerSheetAndHerLinks() throws IOException {
        Study study = Study.of(Tables.of("item,value,note\n" + ("deaths,1," + TEXT + "\n").repeat(ROWS)));
        Path file = folder.resolve("study.xlsx");
        StudyFiles.save(study, file);
        Workbooks.edit(file, book -> {
            XSSFSheet hers = Workbooks.sheet(book, "Mine", row("HER TEXT"));
            Hyperlink link = book.getCreationHelper().createHyperlink(HyperlinkType.URL);
            link.setAddress("https://example.org/?QUERY");
            Workbooks.cell(hers, "A1").setHyperlink(link);
        });
        Map<String, String> parts = Workbooks.unzip(file);
        parts.replaceAll((name, xml) -> xml.replace("QUERY", "a&amp;".repeat(100_001))
                .replace("HER TEXT", "&amp;&lt;".repeat(50_001) + "<![CDATA[&amp;]]>"));
        Workbooks.zip(file, parts);

        assertThat(limited(() -> StudyFiles.open(file).study())).isEqualTo(study);
        limited(() -> SavedWorkbooks.save(study, file, Optional.of(file), Cancellation.NEVER));
        List<String> read = new ArrayList<>();
        limited(() -> {
            try (XlsxFile book = XlsxFile.open(file, Cancellation.NEVER)) {
                StudySheets.of(book)
                        .titled("Mine")
                        .orElseThrow()
                        .read(line -> read.add(line.cell(0).text()));
                return read;
            }
        });
        assertThat(read).containsExactly("&<".repeat(50_001) + "&amp;");
    }

    @Test
    void anOpenDocumentSpreadsheetOpens() throws IOException {
        Path file = ods(
                "",
                line("deaths", "1", TEXT.replace("&", "&amp;").replace("<", "&lt;"))
                        .repeat(ROWS));
        FigureTable figures = limited(() -> StudyFiles.open(file).study().figures());
        assertThat(figures.size()).isEqualTo(ROWS);
        assertThat(figures.text("note").get(ROWS - 1)).isEqualTo(TEXT);
    }

    @Test
    void anEntityThatADtdDefinesIsStillRefused() throws IOException {
        Path file = ods("<!DOCTYPE spreadsheet [<!ENTITY own 'text'>]>", line("deaths", "1", "&own;"));
        assertThatThrownBy(() -> StudyFiles.open(file))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("damaged");
    }

    private Path ods(String prologue, String lines) throws IOException {
        return Workbooks.zip(
                folder.resolve("in.ods"),
                Map.of(
                        "mimetype",
                        "application/vnd.oasis.opendocument.spreadsheet",
                        "content.xml",
                        prologue + "<spreadsheet><table name='Figures'>" + line("item", "value", "note") + lines
                                + "</table></spreadsheet>"));
    }

    private static String line(String... cells) {
        return Stream.of(cells)
                .map(text -> "<table-cell><p>" + text + "</p></table-cell>")
                .collect(Collectors.joining("", "<table-row>", "</table-row>"));
    }
}
