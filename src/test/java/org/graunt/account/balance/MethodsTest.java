package org.graunt.account.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.account.Accounts.balanced;
import static org.graunt.account.Accounts.messages;
import static org.graunt.account.Accounts.results;
import static org.graunt.account.Accounts.study;
import static org.graunt.account.Accounts.with;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.RealData;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.RandomAccounts;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodsTest {
    private static final String MOVES = """
            item,time,region,to_region,value,sd
            moves,2000,A,B,10
            moves,2000,A,C,30
            moves,2000,B,A,20
            moves,2000,B,C,5
            moves,2000,C,A,15
            moves,2000,C,B,25
            moves,2001,A,Total,50
            moves,2001,B,Total,30
            moves,2001,C,Total,40
            moves,2001,Total,A,45
            moves,2001,Total,B,35
            moves,2001,Total,C,40
            """;

    private static Study ras(String table) {
        return with(study(table), Setting.METHOD, "ras");
    }

    /** Plain alternating scaling, for a three-way table with its one-way margins. */
    @Property(seed = "5", tries = 15)
    void rasAgreesWithPlainScalingInThreeDimensions(@ForAll long seed) {
        Random random = new Random(seed);
        double[] pattern = random.doubles(8).map(u -> Math.pow(10, 1 + 2 * u)).toArray();
        double[] truth = random.doubles(8).map(u -> Math.rint(1 + 1e9 * u)).toArray();
        StringBuilder table = new StringBuilder("item,a,b,c,value\n");
        IntStream.range(0, 8)
                .forEach(i ->
                        table.append("population,x%d,y%d,z%d,%s\n".formatted(i & 1, (i >> 1) & 1, i >> 2, pattern[i])));
        for (int label = 0; label < 2; label++) {
            table.append("population,x%d,Total,Total,%s\n".formatted(label, margin(truth, 0, label)));
            table.append("population,Total,y%d,Total,%s\n".formatted(label, margin(truth, 1, label)));
            table.append("population,Total,Total,z%d,%s\n".formatted(label, margin(truth, 2, label)));
        }
        for (int sweep = 0; sweep < 9000; sweep++) {
            int d = sweep % 3;
            double[] factors = {margin(truth, d, 0) / margin(pattern, d, 0), margin(truth, d, 1) / margin(pattern, d, 1)
            };
            IntStream.range(0, 8).forEach(i -> pattern[i] *= factors[(i >> d) & 1]);
        }
        assertThat(balanced(ras(table.toString()))).startsWith(pattern, within(1.0));
    }

    private static double margin(double[] cells, int dimension, int label) {
        return IntStream.range(0, 8)
                .filter(i -> ((i >> dimension) & 1) == label)
                .mapToDouble(i -> cells[i])
                .sum();
    }

    @Test
    void rasSparesFixedCellsAndEmptiesZeroMargins() {
        assertThat(balanced(ras("""
                item,region,sex,value,sd
                deaths,A,f,10,0
                deaths,A,m,10,
                deaths,B,f,10,
                deaths,B,m,10,
                deaths,A,Total,35,
                deaths,B,Total,0,
                deaths,Total,Total,,"""))).containsExactly(new double[] {10, 25, 0, 0, 35, 0, 35}, within(1e-9));
    }

    @Test
    void rasSaysWhichTotalsDisagree() {
        assertThat(messages(ras("""
                item,region,sex,value
                deaths,A,f,10
                deaths,B,f,10
                deaths,A,Total,60
                deaths,B,Total,40
                deaths,Total,f,101""")))
                .singleElement()
                .asString()
                .contains(
                        "The margins disagree",
                        "deaths, A, Total; deaths, B, Total add up to 100",
                        "deaths, Total, f is 101");
    }

    @Test
    void rasDoesNotCallAnAccountBalancedThatIsNot() {
        Result result = Analysis.of(with(Sample.REES_REGIONS.open(), Setting.METHOD, "ras"))
                .balance();
        assertThat(result.summary()).contains("the account is not balanced");
        assertThat(result.problems().get(0).message()).contains("it does not meet the account of");
    }

    @Test
    void rasMeetsTheStocksOfATransitionAccount() {
        BalancedAccount account =
                results(with(Sample.REES_FEMALES.open(), Setting.METHOD, "ras")).balanced();
        assertThat(account.isComplete()).isTrue();
        assertThat(account.value(0)).isEqualTo(1846141);
        assertThat(IntStream.range(0, 28).mapToDouble(account::discrepancy).toArray())
                .containsOnly(new double[] {0}, within(1e-3));
    }

    /** The one thing that scaling rows and columns cannot change is the ratio of the two cycles. */
    @ParameterizedTest
    @CsvSource({"'',1", "2000,0.05"})
    void fillsAMatrixFromItsMargins(String pattern, double cycles) {
        FigureTable filled = Analysis.of(study(MOVES)).fill("2001", pattern).table();
        Map<String, Double> flows = IntStream.range(12, filled.size())
                .boxed()
                .collect(Collectors.toMap(
                        row -> filled.text("region").get(row)
                                + filled.text("to_region").get(row),
                        filled.number("value")::get));
        assertThat(flows).hasSize(6);
        assertThat(new double[] {
                    flows.get("AB") + flows.get("AC"),
                    flows.get("BA") + flows.get("BC"),
                    flows.get("BA") + flows.get("CA"),
                    flows.get("AB") + flows.get("CB")
                })
                .containsExactly(new double[] {50, 30, 45, 35}, within(1e-8));
        assertThat(flows.get("AB")
                        * flows.get("BC")
                        * flows.get("CA")
                        / (flows.get("AC") * flows.get("CB") * flows.get("BA")))
                .isCloseTo(cycles, within(1e-8));
        assertThat(filled.text("source").get(12)).startsWith("filled from totals");
    }

    private static void assertRoundsWhole(Study study, double unit) {
        BalancedAccount account =
                results(with(study, Setting.ROUND_TO, "" + unit)).balanced();
        for (int row = 0; row < study.figures().size(); row++) {
            assertThat(account.value(row) % unit).isZero();
            assertThat(Math.abs(account.value(row) - account.exactValue(row))).isLessThan(unit);
        }
        Identities identities = account.estimates().account().identities();
        for (int identity = 0; identity < identities.size(); identity++) {
            int[] cells = identities.cells(identity);
            double[] signs = identities.signs(identity);
            boolean whole = IntStream.range(0, cells.length)
                            .mapToDouble(t -> signs[t] * account.published()[cells[t]])
                            .sum()
                    == 0;
            assertThat(whole
                            || (identities.kind(identity) == Identities.Kind.SUM
                                    && account.warnings().get(0).message().contains("gave way")))
                    .isTrue();
        }
    }

    @Property(seed = "7", tries = 20)
    void roundingKeepsEveryIdentity(@ForAll long seed) {
        assertRoundsWhole(Study.of(new RandomAccounts(seed).table()), seed % 2 == 0 ? 1 : 100);
    }

    @Test
    void newZealandRoundsToWholePeopleWithAllItsIdentitiesExact() {
        Study study = StudyFiles.open(RealData.file(RealData.NEW_ZEALAND)).study();
        assertThat(Account.of(study.figures()).identities().size()).isEqualTo(160);
        assertRoundsWhole(study, 1);
    }

    /** Every cell is a half, and the three pairs must each make 1: no whole numbers can. */
    @Test
    void saysWhichTotalGaveWay() {
        Study study = with(
                study("""
                item,region,value,sd
                deaths,A,0.5,1
                deaths,B,0.5,1
                deaths,C,0.5,1
                deaths,AB,1,0
                deaths,BC,1,0
                deaths,AC,1,0"""),
                Annex.GROUPINGS,
                "classification|group|member\nregion|AB|A;B\nregion|BC|B;C\nregion|AC|A;C");
        assertThat(messages(with(study, Setting.ROUND_TO, "1")))
                .singleElement()
                .asString()
                .contains("Rounding to 1: no rounding keeps every total, so these gave way: the sum for deaths, ");
    }
}
