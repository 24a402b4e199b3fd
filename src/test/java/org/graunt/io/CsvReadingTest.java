package org.graunt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
    private static final String PLAIN = "item,region,value,cv\nbirths,Z\u00fcrich,1234.5,0.05\ndeaths,Bern,,\n";

    @TempDir
    Path folder;

    private Path file(String text, Charset encoding) throws IOException {
        return Files.write(folder.resolve("in.csv"), text.getBytes(encoding));
    }

    private OpenedStudy open(String text) throws IOException {
        return StudyFiles.open(file(text, UTF_8));
    }

    private FigureTable read(String text) throws IOException {
        return open(text).study().figures();
    }

    private void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> open(text))
                .isInstanceOf(DataException.class)
                .isNotInstanceOf(AmbiguousFileException.class)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item;region;value;cv\r\nbirths;Z\u00fcrich;1.234,5;5 %\r\ndeaths;Bern;;",
                "item\tregion\tvalue\tcv\rbirths\tZ\u00fcrich\t1 234.5\t5%\rdeaths\t\"Bern\"\t\t\r",
                "item|region|value|cv\nbirths|Z\u00fcrich|1'234.5|.05\ndeaths|Bern||\n",
                "sep=:\nitem:region:value:cv\nbirths:Z\u00fcrich:1.2345E3:0.05\ndeaths:Bern::\n",
                "\"Vital\" events; by item, value\n\nBirths\n" + PLAIN + ",,,\n\n",
                " Item ,region,VALUE,cv\nbirths,\u00a0Z\u00fcrich\u00a0,\"1,234.5\",0.05\n\ndeaths,Bern, ,\n",
                "item, region, value, cv\nbirths, \"Z\u00fcrich\" , \"1,234.5\", 0.05\ndeaths, Bern, ,\n",
                ",item,region,value,cv,\n,births,Z\u00fcrich,1234.5,0.05,\n,deaths,Bern,,,,\n"
            })
    void readsTheSameTableHoweverItIsSpelled(String text) throws IOException {
        OpenedStudy opened = open(text);
        assertThat(opened.study()).isEqualTo(Study.of(Tables.of(PLAIN)));
        assertThat(opened.warnings()).isEmpty();
        assertThat(opened.overwritable()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aByteOrderMarkOutranksTheOption(String encoding) throws IOException {
        Path file = file("\ufeff" + PLAIN, Charset.forName(encoding));
        ReadOptions latin = ReadOptions.DEFAULTS.withEncoding(StandardCharsets.ISO_8859_1);
        assertThat(StudyFiles.open(file, latin).study().figures()).isEqualTo(Tables.of(PLAIN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void recognisesUtf16WithoutAMark(String encoding) throws IOException {
        Path file = file(PLAIN, Charset.forName(encoding));
        assertThat(StudyFiles.open(file).study().figures()).isEqualTo(Tables.of(PLAIN));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20_000})
    void guessesAnEncodingThatIsNotUtf8AndSaysSo(int plainLines) throws IOException {
        String start = "item,region,value\n" + "deaths,Opole,1\n".repeat(plainLines);
        OpenedStudy western = StudyFiles.open(file(start + "births,Malm\u00f6,2\n", Charset.forName("windows-1252")));
        assertThat(western.study().figures().text("region").get(plainLines)).isEqualTo("Malm\u00f6");
        assertThat(western.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("in.csv", "windows-1252", "Malm\u00f6", "--encoding");

        Charset polish = Charset.forName("windows-1250");
        OpenedStudy chosen = StudyFiles.open(
                file(start + "births,\u0141\u00f3d\u017a,2\n", polish), ReadOptions.DEFAULTS.withEncoding(polish));
        assertThat(chosen.study().figures().text("region").get(plainLines)).isEqualTo("\u0141\u00f3d\u017a");
        assertThat(chosen.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Malm\u00f6", "\u041c\u043e\u0441\u043a\u0432\u0430", "\u6771\u4eac"})
    void asksForTheEncodingOfUtf8WithAStrayByte(String label) throws IOException {
        Path file = file("item,region,value\n" + ("deaths," + label + ",1\n").repeat(5), StandardCharsets.UTF_8);
        Files.writeString(file, "births,Ume\u00e5,2\n", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> StudyFiles.open(file))
                .isInstanceOfSatisfying(
                        AmbiguousFileException.class,
                        e -> assertThat(e.question()).isEqualTo(AmbiguousFileException.Question.ENCODING))
                .hasMessageContainingAll("in.csv, line 7:", "births,Ume?", "--encoding");
    }

    /** The search for other encodings stops after a megabyte, which here is in the middle of a letter. */
    @Test
    void aLongFileOfUtf8IsNotTakenForAnotherEncoding() throws IOException {
        for (String shift : List.of("", " ")) {
            String text = "item,region,value" + shift + "\n" + ("deaths," + "\u0436".repeat(200) + ",1\n").repeat(3000);
            assertThat(StudyFiles.open(file(text, StandardCharsets.UTF_8)).warnings())
                    .isEmpty();
        }
    }

    @Test
    void eachFileOfAFolderHasItsOwnEncoding() throws IOException {
        Files.writeString(folder.resolve("figures.csv"), "item,region,value\ndeaths,Malm\u00f6,1\n");
        Files.writeString(
                folder.resolve("groupings.csv"),
                "classification,group,member\nregion,Sk\u00e5ne,Malm\u00f6\n",
                Charset.forName("windows-1252"));
        OpenedStudy opened = StudyFiles.open(folder);
        assertThat(opened.study().annex(Annex.GROUPINGS).rows())
                .containsExactly(List.of("region", "Sk\u00e5ne", "Malm\u00f6"));
        assertThat(opened.study().figures().text("region").get(0)).isEqualTo("Malm\u00f6");
        assertThat(opened.warnings())
                .singleElement()
                .extracting(Problem::place)
                .asString()
                .endsWith("groupings.csv");
    }

    @Test
    void theLastLineCanSettleTheDecimalMark() throws IOException {
        String start = "item;value\nbirths;1.234\n";
        assertThat(read(start + "deaths;0,5").number("value").get(0)).isEqualTo(1234);
        assertThat(read(start + "deaths;0.5").number("value").get(0)).isEqualTo(1.234);
        assertThat(read(start + "deaths;1.234.567").number("value").get(0)).isEqualTo(1234);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "item;value/births;1.234|1.234|1234",
                "item;value/births;1,234|1234|1.234",
                "item,value/births,\"1,234\"|1234|1.234"
            })
    void asksForADecimalMarkThatNothingShows(String lines, double withPoint, double withComma) throws IOException {
        Path file = file(lines.replace('/', '\n'), UTF_8);
        assertThatThrownBy(() -> StudyFiles.open(file))
                .isInstanceOfSatisfying(
                        AmbiguousFileException.class,
                        e -> assertThat(e.question()).isEqualTo(AmbiguousFileException.Question.DECIMAL_MARK))
                .hasMessageContainingAll("line 2", "234\"", "--decimal");
        assertThat(firstValue(file, Notation.POINT)).isEqualTo(withPoint);
        assertThat(firstValue(file, Notation.COMMA)).isEqualTo(withComma);
    }

    private static double firstValue(Path file, Notation notation) {
        Study study = StudyFiles.open(file, ReadOptions.DEFAULTS.withNotation(notation))
                .study();
        return study.figures().number("value").get(0);
    }

    @Test
    void betweenCommasAPointIsADecimalPointUnlessADecimalCommaAppears() throws IOException {
        assertThat(read("item,value\nbirths,1.234").number("value").get(0)).isEqualTo(1.234);
        assertThatThrownBy(() -> read("item,value\nbirths,\"0,5\"\nbirths,1.234"))
                .isInstanceOf(AmbiguousFileException.class);
    }

    @Test
    void refusesMixedDecimalMarksNamingBoth() {
        assertRefused("item;value\nbirths;1,5\ndeaths;2.5", "line 3", "\"2.5\"", "\"1,5\" at in.csv, line 2");
    }

    @Test
    void refusesANumberThatContradictsTheOption() throws IOException {
        Path file = file(PLAIN, UTF_8);
        assertThatThrownBy(() -> firstValue(file, Notation.COMMA)).hasMessageContainingAll("\"1234.5\"", "--decimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n/a", "..", "-", "NaN", "Infinity", "1e999", "5%", "12 3", "1d"})
    void signsForMissingAreNeverNumbers(String sign) {
        assertRefused("item,value\nbirths," + sign, "line 2, column 2", '"' + sign + '"', "blank, which means unknown");
    }

    @Test
    void listsEveryFaultAtOnce() {
        assertRefused(
                "item,value,,Value\nbirths,x,,\nbirths,1,stray,\nbirths,1,,2\nbirths,1,,,extra\n",
                "line 2, column 2: the value \"x\" is not a number",
                "line 3, column 3: \"stray\" stands in a column with no heading",
                "line 1, column 4: the heading \"Value\" is used twice",
                "line 5: it has 5 cells, but the header has 4");
    }

    @Test
    void anUnquotedDecimalCommaDoesNotSpillIntoTheNextColumn() {
        assertRefused("item,value,sd\nbirths,241,5,\n", "line 2", "4 cells");
    }

    @Test
    void warnsOfALineThatStopsShort() throws IOException {
        assertThat(open("item,value,sd\nbirths,24").warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("line 2", "2 cells", "cut short"));
    }

    @Test
    void figuresSortedAboveTheHeaderAreNotTakenForTitles() {
        assertRefused("births,5\nitem,value\npopulation,9", "line 1", "above the header");
    }

    @Test
    void anUnclosedQuoteDoesNotSwallowTheRest() {
        assertRefused(
                "title\nitem,value,note\nbirths,1,\"a\nb\"\nbirths,1,\"open\ndeaths,2,\n", "line 5", "quotation mark");
    }

    @Test
    void twoStrayQuotesDoNotHideTheFiguresBetweenThem() {
        assertRefused("item,value,note\nbirths,1,\"open\ndeaths,2,\"also open\n", "line 2", "quotation mark");
    }

    @Test
    void quotesNeitherShiftNorShortenACell() throws IOException {
        assertThat(read("item\tnote\tregion\tvalue\nbirths\t\t\"a\"\t\nbirths\t5\" by 6\"\t\t1"))
                .isEqualTo(Tables.of("item,note,region,value\nbirths,,a,\nbirths,5\" by 6\",,1"));
        assertRefused("item,value\nbirths,\"12\"3\n", "line 2", "quotation mark");
        assertRefused("item,value\nbirths,12\"3\"\n", "line 2", "not a number");
    }

    @Test
    void headingsWrittenAsWordsKeepTheirMeaning() throws IOException {
        assertThat(read("Item,Region,To region,mother_REGION,AGE,Mother Age,Age basis,To date,Value")
                        .columns())
                .containsExactly(
                        "item",
                        "Region",
                        "to_Region",
                        "mother_Region",
                        "age",
                        "mother_age",
                        "age_basis",
                        "To date",
                        "value");
    }

    @Test
    void namesTheMissingColumn() {
        assertRefused("Title\nitem;count\nbirths;1", "line 2", "no column \"value\"");
        assertRefused("\n \n", "nothing in it");
    }

    @Test
    void rowsKnowTheirLinesAndLabelsAreLeftToTheAccount() throws IOException {
        FigureTable table = read("Title\nitem,age,value,note\n\nbrths,007,1,\"a\nb\"\ndeaths,'s-H,2,'=1\n");
        assertThat(table.location(0)).isEqualTo("in.csv, line 4");
        assertThat(table.location(1)).isEqualTo("in.csv, line 6");
        assertThat(table.text("age").dictionary()).containsExactly("", "007", "'s-H");
        assertThat(table.text("note").dictionary()).containsExactly("", "a\nb", "=1");
    }

    @Test
    void shortDecimalsAreReadAsJavaReadsThem() throws IOException {
        Random random = new Random(1);
        List<String> numerals = Stream.generate(() -> random.nextInt(10_000_000) + "." + random.nextInt(100_000_000))
                .limit(2000)
                .toList();
        NumberColumn values =
                read("item,value\nx," + String.join("\nx,", numerals)).number("value");
        for (int row = 0; row < numerals.size(); row++) {
            assertThat(values.get(row)).isEqualTo(Double.parseDouble(numerals.get(row)));
        }
    }
}
