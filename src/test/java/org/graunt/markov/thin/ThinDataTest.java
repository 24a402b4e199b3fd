package org.graunt.markov.thin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;

/** The rule on invented counts. Expected values are worked by hand, as indirect standardisation gives them. */
class ThinDataTest {
    private static final List<AgeGroup> AGES = Stream.of("0-39", "40-59", "60-79", "80+")
            .map(label -> AgeGroup.parse(label).orElseThrow())
            .toList();
    private static final AgeCounts CITY = counts(40_000, 20_000, 10_000, 2_000, 40, 100, 300, 240);

    /** The exposures at the four ages, and then the events. */
    private static AgeCounts counts(double... numbers) {
        return new AgeCounts(Arrays.copyOfRange(numbers, 0, 4), Arrays.copyOfRange(numbers, 4, 8));
    }

    private static ThinData rule(String... places) {
        return new ThinData(
                List.of("region", "sex"),
                Stream.of(places).map(place -> List.of(place.split(" "))).toList(),
                AGES,
                1,
                1);
    }

    private static double[] rates(Borrowing borrowing, int place) {
        return Vectors.of(AGES.size(), age -> borrowing.rate(place, age));
    }

    private static double[] together(AgeCounts first, AgeCounts second) {
        return Vectors.of(
                4, x -> (first.events()[x] + second.events()[x]) / (first.exposures()[x] + second.exposures()[x]));
    }

    @Test
    void largePopulationsKeepTheirRatesAndTheirChanceZeros() {
        Borrowing found = rule("City Female", "Town Female")
                .deaths(List.of(CITY, counts(4_000, 2_000, 1_000, 200, 0, 12, 31, 22)), 0);
        assertThat(found.lendsAny()).isFalse();
        assertThat(found.note()).isEmpty();
    }

    @Test
    void aDeathlessVillageTakesTheRatesOfItsOwnSex() {
        AgeCounts village = counts(20, 10, 0, 1, 0, 0, 0, 0);
        AgeCounts men = counts(40_000, 20_000, 10_000, 2_000, 80, 200, 600, 480);
        Borrowing found = rule("City Female", "Village Female", "City Male").deaths(List.of(CITY, village, men), 0);
        assertThat(rates(found, 1)).containsExactly(together(CITY, village), within(1e-15));
        assertThat(found.isSmall(0)).isFalse();
        assertThat(found.note().orElseThrow().message())
                .contains("Village, Female")
                .doesNotContain("City");
    }

    @Test
    void aSmallPlaceKeepsItsNumberOfDeaths() {
        AgeCounts town = counts(1_000, 500, 250, 50, 0, 9, 14, 0);
        double[] rates = rates(rule("City Female", "Town Female").deaths(List.of(CITY, town), 0), 1);
        assertThat(Vectors.dot(rates, town.exposures())).isCloseTo(23, within(1e-12));
        double[] wider = together(CITY, town);
        assertThat(rates[3] / rates[0]).isCloseTo(wider[3] / wider[0], within(1e-9));
    }

    @Test
    void theWiderPopulationLendsTheDeathsThatAreMissingFromTen() {
        AgeCounts village = counts(20, 10, 5, 1, 1, 0, 0, 0);
        double[] wider = together(CITY, village);
        double level = (1 + 9) / (Vectors.dot(wider, village.exposures()) + 9);
        assertThat(rates(rule("City Female", "Village Female").deaths(List.of(CITY, village), 0), 1))
                .containsExactly(Vectors.scaled(wider, level), within(1e-15));
    }

    @Test
    void theOldestAgesArePooledKeepTheirDeathsAndRiseWithAge() {
        AgeCounts nation = counts(40_000, 20_000, 1_000, 20, 40, 100, 30, 0);
        Borrowing found = rule("Nation Male").deaths(List.of(nation), 0);
        assertThat(found.isBorrowed(0, 1)).isFalse();
        assertThat(1_000 * found.rate(0, 2) + 20 * found.rate(0, 3)).isCloseTo(30, within(1e-12));
        assertThat(found.rate(0, 3)).isGreaterThan(3 * found.rate(0, 2));
        assertThat(found.note().orElseThrow().message()).contains("pooled (60+)");
    }

    @Test
    void deathsThatWereNotRecordedAreBorrowedAndDoNotLowerTheLenders() {
        AgeCounts twin = counts(40_000, 20_000, 10_000, 2_000, 40, 0, 300, 0);
        Borrowing found = rule("City Female", "Twin Female").deaths(List.of(CITY, twin), 0);
        assertThat(rates(found, 1)).containsExactly(Double.NaN, 100 / 20_000.0, Double.NaN, 240 / 2_000.0);
    }

    @Test
    void figuresWithNoDeathsAtAllAreNotGivenAny() {
        assertThat(rule("City Female")
                        .deaths(List.of(counts(40_000, 20_000, 10_000, 2_000, 0, 0, 0, 0)), 0)
                        .lendsAny())
                .isFalse();
    }

    @Test
    void menBorrowNoBirths() {
        AgeCounts none = counts(20, 10, 5, 1, 0, 0, 0, 0);
        Borrowing found = rule("City Female", "Village Female", "City Male", "Village Male")
                .births(List.of(counts(40_000, 20_000, 10_000, 2_000, 2_000, 10, 0, 0), none, none, none));
        assertThat(found.rate(1, 0)).isCloseTo(2_000 / 40_020.0, within(1e-15));
        assertThat(found.isBorrowed(3, 0)).isFalse();
    }

    /** Borrowing only where a count is 0 would add the wider rate to nearly every cell, and so double these deaths. */
    @Test
    void manyVillagesTogetherAreGivenAboutTheirOwnDeaths() {
        RandomDataGenerator random = new RandomDataGenerator(7);
        double[] truth = {0.001, 0.005, 0.03, 0.12};
        double[] people = {25, 15, 8, 2};
        List<AgeCounts> villages = Stream.generate(() ->
                        new AgeCounts(people, Vectors.of(4, x -> random.nextPoisson(truth[x] * people[x]))))
                .limit(2_000)
                .toList();
        Borrowing found = rule(IntStream.range(0, 2_000)
                        .mapToObj(v -> v + " Female")
                        .toArray(String[]::new))
                .deaths(villages, 0);
        double given = 0;
        for (int v = 0; v < villages.size(); v++) {
            for (int x = 0; x < 4; x++) {
                given += found.isBorrowed(v, x)
                        ? found.rate(v, x) * people[x]
                        : villages.get(v).events()[x];
            }
        }
        double observed =
                villages.stream().mapToDouble(own -> Vectors.sum(own.events())).sum();
        assertThat(given / observed).isBetween(0.98, 1.08);
    }

    @Test
    void theStandardCurveGivesAnOrdinaryLengthOfLife() {
        assertThat(1 / StandardMortality.rate(new AgeGroup(0, Double.POSITIVE_INFINITY)))
                .isCloseTo(76, within(0.7));
    }
}
