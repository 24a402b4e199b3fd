package org.graunt.io.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.io.published.Downloads.messages;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invented tables in the styles of several offices. The expected rows are what a reader of each table would write. */
class OfficeStylesTest {
    private static final String SPARSE = """
            MATRIX="X1";
            TITLE="Deaths by region and year";
            STUB="region";
            HEADING="year";
            VALUES("region")="Far North","Middle","South";
            VALUES("year")="2022","2023";
            CODES("region")="01","02","03";
            KEYS("region")=CODES;
            DATA=
            "01",10 11
            "03",14 "..";
            """;

    @TempDir
    Path folder;

    private String messages = "";

    private List<String> rows(Path file, String... answers) {
        Import reading = Downloads.figures(file, answers);
        messages = messages(reading);
        assertThat(reading.hasErrors()).as(messages).isFalse();
        return Downloads.rows(reading.rows());
    }

    private List<String> rows(String text, String... answers) {
        return rows(Downloads.write(folder, "table.txt", text), answers);
    }

    /** A workbook with a sheet for each text, whose cells are set apart by semicolons. */
    private Path workbook(String... sheets) throws IOException {
        Path file = folder.resolve("tables.xls");
        try (Workbook book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            for (String text : sheets) {
                Sheet sheet = book.createSheet("Sheet " + (book.getNumberOfSheets() + 1));
                for (String line : text.split("\n", -1)) {
                    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (String cell : line.split(";", -1)) {
                        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
                    }
                }
            }
            book.write(out);
        }
        return file;
    }

    @Test
    void eurostatFlags() {
        assertThat(rows("unit,geo\\TIME_PERIOD\t2022 \t2023 \nNR,AT\t12 m\t: @C\nNR,SE\t14 be\t15 @N\n", "item=deaths"))
                .containsExactly("deaths|2022|AT=12", "deaths|2023|AT=", "deaths|2022|SE=14", "deaths|2023|SE=15");
    }

    @Test
    void eurostatSheetsThatNameTheirSexAboveTheTable() throws IOException {
        String sheet = "Data extracted on 12/03/2024\nDataset:;Population on 1 January\n\nSex;;%s\n\n"
                + "TIME;2021;;2022\nGEO (Labels)\nNorth;%d;p;20\nSouth;30;;40";
        assertThat(rows(workbook(sheet.formatted("Males", 10), sheet.formatted("Females", 11))))
                .hasSize(8)
                .contains("population|2021|North|Males=10", "population|2021|North|Females=11");
    }

    @Test
    void sheetsThatDifferOnlyInTheirTitles() throws IOException {
        String table = "\n\nRegion;Males;Females\nNorth;1;2\nSouth;3;4";
        assertThat(rows(workbook("Births, 2020" + table, "Births, 2021" + table, "Deaths, 2021" + table)))
                .hasSize(12)
                .contains("births|2020|North|Males=1", "births|2021|North|Males=1", "deaths|2021|South|Females=4");
    }

    @Test
    void nomisTablesWithTheirDateAndSexAbove() {
        String table = """
                Population estimates
                Copyright, 12 March 2024
                Date :;2021
                Sex :;%s

                Age;North;South

                Aged 0-4;28;25
                Aged 5+;33;29


                """;
        assertThat(rows(table.formatted("Male") + table.formatted("Female")))
                .hasSize(8)
                .contains("population|2021|0-4|North|Male=28", "population|2021|5+|South|Female=29");
    }

    @Test
    void destatisAgesThatStopShortAndItsUnitRow() {
        assertThat(rows("""
                        Bev\u00f6lkerung am 31.12.2022
                        Alter von ... bis unter ... Jahren;M\u00e4nnlich;Weiblich
                        ;1 000;
                        unter 1;0,5;0,4
                        1 - 5;2,5;2,4
                        5 - 10;3,5;3,4
                        10 und mehr;40,5;41,4
                        """))
                .contains(
                        "population|2022-12-31|1-4|M\u00e4nnlich=2500",
                        "population|2022-12-31|5-9|Weiblich=3400",
                        "population|2022-12-31|10+|Weiblich=41400");
        assertThat(messages).contains("1-5 is read as 1-4");
    }

    @Test
    void aPopulationOfTheYearsEndOpensTheNextYear() {
        assertThat(rows("Population on 31 December\n;2020;2021\nNorth;10;11\n;;\nSouth;20;21\n"))
                .contains("population|2021|North=10", "population|2022|South=21");
        assertThat(rows("Topic;2021\nPopulation on 1 January;10\nLive born children;2\nPopulation on 31 December;12\n"))
                .containsExactly("population|2021=10", "births|2021=2", "population|2022=12");
    }

    @Test
    void inseeYearsOfBirthAreNoTimes() {
        assertThat(rows("""
                        Population au 1er janvier 2024
                        Ann\u00e9e de naissance;\u00c2ge r\u00e9volu;Hommes;Femmes
                        2023;0;330;320
                        2022;1;331;321
                        2021 ou avant;2 ou plus;5100;5200
                        """)).hasSize(6).contains("population|2024|0|Hommes=330", "population|2024|2+|Femmes=5200");
    }

    @Test
    void australianSeriesWithSemicolonsInTheirNames() {
        assertThat(rows("""
                        ,Population ; Male ; 0 ;,Population ; Male ; 1 ;,Population ; Female ; 0 ;,Population ; Female ; 1 and over ;
                        2020,11,12,13,14
                        2021,15,16,17,18
                        """)).contains("population|2020|Male|0=11", "population|2021|Female|1+=18");
    }

    @Test
    void censusBureauLevelsInOneColumn() {
        assertThat(rows("""
                        Population, 2022
                        Label,North,South
                        Total:,100,200
                        Male:,48,96
                        Under 18 years,40,80
                        18 and 19 years,8,16
                        Female:,52,104
                        Under 18 years,43,86
                        18 and 19 years,9,18
                        """))
                .hasSize(14)
                .contains(
                        "population|2022|Total|Total|North=100",
                        "population|2022|Male|Total|North=48",
                        "population|2022|Female|18-19|South=18");
    }

    @Test
    void canadianOriginsAndDestinations() {
        assertThat(rows("""
                        Migrants, 2021
                        ;North, province of origin;South, province of origin
                        North, province of destination;..;19
                        South, province of destination;17;..
                        """)).containsExactly("moves|2021|South|North=19", "moves|2021|North|South=17");
    }

    @Test
    void aMatrixWithCodesAndNamesForTheYearToJune() {
        assertThat(rows("""
                        Internal moves, year ending 30 June 2020
                        ;;E01;E02
                        ;;North;South
                        E01;North;-;5
                        E02;South;7;-
                        """))
                .containsExactly(
                        "moves|2019-07-01|2020-07-01|North|South=5", "moves|2019-07-01|2020-07-01|South|North=7");
    }

    @Test
    void percentagesBesideCountsAreLeftOutAndNamed() {
        assertThat(
                        rows(
                                "Deaths\nRegion;2019;;2020;\n;Number;%;Number;%\nNorth;12;40,0;13;41,9\nSouth;18;60,0;18;58,1\n"))
                .containsExactly(
                        "deaths|2019|North=12", "deaths|2020|North=13", "deaths|2019|South=18", "deaths|2020|South=18");
        assertThat(messages).contains("\"%\" are left out");
    }

    @Test
    void headingsThatSpanAlignedColumns() {
        assertThat(rows("""
                        Deaths by age and sex

                                          2019                2020
                                     ---------------     ---------------
                        Age          Male     Female     Male     Female

                        0-4           120         98      110         90
                        5+            725        719      722        ...
                        """))
                .hasSize(8)
                .contains("deaths|2019|0-4|Female=98", "deaths|2020|0-4|Male=110", "deaths|2020|5+|Female=");
    }

    @Test
    void aShorterTableBesideALongerOne() {
        assertThat(rows("Population, 2020\nAge;Count;;Age;Count\nTotal;30;;;\n0;10;;1+;20\n"))
                .containsExactly("population|2020|Total=30", "population|2020|0=10", "population|2020|1+=20");
    }

    @Test
    void labelsToTheRightOfTheFigures() {
        assertThat(rows("2021,2020,Region\n11,10,North\n21,20,South\n", "item=deaths"))
                .containsExactly(
                        "deaths|2021|North=11", "deaths|2020|North=10", "deaths|2021|South=21", "deaths|2020|South=20");
    }

    @Test
    void jsonIsRefusedByName() {
        assertThatThrownBy(() -> rows("{\"version\":\"2.0\",\"value\":[1,2,3]}"))
                .hasMessageContaining("JSON");
    }

    @Test
    void aUnitOverTheLastColumn() {
        assertThat(rows("Population change\n;;'000\nYear;Births;Deaths\n2019;61,2;30,4\n"))
                .containsExactly("births|2019=61200", "deaths|2019=30400");
    }

    @Test
    void yearsThatAreHeadedAsEnding() {
        assertThat(rows("Year ending June;Births;Deaths\n2020;61;30\n"))
                .containsExactly("births|2019=61", "deaths|2019=30");
    }

    @Test
    void swissHeadingsBrokenOverRows() {
        assertThat(rows("""
                        Bilanz der Wohnbev\u00f6lkerung nach Kanton, 2022;;;T 01.02
                        Kanton;Lebend-;Todes-;Bev\u00f6lkerungs-
                        ;geburten;f\u00e4lle;stand am
                        ;;;31. Dezember
                        Nord;8;6;830
                        Ost;9;7;940
                        """)).hasSize(6).contains("births|2022|Nord=8", "deaths|2022|Ost=7", "population|2023|Ost=940");
    }

    @Test
    void personsAboveOneTableAndMalesAboveTheNext() {
        String table = "Area;%s;\n;0-4;5+\nNorth;%d;20\nSouth;30;40\n\n";
        assertThat(rows("Population, mid-2019\n\n" + table.formatted("Persons", 10) + table.formatted("Males", 4)))
                .contains("population|2019|North|Total|0-4=10", "population|2019|North|Males|0-4=4");
    }

    @Test
    void unitedNationsColumnsOfKeys() {
        assertThat(rows("""
                        Location,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal
                        North,1950,1950.5,0-4,0,5,10.5,11.5,22
                        North,1950,1950.5,5+,5,-1,20.5,21.5,42
                        North,1951,1951.5,0-4,0,5,12.5,13.5,26
                        North,1951,1951.5,5+,5,-1,22.5,23.5,46
                        """)).hasSize(12).contains("population|1950|0-4|Male=10.5", "population|1951|5+|Total=46");
    }

    @Test
    void sparsePcAxis() {
        assertThat(rows(SPARSE))
                .containsExactly(
                        "deaths|2022|Far North=10",
                        "deaths|2023|Far North=11",
                        "deaths|2022|South=14",
                        "deaths|2023|South=");
        assertThatThrownBy(() -> rows(SPARSE.replace("10 11", "10"))).hasMessageContaining("is no key of region");
    }
}
