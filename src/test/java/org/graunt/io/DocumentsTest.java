package org.graunt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.graunt.Tables;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.analysis.checks.CheckDrawings;
import org.graunt.analysis.checks.LargestAdjustments;
import org.graunt.chart.Drawings;
import org.graunt.cli.Commands;
import org.graunt.io.ReportFiles.Origins;
import org.graunt.io.report.document.ChartImages;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Reports as HTML and PDF, charts as pictures, and the command that writes reports. */
class DocumentsTest {
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path written(Study study, String name) {
        ReportFiles.write(study, folder.resolve(name), Origins.ROWS, Cancellation.NEVER);
        return folder.resolve(name);
    }

    private static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }

    private int run(Object... arguments) {
        String[] words = List.of(arguments).stream().map(Object::toString).toArray(String[]::new);
        return Commands.run(words, new PrintWriter(new StringWriter()), new PrintWriter(err), unused -> 9);
    }

    /** The text of each row of a page's tables, with a bar after each cell. */
    private String tablesOf(Study study) throws IOException {
        return Files.readString(written(study, "report.html"))
                .replaceAll("</t[dh]>", "|")
                .replaceAll("<[^>]*>|\n", "");
    }

    @Test
    void aReportSaysHowARegisterIsWeightedWithoutReadingIt() throws IOException {
        Study study = new RegisterOptions(TextTable.EMPTY)
                .with(RegisterOption.REGISTER, "C:\\absent\\people.csv")
                .with(RegisterOption.WEIGHT, "w")
                .with(RegisterOption.HOUSEHOLD, "home")
                .with(RegisterOption.DISTANCE, "logit")
                .with(RegisterOption.BOUNDS, "0.5,2")
                .savedIn(
                        Study.of(
                                Tables.of(
                                        "item,time,region,value,source\npopulation,2024,North,1200,register\npopulation,2024,South,800,census")));
        assertThat(tablesOf(study))
                .contains(
                        "The register is people.csv, with its weights in the column w.",
                        "to the balanced stocks by the logit distance",
                        "from 0.5 to 2 times the old",
                        "by the column home, get one weight",
                        "in people.Region|2024|North|1,200|Analyses");
        assertThat(tablesOf(RegisterOptions.of(study)
                        .with(RegisterOption.BOUNDS, "")
                        .savedIn(study)))
                .contains("Register \u2014 Bounds: the logit distance needs them.");
    }

    @Test
    void aReportRanksSuspectsAndListsConstraints() throws IOException {
        // Only the births are uncertain, so they take the whole discrepancy of 10, which is 5 of their errors.
        Study study = Study.of(Tables.of("""
                        item,time,value,sd
                        population,2020,100,0
                        population,2021,120,0
                        births,2020,15,2
                        deaths,2020,5,0
                        """))
                .withAnnex(
                        Annex.CONSTRAINTS,
                        new TextTable(List.of("constraint"), List.of(List.of("births >= 4 * deaths"))));
        assertThat(tablesOf(study))
                .contains("The likeliest gross error is in births", "births, 2020|1|15|25.0|+5.00|")
                .contains("births|+10.0|0.0|+10.0|+5.00|")
                .contains("|\u22125.000|0|exact|");
    }

    @Test
    void aReportDescribesTheMethodThatWasUsed() throws IOException {
        Study study = Study.of(Tables.of("""
                item,time,region,value
                population,2020,North,10
                population,2020,South,30
                population,2020,Total,50
                """));
        assertThat(tablesOf(study)).contains("balanced by least squares").doesNotContain("by RAS");
        assertThat(tablesOf(study.withSettings(
                        study.settings().with(Setting.METHOD, "ras").with(Setting.ROUND_TO, "5"))))
                .contains("by RAS", "multiples of 5")
                .doesNotContain("balanced by least squares", "Suspect figures");
    }

    @Test
    void aReportHasThePreparationAndTheThreeViews() throws IOException {
        Study study = Preparing.add(
                Study.of(Tables.of("""
                item,time,value,sd
                population,2020,100,0
                population,2021,,
                births,2020,15,0
                deaths,2020,5,0
                """)),
                PreparationStep.of(
                        Operation.SCALE, Map.of(PreparationStep.FIGURES, "deaths", PreparationStep.TO, "8")));
        assertThat(tablesOf(study))
                .contains(
                        "1 figure before, and 1 after. Their sums change: deaths 5 \u2192 8.",
                        "Natural increase|7|",
                        "Total inflow|115|",
                        "Open account");
    }

    @Test
    void aPageEscapesHerTextAndLoadsNothing() throws IOException {
        String page = Files.readString(written(AwkwardStudy.study(), "report.html"));
        assertThat(page)
                .contains("&lt;b&gt;&amp;amp;", "&lt;/title&gt;&lt;script&gt;", ">=1+1<", ">\u6771\u4eac<", "<svg")
                .doesNotContain("<b>", "<i>", "<script", "src=", "<link", "@import")
                .doesNotContainPattern("href=\"[^#]|url\\([^#]");
    }

    @Test
    void aPdfHasHerTextInEveryScript() throws IOException {
        assertThat(textOf(Files.readAllBytes(written(AwkwardStudy.study(), "report.pdf"))))
                .contains(AwkwardStudy.LABELS)
                .contains("</title><script>", "@invented <i>", "least squares");
    }

    /** Rees (1980) prints the emigration, and the test statistic is the reference solution's. */
    @Test
    void aReportHasTheFiguresTheVerdictAndWhatDoesNotApply() throws IOException {
        assertThat(Files.readString(written(Sample.REES_REGIONS.open(), "report.html")))
                .containsPattern(">257.80<")
                .containsPattern("chi-squared 30.4 on 36")
                .contains("Analyses that do not apply", "Projected population", "Long run", "passenger survey");
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void everySampleHasAReport(Sample sample) throws IOException {
        assertThat(Files.readString(written(sample.open(), "report.html")))
                .contains("<table>", "Settings and sources")
                .doesNotContain("NaN", "Error. ");
    }

    @ParameterizedTest
    @CsvSource({"willekens-working-life-1972-74, >Life table</h2>", "stone-school-performance, >Regression</h2>"})
    void aStudyHasTheSectionsOfItsAnalyses(String study, String heading) throws Exception {
        Path sample =
                Path.of(DocumentsTest.class.getResource("/samples/" + study).toURI());
        assertThat(Files.readString(written(StudyFiles.open(sample).study(), "report.html")))
                .contains(heading, "<svg");
    }

    @Test
    void aMatrixTooLargeForAPageIsLeftOutAndSaidToBe() throws IOException {
        FigureTable.Builder table = FigureTable.builder(List.of("item", "time", "area", "to_area", "value"));
        for (int area = 0; area < 70; area++) {
            for (Item item : List.of(Item.POPULATION, Item.MOVES)) {
                int row = table.addRow(item);
                table.set(row, "time", "2000").set(row, "area", "A" + area).set(row, "value", 10 + area);
                table.set(row, "to_area", item == Item.MOVES ? "A" + (area + 1) % 70 : "");
            }
        }
        assertThat(Files.readString(written(Study.of(table.build()), "large.html")))
                .contains("too large to show here");
    }

    @Test
    void aChartKeepsItsLabelsAndShowsItsHiddenTitle() throws Exception {
        JFreeChart chart = Drawings.chart(CheckDrawings.largestAdjustments(
                IntStream.range(0, AwkwardStudy.LABELS.size())
                        .mapToObj(i -> new LargestAdjustments.Moved(i, i - 2.5))
                        .toList(),
                AwkwardStudy.LABELS::get,
                unused -> "",
                "people"));
        byte[] titled = ChartImages.png(chart);
        chart.getTitle().setVisible(false);
        String svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(ChartImages.svg(chart).getBytes(UTF_8)))
                .getDocumentElement()
                .getTextContent();
        assertThat(svg).contains(AwkwardStudy.LABELS).contains("Largest adjustments");
        assertThat(textOf(ChartImages.pdf(chart))).contains(AwkwardStudy.LABELS).contains("Largest adjustments");
        assertThat(ChartImages.png(chart)).isEqualTo(titled);
        assertThat(ImageIO.read(new ByteArrayInputStream(titled)).getWidth()).isEqualTo(2000);
        assertThat(chart.getTitle().isVisible()).isFalse();
    }

    @Test
    void theCommandWritesAReportButNeverOverItsInput() throws IOException {
        Path study = folder.resolve("study.xlsx");
        StudyFiles.save(Study.of(Tables.reference("stone-marital-1978.csv")), study);
        byte[] before = Files.readAllBytes(study);
        assertThat(run("report", study, "-o", folder.resolve("out.html"), "--origins", "columns"))
                .isZero();
        assertThat(folder.resolve("out.html")).content(UTF_8).contains("To \\ from");
        assertThat(run("report", study, "-o", folder.resolve("./study.xlsx"))).isEqualTo(2);
        assertThat(run("report", study, "-o", folder.resolve("out.docx"))).isEqualTo(2);
        assertThat(err.toString()).contains("study.xlsx, would replace", "must end in .html, .pdf or .xlsx");
        assertThat(study).hasBinaryContent(before);
    }

    @Test
    void theCommandReportsAFaultyAccountAndFails() throws IOException {
        Path figures = Files.writeString(folder.resolve("bad.csv"), "item,time,value\nbirhts,2000,3\n");
        assertThat(run("report", figures, "-o", folder.resolve("out.html"))).isEqualTo(1);
        assertThat(folder.resolve("out.html")).content(UTF_8).contains("class=\"error\"", "birhts");
    }

    @Test
    void aMatrixThatGoesOnOverAPageSaysWhichViewItIs() throws IOException {
        StringBuilder figures = new StringBuilder("item,time,area,value\n");
        for (int area = 0; area < 60; area++) {
            figures.append("population,2000,A#,100\ndeaths,2000,A#,3\npopulation,2001,A#,96\n".replace("#", "" + area));
        }
        Path report = written(Study.of(Tables.of(figures.toString())), "long.pdf");
        assertThat(textOf(Files.readAllBytes(report)).lines().filter(line -> line.matches("Account.*continued")))
                .isNotEmpty()
                .allMatch(line -> line.matches(".*\\. (Raw|Balanced|Change: .*), continued"));
    }
}
