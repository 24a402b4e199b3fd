package org.graunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.AwkwardStudies.Feature;
import org.graunt.AwkwardStudies.Invented;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.InventedPeople.Who;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The invented studies are what they claim to be. */
class AwkwardStudiesTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"RATES", "COUNTS"})
    void trueFiguresMeetEveryIdentity(Kind kind) {
        Set<Feature> features = EnumSet.complementOf(EnumSet.of(
                Feature.SINGLE_YEARS,
                Feature.UNDECLARED,
                Feature.UNKNOWN_AGES,
                Feature.NOISE,
                Feature.BLANKS,
                Feature.RIVAL_SOURCES));
        Invented invented = AwkwardStudies.of(kind, 1, 2, features);
        Estimates estimates =
                Document.of(invented.shuffled(1)).results(Cancellation.NEVER).estimates();
        assertThat(estimates.problems()).noneMatch(Problem::isError);
        double[] gaps = IntStream.range(0, estimates.account().identities().size())
                .mapToDouble(estimates::discrepancy)
                .toArray();
        if (kind == Kind.AGE_AT_EVENT) {
            // Without triangles the events are shared between cohorts, so only the whole adds up.
            assertEquals(0, Arrays.stream(gaps).sum(), 1e-6);
        } else {
            assertThat(gaps).isNotEmpty().containsOnly(0.0);
        }
    }

    @Test
    void thePeopleLiveAtTheirStatedRates() {
        InventedPeople truth = AwkwardStudies.of(Kind.NO_AGES, 2).truth();
        Who women = Who.ALL.in("City").of(InventedPeople.FEMALE);
        double fertility = IntStream.range(15, 45)
                .mapToDouble(age ->
                        truth.events(Item.BIRTHS, 0, 10, Who.ALL.in("City").aged(age, age + 1))
                                / truth.yearsLived(0, 10, women.aged(age, age + 1)))
                .sum();
        assertEquals(truth.totalFertility("City"), fertility, 0.2);
        double expected = IntStream.range(0, 110)
                .mapToDouble(age -> truth.deathRate("City", InventedPeople.FEMALE, age + 0.5)
                        * truth.yearsLived(0, 10, women.aged(age, age + 1)))
                .sum();
        assertEquals(expected, truth.events(Item.DEATHS, 0, 10, women), 3 * Math.sqrt(expected));
        assertThat(truth.lifeExpectancy("City", InventedPeople.FEMALE)).isBetween(72.0, 85.0);
    }
}
