package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.AREAS;
import static org.graunt.study.prepare.Steps.column;
import static org.graunt.study.prepare.Steps.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;

/** Rolling a study forward. */
class RollForwardTest {
    @Test
    void rollingForwardFreezesWhatWasPublished() {
        Study study = Study.of(Tables.of(AREAS.replace("C,,300,5\nmoves", "C,,311,5\nmoves")));
        Study rounded = study.withSettings(study.settings().with(Setting.ROUND_TO, "1"));
        double published =
                column(Analysis.of(rounded).balance().table(), "balanced").get("population, 2021, C");
        for (Study start :
                List.of(rounded, Preparing.add(rounded, step(Operation.SET, "figures=moves", "column=sd", "to=1")))) {
            for (boolean alone : new boolean[] {false, true}) {
                Document next =
                        RollForward.of(Document.of(start), Document.of(start).results(Cancellation.NEVER), "", alone);
                assertEquals(alone ? 10 : 20, next.preparedFigures().size());
                FigureTable.Builder filled = next.preparedFigures().toBuilder();
                IntStream.range(0, next.preparedFigures().size())
                        .filter(next.preparedFigures().number("value")::isBlank)
                        .forEach(row -> filled.set(row, "value", 50));
                FigureTable balanced =
                        Analysis.of(next.with(filled.build()).study()).balance().table();
                assertEquals(published, column(balanced, "balanced").get("population, 2021, C"));
            }
        }
    }

    /** One area, whose only identity misses by 12 with a variance of 9 + 16 + 4 + 7 = 36. */
    private static final String TOWN = """
            item,time,value,sd
            population,2020,100,3
            population,2021,122.4,4
            births,2020,20.4,2
            deaths,2020,10,2.6457513110645907
            """;

    private static BalancedAccount balanced(Document document) {
        return document.results(Cancellation.NEVER).balanced();
    }

    private static Document rolled(Document document, boolean alone) {
        return RollForward.of(document, document.results(Cancellation.NEVER), "", alone);
    }

    /** Gives the unknown figures the value 50 and the error 10. */
    private static Document filled(Document document) {
        FigureTable.Builder table = document.preparedFigures().toBuilder();
        IntStream.range(0, document.preparedFigures().size())
                .filter(document.preparedFigures().number("value")::isBlank)
                .forEach(row -> table.set(row, "value", 50).set(row, "sd", 10));
        return document.with(table.build());
    }

    private static void assertTest(double chiSquared, int degrees, Document document) {
        assertEquals(chiSquared, balanced(document).chiSquared(), 1e-9);
        assertEquals(degrees, balanced(document).degreesOfFreedom());
    }

    @Test
    void aFrozenPopulationIsNoTestPassed() {
        Document town = Document.of(Study.of(Tables.of(TOWN)));
        town = town.with(town.settings().with(Setting.ROUND_TO, "1"));
        assertTest(4, 1, town);
        Document next = rolled(town, false);
        assertTest(4, 1, next);
        assertThat(balanced(next).significance()).isLessThan(0.05);
        // The second year opens with what was published, and has three figures with a variance of 100.
        double gap = column(next.preparedFigures(), "value").entrySet().stream()
                        .filter(figure -> figure.getKey().startsWith("population, 2021") && figure.getValue() != 122.4)
                        .findFirst()
                        .orElseThrow()
                        .getValue()
                - 50;
        assertEquals(117, gap + 50, 1);
        assertTest(gap * gap / 300, 1, filled(rolled(town, true)));
        assertTest(4 + gap * gap / 300, 2, filled(next));
        assertTest(4 + gap * gap / 300, 2, rolled(filled(next), false));
    }

    @Test
    void rollingLeavesTheTestAloneWhereExactFiguresTieThePopulations() {
        String gapped = AREAS.replace("C,,300,5\nmoves", "C,,311,5\nmoves");
        for (String table : List.of(
                gapped,
                gapped + "population,2021,Total,,605,0\n",
                gapped + "population,2021,Total,,605,2\n",
                gapped.replace("110,3", "110,0"),
                gapped.replaceAll("(population,2020,.*),\\d\n", "$1,0\n"))) {
            Document start = Document.of(Study.of(Tables.of(table)));
            assertTest(balanced(start).chiSquared(), balanced(start).degreesOfFreedom(), rolled(start, false));
        }
    }

    @Test
    void anIdentityAmongExactFiguresIsNoTestPassed() {
        assertTest(4, 1, Document.of(Study.of(Tables.of(TOWN + """
            population,2019,90,0
            births,2019,,
            population,2018,85,0
            births,2018,7,0
            deaths,2018,2,0
            """))));
    }

    @Test
    void aFixedPopulationIsNotRoundedIntoAConflictWithItself() {
        Document town = Document.of(Study.of(Tables.of(TOWN.replace("122.4,4", "122.4,0"))));
        assertTest(144 / 20.0, 1, rolled(town.with(town.settings().with(Setting.ROUND_TO, "1")), false));
    }
}
