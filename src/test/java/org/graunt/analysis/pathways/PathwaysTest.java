package org.graunt.analysis.pathways;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.analysis.pathways.PathwayStudies.ACTIVE;
import static org.graunt.analysis.pathways.PathwayStudies.SCHOOL;
import static org.graunt.analysis.pathways.PathwayStudies.STAYING;
import static org.graunt.analysis.pathways.PathwayStudies.cell;
import static org.graunt.analysis.pathways.PathwayStudies.psychiatric;
import static org.graunt.analysis.pathways.PathwayStudies.run;
import static org.graunt.analysis.pathways.PathwayStudies.sample;
import static org.graunt.analysis.pathways.PathwayStudies.typed;
import static org.graunt.analysis.pathways.PathwayStudies.value;
import static org.graunt.analysis.pathways.PathwayStudies.with;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Question;
import org.graunt.chart.Drawings;
import org.graunt.markov.ResultRows;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PathwaysTest {
    /** Both a and b send 0.3 to the pair and 0.2 to c. */
    private static final String LUMPABLE = """
            item,state,to_state,value
            coefficient,a,a,0.1
            coefficient,a,b,0.2
            coefficient,a,c,0.2
            coefficient,b,a,0.3
            coefficient,b,c,0.2
            coefficient,c,a,0.4
            """;

    private static final Study FEMALES = Study.of(Tables.reference("rees-females-1961-66.csv"));

    private static void assertRefused(Study study, Pathway pathway, String message, String... options) {
        assertThatThrownBy(() -> run(study, pathway, options))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void timeWithAgesIsTheLifeExpectancy() {
        assertThat(ResultRows.values(run(FEMALES, Pathway.FORWARD).table(), "time_in_state", "to_age=Total"))
                .containsExactly(
                        ResultRows.values(Analysis.of(FEMALES).markov().table(), "expectancy", "to_age=Total"),
                        within(1e-10));
        assertThat(value(run(FEMALES, Pathway.FORWARD, "from=5-9"), Item.AGE_AT_ENTRY, "to_age=40-44"))
                .isCloseTo(40, within(1e-10));
    }

    @Test
    void aLifeTableGivesTheAgeWithAStatesExpectation() {
        Result forward = run(
                typed("item,state,value\ncoefficient,retired,0.9"), Pathway.FORWARD, "life-table=60=15; 65=12; 70=8");
        assertThat(value(forward, Item.AGE_AT_ENTRY, "measure=by the life table"))
                .isCloseTo(67.5, within(1e-12));
    }

    @Test
    void aStationaryAccountWithEmigrantsStaysAsItIs() {
        Study study = typed("""
                item,time,region,to_region,value,sd
                population,2000,N,,100,0
                population,2000,S,,200,0
                population,2001,N,,100,0
                population,2001,S,,200,0
                survivors,2000,N,N,80,0
                survivors,2000,N,S,5,0
                survivors,2000,S,S,190,0
                deaths,2000,N,,5,0
                emigration,2000,N,,10,0
                deaths,2000,S,,10,0
                births,2000,N,,20,0
                immigration,2000,S,,5,0
                """);
        assertThat(ResultRows.values(run(study, Pathway.PROJECT).table(), "population", "time=2021"))
                .containsExactly(new double[] {100, 200}, within(1e-9));
        assertThat(value(run(study, Pathway.STATIONARITY), Item.STATIONARY_POPULATION, "region=S"))
                .isCloseTo(200, within(1e-9));
    }

    @Test
    void entrantsRunInStraightLinesAndThenGrow() {
        Result result = run(
                typed("item,time,state,value\ncoefficient,,a,0.5\nentrants,2000,a,10\nentrants,2002,a,30"),
                Pathway.PROJECT,
                "steps=4",
                "entrants-growth=10%");
        assertThat(ResultRows.values(result.table(), "population"))
                .containsExactly(new double[] {0, 10, 25, 42.5, 54.25}, within(1e-12));
    }

    @Test
    void trendsFeedTheProjectionAndTheCosts() {
        Study study = sample(STAYING);
        Result trends = run(study, Pathway.TRENDS);
        double staying = value(trends, Item.FITTED, "age=16", "time=2021");
        assertThat(value(run(study, Pathway.PROJECT), Item.POPULATION, "time=2022", "age=17", "activity=education"))
                .isCloseTo(600 * staying, within(1e-9));
        assertThat(value(
                        run(study, Pathway.COSTS, "last-interval=whole"),
                        Item.FUTURE_COST,
                        "age=18",
                        "activity=education",
                        "to_activity=Total"))
                .isCloseTo(7000 + 11000 * value(trends, Item.FITTED, "age=18", "time=2021") / 1.03, within(1e-8));
    }

    @Test
    void lumpableStatesMergeWithoutError() {
        Result merged = run(typed(LUMPABLE), Pathway.MERGE, "group: ab=a; b");
        assertThat(value(merged, Item.STATISTIC, "measure=lumpable")).isEqualTo(1);
        assertThat(ResultRows.values(merged.table(), "merge_error")).containsOnly(0);
    }

    @Test
    void otherStatesFailTheTestAndHaveAnError() {
        Study study =
                typed("item,state,value\ncoefficient,a,0.5\ncoefficient,b,0.9\npopulation,a,300\npopulation,b,100");
        Result merged = run(study, Pathway.MERGE, "group: ab=a; b");
        assertThat(value(merged, Item.STATISTIC, "measure=range of chances", "to_state=ab"))
                .isCloseTo(0.4, within(1e-12));
        // The merged state keeps 0.6 of its people, and so for 2.5 years, against 2 and 10.
        assertThat(ResultRows.values(merged.table(), "merge_error", "to_state=Total"))
                .containsExactly(new double[] {0.5, -7.5}, within(1e-12));
    }

    @Test
    void derivedMatricesOpenAsStudies() {
        Study stationary = Study.of(
                PathwayStudies.matrix(sample(ACTIVE), Pathway.STATIONARITY).table());
        assertThat(value(run(stationary, Pathway.STATIONARITY), Item.STATISTIC, "measure=gaps over the opening stock"))
                .isLessThan(1e-11);

        Study memory =
                Study.of(PathwayStudies.matrix(psychiatric(), Pathway.MEMORY).table());
        assertThat(value(run(memory, Pathway.MEMORY), Item.TIME_IN_STATE, "history=Out-patients"))
                .isCloseTo(
                        value(
                                run(psychiatric(), Pathway.FORWARD),
                                Item.TIME_IN_STATE,
                                "branch=Out-patients",
                                "to_branch=Total"),
                        within(1e-12));

        Study merged = Study.of(PathwayStudies.matrix(with(FEMALES, "group: 0-14=0-14"), Pathway.MERGE)
                .table());
        assertThat(value(run(merged, Pathway.FORWARD), Item.CHANCE_OF_ENTRY, "age=0-14", "to_age=15-19"))
                .isBetween(0.98, 1.0);

        Study future =
                Study.of(PathwayStudies.matrix(sample(STAYING), Pathway.TRENDS).table());
        assertThat(cell(
                        future.figures(),
                        Columns.VALUE,
                        Item.COEFFICIENT,
                        "time=2030",
                        "age=16",
                        "to_activity=education"))
                .isEqualTo(value(run(sample(STAYING), Pathway.TRENDS), Item.FITTED, "age=16", "time=2030"));
        assertThat(Analysis.of(future).markov().table().rowsOf(Item.EXPECTANCY)).isNotEmpty();
    }

    @Test
    void multiplicativeEffectsAreRecoveredAgainstAChosenBase() {
        Study study =
                typed("item,x,y,value\nobservation,a,p,2\nobservation,a,q,6\nobservation,b,p,1\nobservation,b,q,3");
        Result result = run(study, Pathway.REGRESSION, "form=multiplicative", "base=q");
        assertThat(ResultRows.values(result.table(), "parameter", "measure=factor"))
                .containsExactly(new double[] {6, 0.5, 1 / 3.0}, within(1e-12));
    }

    @Test
    void collinearTermsAndZerosAreNamed() {
        assertRefused(
                sample(SCHOOL),
                Pathway.REGRESSION,
                "O-level: Term low: it is collinear with ability: 2; ability: 3",
                "term: low=2; 3");
        assertRefused(
                sample(SCHOOL),
                Pathway.REGRESSION,
                "First degree, girls, working, 2): 0 has no logarithm",
                "form=multiplicative");
        assertRefused(sample(SCHOOL), Pathway.REGRESSION, "boys and girls cannot both be the base", "base=boys; girls");
    }

    @Test
    void faultyCoefficientsAreNamed() {
        assertRefused(
                typed(LUMPABLE + "coefficient,c,b,0.7"),
                Pathway.FORWARD,
                "c: the coefficients from this state add up to 1.1");
        assertRefused(
                typed(LUMPABLE + "coefficient,c,b,-0.1"),
                Pathway.FORWARD,
                "line 8 (coefficient, c to b): -0.1 is negative");
        assertRefused(
                typed("item,state,to_state,value\ncoefficient,a,d,0.5\ncoefficient,d,d,1"),
                Pathway.FORWARD,
                "d: there is no way out");
        assertRefused(
                typed("item,time,state,value\ncoefficient,1,a,0.5\ncoefficient,2,b,0.5\nentrants,,b,1"),
                Pathway.PROJECT,
                "the state a is in only one");
    }

    @Test
    void aStateWithNoWayOutIsNamedAndTheRestAreStillFollowed() {
        String sound = LUMPABLE + "unit_cost,a,,1\n";
        for (Pathway pathway : List.of(Pathway.FORWARD, Pathway.COSTS)) {
            Result with = run(typed(sound + "coefficient,d,d,1\ncoefficient,e,d,0.5"), pathway);
            assertThat(with.table()).isEqualTo(run(typed(sound), pathway).table());
            assertThat(with.problems())
                    .extracting(Problem::message)
                    .anyMatch(message ->
                            message.startsWith("d: there is no way out") && message.contains("lead here (e)"));
        }
    }

    @Test
    void faultyInputsAndOptionsAreNamed() {
        assertRefused(typed(LUMPABLE), Pathway.BACKWARD, "Add entrants rows");
        assertRefused(
                typed(LUMPABLE + "entrants,z,,5"),
                Pathway.PROJECT,
                "line 8 (entrants, z): the coefficients have no such state");
        assertRefused(typed(LUMPABLE + "entrants,a,,5\nentrants,a,,6"), Pathway.PROJECT, "line 8 also covers a");
        assertRefused(
                typed(LUMPABLE + "coefficient,d,d,0.95\nunit_cost,d,,5"),
                Pathway.COSTS,
                "grow faster than people leave",
                "cost-growth=6%");
        assertRefused(typed(LUMPABLE + "unit_cost,a,,5"), Pathway.COSTS, "discount: it cannot be \"3\"", "discount=3");
        assertRefused(typed(LUMPABLE), Pathway.FORWARD, "there is no label \"z\"", "group: g=a; z");
        assertRefused(
                typed(LUMPABLE), Pathway.FORWARD, "a: it is in both the groups g and h", "group: g=a", "group: h=a; b");
        assertRefused(FEMALES, Pathway.FORWARD, "13-19 cuts through the age group 10-14", "ages=13-19");
        assertRefused(typed(LUMPABLE), Pathway.TRENDS, "3 or more dates");
        assertThat(run(typed(LUMPABLE), Pathway.FORWARD, "form=additive", "agse=1-2")
                        .problems())
                .singleElement()
                .satisfies(p -> assertThat(p.fault()).contains("agse"));
    }

    @Test
    void tooManyHistoriesAreRefusedBeforeTheyAreBuilt() {
        String stages = IntStream.range(0, 40).mapToObj(Integer::toString).collect(Collectors.joining("; "));
        assertRefused(psychiatric(), Pathway.MEMORY, "40 stages of 9 categories make", "stages=" + stages);
    }

    @ParameterizedTest
    @EnumSource(Pathway.class)
    void everyViewIsDrawn(Pathway pathway) {
        Study study =
                pathway == Pathway.REGRESSION ? sample(SCHOOL) : sample(pathway == Pathway.MERGE ? ACTIVE : STAYING);
        Results results = Document.resultsOf(study, Cancellation.NEVER);
        Question question = Focus.on(pathway.view()).ask(results, Cancellation.NEVER);
        question.exhibit();
        for (OptionType.Choice table : question.offers().get(Pick.TABLE).choices()) {
            int[] pixels = Drawings.chart(Focus.on(pathway.view())
                            .with(Pick.TABLE, table.key())
                            .exhibit(results)
                            .drawings()
                            .get(0))
                    .createBufferedImage(300, 200)
                    .getRGB(0, 0, 300, 200, null, 0, 300);
            assertThat(Arrays.stream(pixels)
                            .filter(rgb -> (rgb & 255) - (rgb >> 16 & 255) > 40)
                            .count())
                    .as(table.key())
                    .isPositive();
        }
    }
}
