package org.graunt.account.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.account.Accounts.balanced;
import static org.graunt.account.Accounts.messages;
import static org.graunt.account.Accounts.results;
import static org.graunt.account.Accounts.study;
import static org.graunt.account.Accounts.with;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.account.RandomAccounts;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class ReliabilitiesTest {
    private static double[] sds(Study study) {
        return IntStream.range(0, study.figures().size())
                .mapToDouble(results(study).estimates().reliabilities()::sd)
                .toArray();
    }

    @Test
    void everyFormGivesItsStandardError() {
        Study study = study("""
                item,region,value,sd,cv,moe,rating
                deaths,A,400,7
                deaths,B,400,,0.05
                deaths,C,400,,,32.897072539
                deaths,D,400,,,,poisson
                deaths,E,0,,,,Poisson
                deaths,F,400,,,,B""");
        assertThat(sds(with(study, Setting.MARGIN_LEVEL, "90%")))
                .containsExactly(new double[] {7, 20, 20, 20, 1, 26}, within(1e-8));
        assertThat(sds(with(study, Setting.COUNTED_IN, "thousands"))[3])
                .isCloseTo(Math.sqrt(400_000) / 1000, within(1e-12));
        assertThat(sds(with(study, Setting.RATING_B_LIMIT, "7%"))[5]).isCloseTo(20, within(1e-12));
        assertThat(sds(with(study, Setting.RATING_B, "4%"))[5]).isCloseTo(16, within(1e-12));
        assertThat(messages(with(study, Setting.RATING_B_LIMIT, "2%")).get(0))
                .contains("Error. Rating B: its range, 3% to 2%, is empty");
    }

    @Test
    void theMostParticularDefaultApplies() {
        Study study = with(study("""
                item,region,value,sd,source
                deaths,A,1000,3,survey
                deaths,B,1000,,survey
                births,A,1000,,survey
                deaths,C,1000,,register
                births,C,1000,,register"""), Annex.SOURCE_ERRORS, """
                source | item   | reliability
                       | deaths | 30
                survey |        | 2%
                survey | deaths | 1%""");
        assertThat(sds(study)).containsExactly(new double[] {3, 10, 20, 30, 5}, within(1e-12));
        assertThat(results(study).estimates().reliabilities().defaultOf(1)).contains("deaths from survey");
        assertThat(messages(with(study, Annex.SOURCE_ERRORS, "source|reliability\nsurvy|2%"))
                        .get(0))
                .contains("Source errors, row 2: no figure has the source \"survy\"");
    }

    @Test
    void aBoundMayBeARatioToTheRawValue() {
        assertThat(balanced(study("""
                item,time,value,sd,min_ratio,max_ratio
                population,2000,1000,0
                population,2001,1000,0
                births,2000,100,10,0.9
                deaths,2000,50,10,,2"""))).endsWith(new double[] {90, 90}, within(1e-10));
    }

    @Property(seed = "3", tries = 25)
    void pairedErrorsAgreeWithTheDenseFormulas(@ForAll long seed) {
        RandomAccounts account = new RandomAccounts(seed);
        FigureTable figures = account.table();
        RealMatrix added = MatrixUtils.createRealMatrix(figures.size(), figures.size());
        int birth = figures.rowsOf(Item.BIRTHS)[0];
        int death = figures.rowsOf(Item.DEATHS)[1];
        double covariance =
                -0.6 * figures.number("sd").get(birth) * figures.number("sd").get(death);
        added.addToEntry(birth, death, covariance);
        added.addToEntry(death, birth, covariance);
        Study study = with(
                Study.of(figures),
                Annex.COVARIANCES,
                "first|second|correlation\nbirths[2000, R0]|deaths[2000, R1]|-0.6");

        RandomAccounts.Dense dense = account.dense(added);
        FigureTable result = Analysis.of(study).balance().table();
        for (int row = 0; row < figures.size(); row++) {
            double raw = Math.pow(figures.number("sd").get(row), 2) + added.getEntry(row, row);
            assertThat(result.number("balanced").get(row))
                    .isCloseTo(dense.values().getEntry(row), within(1e-6));
            assertThat(Math.pow(result.number("balanced_sd").get(row), 2))
                    .isCloseTo(dense.variances().getEntry(row, row), within(1e-7 * raw));
        }
        assertThat(results(study).balanced().chiSquared()).isCloseTo(dense.chiSquared(), within(1e-6));
        assertThat(results(study).balanced().degreesOfFreedom()).isEqualTo(dense.degrees());
    }

    @Test
    void aDiscrepancysErrorAllowsForCovariances() {
        Study study =
                with(study("""
                item,time,value,sd
                population,2000,1000,10
                population,2001,1035,10
                births,2000,30,0"""), Annex.COVARIANCES, "first|second|covariance\npopulation[2000]|population[2001]|82");
        assertThat(results(study).estimates().discrepancySd(0)).isCloseTo(6, within(1e-12));
    }

    @Test
    void impossibleCovariancesAreRefusedByName() {
        Study study = study("item,region,value,sd\ndeaths,A,10,1\ndeaths,B,10,1\ndeaths,C,10,1");
        assertThat(messages(with(study, Annex.COVARIANCES, "first|second|covariance\ndeaths[A]|deaths[B]|1.5"))
                        .get(0))
                .contains("Covariances, row 2", "deaths, A and deaths, B", "positive semidefinite");
        assertThat(messages(with(study, Annex.COVARIANCES, """
                first|second|correlation
                deaths[A]|deaths[B]|0.9
                deaths[B]|deaths[C]|0.9
                deaths[A]|deaths[C]|-0.9""")).get(0))
                .contains("deaths, A; deaths, B; deaths, C", "not positive semidefinite");
    }
}
