package org.graunt.io.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.io.published.Downloads.messages;
import static org.graunt.io.published.Downloads.recipe;

import java.nio.file.Path;
import java.util.List;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All the tables here are invented. */
class FiguresFromTablesTest {
    /** One transition account, which each layout must give. */
    private static final List<String> ACCOUNT = List.of(
            "survivors|1970|North|North=90",
            "survivors|1970|North|South=5",
            "survivors|1970|South|North=7",
            "survivors|1970|South|South=180",
            "deaths|1970|North=3",
            "deaths|1970|South=9",
            "emigration|1970|North=2",
            "emigration|1970|South=4",
            "births|1970|North=6",
            "births|1970|South=11",
            "immigration|1970|North=1",
            "immigration|1970|South=8",
            "population|1970|North=100",
            "population|1970|South=200",
            "population|1971|North=104",
            "population|1971|South=204");

    private static final Study NORTH_AND_SOUTH = Study.of(
            Tables.of(
                    "item,time,region,value\npopulation,2020,North,100\npopulation,2020,S\u00fcdland,200\ndeaths,2020,North,\nbirths,2020,North,5"));

    @TempDir
    Path folder;

    private Import into(Study study, String text, String... answers) {
        return Import.into(
                study,
                PublishedFile.read(Downloads.write(folder, "table.csv", text), Recipe.EMPTY, Cancellation.NEVER),
                recipe(answers),
                Cancellation.NEVER);
    }

    private Import read(String text, String... answers) {
        return Downloads.figures(Downloads.write(folder, "table.csv", text), answers);
    }

    private static List<String> rows(Import reading) {
        assertThat(reading.hasErrors()).as(messages(reading)).isFalse();
        return Downloads.rows(reading.rows());
    }

    @Test
    void readsReessLayoutWithItsTotalsAsStocks() {
        Import reading = read("""
                Accounts for 1970-71
                ,North,South,Abroad,Deaths,Total
                North,90,5,2,3,100
                South,7,180,4,9,200
                Abroad,1,8,,,9
                Births,6,11,,1,18
                Total,104,204,6,13,327
                """);
        assertThat(rows(reading))
                .map(row -> row.replace("|1970|1971|", "|1970|"))
                .hasSize(ACCOUNT.size() + 1)
                .containsAll(ACCOUNT)
                .contains("born_and_died|1970|Total=1");
        assertThat(messages(reading)).contains("two edges of the matrix meet", "\"F7\"");
    }

    @Test
    void readsStonesLayout() {
        assertThat(rows(read("""
                ,Other world,Rest of this world,North,South,Closing stocks
                Other world,,,3,9,
                Rest of this world,,,2,4,
                North,6,1,90,7,104
                South,11,8,5,180,204
                Opening stocks,,,100,200,
                """, "constant:time=1970"))).containsExactlyInAnyOrderElementsOf(ACCOUNT);
    }

    @Test
    void readsComponentsOfChangeEitherWayRound() {
        List<String> expected = List.of(
                "population|1970|North=100",
                "births|1970|North=6",
                "deaths|1970|North=3",
                "net_migration|1970|North=1",
                "population|1971|North=104");
        assertThat(
                        rows(
                                read(
                                        "Region,Population mid-1970,Live births,Deaths,Natural change,Net migration,Population mid-1971\nNorth,100,6,3,3,1,104\nSouth,1,1,1,0,0,1\n")))
                .hasSize(10)
                .containsAll(expected);
        assertThat(rows(read(
                        "Change in 1970\nComponent,North,South\nOpening population,100,1\nBirths,6,1\nDeaths,3,1\nNet migration,1,0\nClosing population,104,1\n",
                        "use:heading=region")))
                .hasSize(10)
                .containsAll(expected);
    }

    @Test
    void findsThatFlowsAreDatedByTheirEnd() {
        assertThat(
                        rows(
                                read(
                                        "NAME,POP2010,POP2011,POP2012,BIRTHS2010,BIRTHS2011,BIRTHS2012\nAsh,100,110,130,2,10,20\nElm,10,11,14,0,1,3\n")))
                .hasSize(10)
                .contains("births|2010|Ash=10", "births|2011|Ash=20");
    }

    @Test
    void readsAnOriginDestinationMatrixEitherWayRound() {
        String matrix = ",North,South,Total\nNorth,-,5,5\nSouth,7,-,7\n";
        assertThat(rows(read("From \\ To" + matrix)))
                .containsExactly(
                        "moves|North|South=5", "moves|North|Total=5", "moves|South|North=7", "moves|South|Total=7");
        assertThat(rows(read("Destination" + matrix))).contains("moves|South|North=5", "moves|Total|North=5");
        assertThat(messages(read(matrix))).contains("which way the matrix runs");
        assertThat(rows(read(matrix, "origins=columns"))).contains("moves|South|North=5");
        assertThat(rows(read("Destination,Origin,Count\nNorth,South,7\nSouth,North,5\n")))
                .containsExactly("moves|South|North=7", "moves|North|South=5");
    }

    @Test
    void readsAgesAndPeriodsAndUnits() {
        assertThat(
                        rows(
                                read(
                                        "Deaths (thousands)\nAge,1990-1994,1995-1999\nunder 5,1.1,2\n5 to 9 years,3,4\nOpen-ended age class,5,6\nAll ages,9.1,12\nUnknown,1,1\n")))
                .hasSize(8)
                .contains("deaths|1990|1995|0-4=1100", "deaths|1995|2000|10+=6000", "deaths|1990|1995|Total=9100");
        Study inThousands =
                NORTH_AND_SOUTH.withSettings(NORTH_AND_SOUTH.settings().with(Setting.COUNTED_IN, "thousands"));
        assertThat(rows(into(inThousands, "Deaths\nRegion,2020\nNorth,1100\n")))
                .containsExactly("deaths|2020|North=1.1");
        assertThat(rows(read("Births in 2020\nAge,Count\n15-19,1\n20-24,2\n"))).contains("births|2020|0|20-24=2");
    }

    @Test
    void asksWhatItCannotKnow() {
        assertThat(messages(read("Region,2020\nNorth,1\n"))).contains("Error", "--item");
        assertThat(messages(read("Population\nRegion,Males,Females\nNorth,1,2\n")))
                .contains("Error", "constant:time");
        String dates = "Population\nDate,North,South\n01/07/2020,1,2\n01/07/2021,3,4\n";
        assertThat(messages(read(dates))).contains("Error", "date_order");
        assertThat(rows(read(dates, "date_order=day"))).startsWith("population|2020-07-01|North=1");
        assertThat(messages(read(dates, "date_order=day", "use:heading=(leave out)")))
                .contains("Error. table.csv, C3: it has the same labels as B3");
    }

    @Test
    void matchesLabelsToTheStudysAndOnlySuggestsTheDoubtful() {
        Import reading = into(NORTH_AND_SOUTH, "Deaths\nArea,2020\n02 SUDLAND,4\nNorht,3\nNorths,1\nTotal,7\n");
        assertThat(rows(reading))
                .containsExactly(
                        "deaths|2020|S\u00fcdland=4",
                        "deaths|2020|Norht=3",
                        "deaths|2020|Norths=1",
                        "deaths|2020|Total=7");
        assertThat(reading.choices().stream().flatMap(choice -> choice.suggestion().stream()))
                .containsExactly("North", "North");
        assertThat(messages(reading)).contains("has no \"Norht\", \"Norths\"");
    }

    @Test
    void fillsUnknownFiguresAndReplacesOrKeepsKnownOnes() {
        String text = "Region,Year,Births,Deaths\nNorth,2020,6,3\n";
        FigureTable replaced =
                into(NORTH_AND_SOUTH, text, "reliability=2%").study("r").figures();
        assertThat(Downloads.rows(replaced)).hasSize(4).endsWith("deaths|2020|North=3", "births|2020|North=6");
        assertThat(replaced.number("cv").get(3)).isEqualTo(0.02);
        assertThat(replaced.text("source").get(2) + " " + replaced.text("cell").get(2))
                .isEqualTo("table.csv D2");
        assertThat(Downloads.rows(
                        into(NORTH_AND_SOUTH, text, "existing=keep").study("r").figures()))
                .hasSize(5)
                .contains("births|2020|North=5", "births|2020|North=6");
        assertThat(Downloads.rows(into(NORTH_AND_SOUTH, text.replace(",6,", ",..,"))
                        .study("r")
                        .figures()))
                .hasSize(4)
                .contains("births|2020|North=5");
    }

    @Test
    void aRecipeReadsNextYearsFile() {
        Import first = Downloads.figures(
                Downloads.write(folder, "d2020.csv", "Table for 2020\nArea,M,F\nNord,1,-\nSouth,3,4\n"),
                "item=deaths",
                "sign:-=zero",
                "label:Area:Nord=North");
        first.recipe().write(folder.resolve("recipe.csv"));
        StudyFiles.save(first.study("Deaths"), folder.resolve("study.xlsx"));
        Study study = StudyFiles.open(folder.resolve("study.xlsx")).study();
        assertThat(Import.recipeFor("d2021.csv", study)).contains("Deaths");
        assertThat(Import.recipeFor("b2021.csv", study)).isEmpty();
        assertThat(Recipe.in(study).get("Deaths"))
                .isEqualTo(Recipe.read(folder.resolve("recipe.csv"), unused -> {}))
                .isEqualTo(first.recipe());
        PublishedFile next = PublishedFile.read(
                Downloads.write(folder, "d2021.csv", "Table for 2021\nRevised\nArea,M,F\nSouth,7,8\nNord,-,6\n"),
                Recipe.EMPTY,
                Cancellation.NEVER);
        assertThat(rows(Import.into(study, next, first.recipe(), Cancellation.NEVER)))
                .containsExactly(
                        "deaths|2021|South|M=7",
                        "deaths|2021|South|F=8",
                        "deaths|2021|North|M=0",
                        "deaths|2021|North|F=6");
    }

    @Test
    void aFiguresTableImportsAsItStands() {
        Path file = Path.of("src/test/resources/reference/rees-females-1961-66.csv");
        FigureTable opened = StudyFiles.open(file).study().figures();
        assertThat(Downloads.figures(file).rows().select(opened.columns(), row -> true))
                .isEqualTo(opened);
    }

    @Test
    void anImportAgainKeepsHerDetailsAndNamesWhatItReplaces() {
        String text = "Region,Year,Deaths\nNorth,2020,3\nSouth,2020,4\nWest,2020,5\n";
        Study first = read(text).study("r");
        Study corrected = EditLog.recorded(
                "Typing",
                first,
                first.withFigures(first.figures().toBuilder()
                        .set(0, "value", 30)
                        .set(1, "sd", 0)
                        .set(1, "min", 2)
                        .set(1, "note", "checked")
                        .build()));
        Import again = into(corrected, text);
        assertThat(again.study("r").figures())
                .isEqualTo(corrected.figures().toBuilder().set(0, "value", 3).build());
        assertThat(Downloads.messages(again))
                .contains("undoes 1 correction of yours: deaths, 2020, North (30 becomes 3).");
        assertThat(Downloads.messages(into(first, text))).isEqualTo(Downloads.messages(read(text)));

        String revised = text.replace(",4", ",6").replace(",5", ",7");
        assertThat(Downloads.messages(into(corrected, revised)))
                .contains("deaths, 2020, West (5 becomes 7)")
                .contains("stay with 1 new value: deaths, 2020, South (sd 0, min 2, note \"checked\")");
        Import stated = into(corrected, revised, "reliability=2%");
        assertThat(Downloads.messages(stated)).contains("deaths, 2020, South (sd 0 becomes cv 0.02)");
        assertThat(stated.study("r").figures().number("sd").isBlank(1)).isTrue();
        assertThat(Downloads.rows(stated.study("r").figures()))
                .containsExactly("deaths|2020|North=3", "deaths|2020|South=6", "deaths|2020|West=7");
    }
}
