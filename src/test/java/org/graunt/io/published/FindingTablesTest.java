package org.graunt.io.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.io.published.Downloads.messages;

import java.nio.file.Path;
import java.util.List;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All the tables here are invented. */
class FindingTablesTest {
    @TempDir
    Path folder;

    private Import read(String text, String... answers) {
        return Downloads.printed(Downloads.write(folder, "table.txt", text), answers);
    }

    private List<String> rows(String text, String... answers) {
        Import reading = read(text, answers);
        assertThat(reading.hasErrors()).as(messages(reading)).isFalse();
        return Downloads.rows(reading.rows());
    }

    @Test
    void passesOverTitlesAndFooters() {
        assertThat(rows("""
                Table 3
                Reference year:,2021

                Region,2020,2021
                North,12,13
                South,14,15

                1,"A footnote with "bare" quotation marks"
                Source: invented
                """)).containsExactly("North|2020=12", "North|2021=13", "South|2020=14", "South|2021=15");
    }

    @Test
    void spreadsHeadingsThatAreWrittenOnce() {
        assertThat(rows(";Males;;Females;\nAge;2020;2021;2020;2021\n0;1;2;3;4\n1;5;6;7;8\n"))
                .startsWith("0|Males|2020=1", "0|Males|2021=2", "0|Females|2020=3", "0|Females|2021=4");
        assertThat(rows(",,Males,,,Females,\nArea,a,b,c,a,b,c\nNorth,11,12,13,14,15,16\n"))
                .containsExactly(
                        "North|Males|a=11",
                        "North|Males|b=12",
                        "North|Males|c=13",
                        "North|Females|a=14",
                        "North|Females|b=15",
                        "North|Females|c=16");
    }

    @Test
    void tellsHeadingsThatAreNumbersFromFigures() {
        assertThat(rows("Region,0,1,2,3+\nNorth,5,6,7,8\nSouth,1,2,3,4\n"))
                .hasSize(8)
                .contains("North|0=5", "South|3+=4");
        assertThat(rows(",11,24\n11,0,7\n24,9,0\n")).containsExactly("11|11=0", "11|24=7", "24|11=9", "24|24=0");
        assertThat(rows("Region,Births,Deaths\nNorth,1990,1995\nSouth,20,30\n")).startsWith("North|Births=1990");
        assertThat(rows("Region,a,b,c\nA,1,2,3\nNorth,7,8,9\n")).containsExactly("North|a=7", "North|b=8", "North|c=9");
    }

    @Test
    void keepsARowThatOnlyLooksLikeTheNumbersOfTheColumns() {
        assertThat(rows("Area,a,b,c\nA,1,2,3\nB,7,8,9\n")).hasSize(6);
        assertThat(rows("Age,a,b,c\n1,2,3,4\n2,7,8,9\n")).hasSize(6);
    }

    @Test
    void repeatsLabelsThatAreWrittenOnce() {
        assertThat(
                        rows(
                                "Year,Region,Sex,Count\n2020,North,M,1\n,,F,2\n,South,M,3\n,,F,4\n2021,North,M,5\n,\"\"\"\",F,6\n"))
                .containsExactly(
                        "2020|North|M|Count=1",
                        "2020|North|F|Count=2",
                        "2020|South|M|Count=3",
                        "2020|South|F|Count=4",
                        "2021|North|M|Count=5",
                        "2021|North|F|Count=6");
    }

    @Test
    void rowsThatDescribeASeriesBelongToItsHeader() {
        assertThat(rows(",Men,Women\nObservations,52,52\nSeries,A1,A2\nJun-1971,10,20\nJun-1972,30,40\nUpdated,2021\n"))
                .hasSize(4)
                .contains("Jun-1972|Women|52|A2=40");
    }

    @Test
    void countsThatLookLikeYearsStayFigures() {
        assertThat(rows("Region,Owners,Tenants\nA,1990,1850\nB,2010,1900\nC,2005,1950\nD,1999,1901\n"))
                .hasSize(8);
    }

    @Test
    void readsSectionRows() {
        assertThat(rows("Age,2020,2021\nMales\n0-4,1,2\n5+,3,4\n,Females\n0-4,5,6\n5+,7,8\n"))
                .hasSize(8)
                .contains("Males|5+|2021=4", "Females|0-4|2020=5");
    }

    @Test
    void readsTablesSideBySideAndOneBelowAnother() {
        assertThat(rows("Males,,,,Females,,\nAge,a,b,,Age,a,b\n0,1,2,,0,3,4\n1,5,6,,2,7,8\n"))
                .hasSize(8)
                .contains("1|Males|b=6", "2|Females|a=7");
        assertThat(rows("Births\nRegion,2020,2021\nNorth,1,2\n\nDeaths\nRegion,2020,2021\nNorth,3,4\n"))
                .containsExactly(
                        "Births|North|2020=1", "Births|North|2021=2", "Deaths|North|2020=3", "Deaths|North|2021=4");
    }

    @Test
    void codesKeepTheirZerosAndAreNoFigures() {
        assertThat(rows("STATE,COUNTY,NAME,POP\n01,1,Ash,50\n02,3,Elm,60\n"))
                .containsExactly("01|1|Ash|POP=50", "02|3|Elm|POP=60");
        assertThat(rows("geo,TIME_PERIOD,OBS_VALUE,DECIMALS,OBS_FLAG\nAT,2020,12,0,p\nBE,2020,,0,\nCZ,2021,14,0,\n"))
                .containsExactly("AT|2020|0|OBS_VALUE=12", "CZ|2021|0|OBS_VALUE=14");
    }

    @Test
    void missingIsNeverZeroUnlessSheSaysSo() {
        String text = "Region,a,b\nNorth,-,..\nEast,withheld,withheld\nSouth,12 p,3*\n";
        assertThat(rows(text)).containsExactly("North|a=", "North|b=", "East|a=", "East|b=", "South|a=12", "South|b=3");
        assertThat(messages(read(text)))
                .contains("B2: \"-\" is read as an unknown figure", "\"withheld\" is not a number");
        assertThat(read(text).rows().text("note").get(4)).isEqualTo("Flag p");
        assertThat(rows(text, "sign:-=zero", "sign:..=no figure")).startsWith("North|a=0", "East|a=");
    }

    @Test
    void aMarginOfErrorBecomesAStandardError() {
        FigureTable table =
                read("Area,North,,South,\n,Estimate,MOE,Estimate,MOE\nAsh,100,+/-16.45,200,32.9\nMargins are at the 90% confidence level\n")
                        .rows();
        assertThat(Downloads.rows(table)).containsExactly("Ash|North|Estimate=100", "Ash|South|Estimate=200");
        // The normal distribution's 95th percentile is 1.645.
        assertThat(table.number("sd").get(0)).isCloseTo(10, within(0.002));
        assertThat(table.number("sd").get(1)).isCloseTo(20, within(0.004));
        assertThat(rows("Year,DK,SE,NO\n2020,1,2,3\n2021,4,5,6\n")).contains("2020|SE=2");
    }

    @Test
    void takesFootnoteMarksOffLabels() {
        assertThat(
                        rows(
                                "Region,Births [note 2]\nNorth1,1\nSouth\u00b2,2\nEast (1),3\nWest,4\nZone 9,5\nMid,6\n1 Includes the isles\n"))
                .containsExactly(
                        "North|Births=1",
                        "South|Births=2",
                        "East|Births=3",
                        "West|Births=4",
                        "Zone 9|Births=5",
                        "Mid|Births=6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.234,5|2,5|1234.5",
                "1 234|7|1234",
                "1'234.5|7|1234.5",
                "1.234|0,5|1234",
                "1.234|0.5|1.234",
                "1,234,567|1|1234567",
                "1.230|17|1230",
                "\u22121,5|1|-1.5",
                "1,5E3|1|1500",
                "12\u00a0345 e|1|12345"
            })
    void readsAnyUsualNumber(String first, String second, String value) {
        assertThat(rows("Region;Count\nNorth;" + first + "\nSouth;" + second + "\n"))
                .startsWith("North|Count=" + value);
    }

    @Test
    void asksForADecimalMarkThatTheFileLeavesOpen() {
        String text = "Region;Count\nNorth;1.234\nSouth;5.678\n";
        assertThat(messages(read(text))).contains("Error. table.txt, B2", "--decimal");
        assertThat(rows(text, "decimal=comma")).startsWith("North|Count=1234");
        assertThat(messages(read(text + "East;0,5\nWest;2.5\n"))).contains("Error", "one decimal mark");
    }

    @Test
    void mendsAgesThatBecameDates() {
        Import reading = read("Age,Count\n0,1\n01-Apr,2\n09-May,3\nOct-14,4\n15-19,5\n");
        assertThat(Downloads.rows(reading.rows()))
                .containsExactly("0|Count=1", "1-4|Count=2", "5-9|Count=3", "10-14|Count=4", "15-19|Count=5");
        assertThat(messages(reading)).contains("A4: the age is a date, 09-May");
    }

    @Test
    void readsTextAlignedWithSpaces() {
        assertThat(rows("""
                Ruritania, Deaths (period 1x1), \tLast modified: 03 Jan 2020;  Methods Protocol: v6 (2017)

                  Year          Age             Female            Male           Total
                  1950           0              10.50           12.25           22.75
                  1950           1               1.00               .            3.00
                  1950         110+              0.00            0.00            0.00
                """)).hasSize(9).contains("1950|0|Male=12.25", "1950|1|Male=", "1950|110+|Total=0");
        assertThat(rows("""
                Population in 2020

                Region          Males   Females
                North East      1,200     1,310
                South                       950
                """)).containsExactly("North East|Males=1200", "North East|Females=1310", "South|Females=950");
    }

    @Test
    void readsPcAxis() {
        String px =
                "CHARSET=\"ANSI\";\nTITLE=\"Invented\";\nSTUB=\"area\";\nHEADING=\"sex\",\"year\";\nVALUES(\"area\")=\"01\",\"South; \"\n\"far\";\n"
                        + "VALUES[sv](\"area\")=\"x\",\"y\";\nVALUES(\"sex\")=\"men\",\"women\";\nVALUES(\"year\")=\"2020\",\"2021\";\nDATA=\n1 2 3 4\n5 \"..\" 7.125 8;";
        assertThat(rows(px))
                .hasSize(8)
                .contains("01|women|2020=3", "South; far|men|2021=", "South; far|women|2020=7.125");
        assertThat(read(px).rows().text("cell").get(6)).isEqualTo("DATA item 7");
        assertThatThrownBy(() -> read(px.replace(" 8;", "")))
                .hasMessageContaining("ends after 7 figures, but its labels call for 8");
    }

    @Test
    void everyGuessOfPlaceCanBeOverruled() {
        String text = "Zone,Ward,a,b\n1,7,10,20\n2,8,30,40\n9,9,99,99\n";
        assertThat(rows(text, "label_columns=A-B", "last_row=3", "skipped_columns=D", "header_rows=1"))
                .containsExactly("1|7|a=10", "2|8|a=30");
        assertThat(messages(read(text, "header_rows=first"))).contains("Header rows: \"first\" cannot be used");
    }
}
