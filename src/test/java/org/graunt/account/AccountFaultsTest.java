package org.graunt.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.account.Accounts.messages;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountFaultsTest {
    private static final String REGIONS = """
            item,time,region,to_region,value,sd,cv,rating,min,max,end,source
            population,2000,North,,100,1
            population,2000,South,,250,1
            population,2005,North,,105,1
            population,2005,South,,255,1
            births,2000,North,,5,1
            births,2000,South,,5,1
            """;

    private static final String AGES = """
            item,time,age,to_age,mother_age,value
            population,2000,0-4,,,100
            population,2000,5+,,,500
            population,2005,0-4,,,90
            population,2005,5+,,,550
            births,2000,0-4,,5+,90
            deaths,2000,5+,,,50
            survivors,2000,0-4,5+,,100
            survivors,2000,5+,5+,,450
            """;

    @Test
    void soundTablesGetNoMessage() {
        assertThat(messages(REGIONS)).isEmpty();
        assertThat(messages(AGES)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            death,2000,North,,1               | Error. line 8 (death, 2000, North): "death" is not an item. Use one of population,
            deaths,2000-05,North,,1           | "2000-05" is not a time. Write a year
            deaths,,North,,1                  | the time is blank
            deaths,2002,North,,1              | no population is dated 2002, where this flow starts
            deaths,2000,North,,1,,,,,,2001    | it ends at 2001, but the next population is dated 2005. Add population rows
            deaths,2000,north,,1              | "north" and "North" are one region, spelt twice.
            deaths,2000,,,1                   | the region is blank. Give one, or Total
            deaths,2000,North,South,1         | only survivors and moves have a destination. Clear to_region.
            births,2000,North,,6              | it repeats line 6. Remove one, or name their sources
            deaths,2000,North,,-1             | a count cannot be -1
            deaths,2000,North,,1,1,0.1        | more than one of sd, cv, moe and rating
            deaths,2000,North,,1,-1           | a standard error cannot be negative
            deaths,2000,North,,1,,,D          | "D" is not a rating. Use A, B, C
            deaths,2000,North,,1,,5           | Warning. line 8 (deaths, 2000, North): a cv of 5 makes the error larger
            deaths,2000,North,,1,,,,3,2       | it must be at least 3 but at most 2
            deaths,2000,North,,1,0,,,2        | it is fixed at 1, outside its own min and max
            deaths,2000,North,,1e200          | beyond the range
            deaths,2000,Total,,9              | the table has none of the figures that it sums
            deaths,2005,North,,9              | Warning. Flows of 2005: no later population closes their interval
            population,2010,North,,9          | Warning. 2005\u201310: the interval has no flows
            population,2000,East,,0           | Warning. East, 2005: there is no population row, so the population is taken to be exactly 0
            """)
    void saysWhereWhatAndHowToMend(String row, String message) {
        assertThat(messages(REGIONS + row)).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            population,2000,3-7,,,9           | overlap 0-4 in line 2
            deaths,2000,young,,,9             | "young" in age is not an age. Write ages as 7, 5-9 or 85+.
            deaths,2000,,,,9                  | the age is blank
            survivors,2000,0-4,,,9            | people aged 0-4 cannot be 0-4 after 5 years. They are then 5-9
            births,2000,5+,,5+,9              | nobody born in an interval of 5 years is 5+ at its close
            births,2000,0-4,,,90              | are not filled in like those of line 6
            deaths,2000,0-4,,5+,9             | only births have a mother
            moves,2000,0-4,5+,,9              | both survivors, who are people, and moves
            net_migration,2000,5+,,,9         | a net figure by age would mix opening with closing ages
            deaths,2000,5 +,,,9               | it repeats line 7
            """)
    void agesMustFollowCohorts(String row, String message) {
        assertThat(messages(AGES + row).get(0)).startsWith("Error").contains(message);
    }

    @ParameterizedTest
    @CsvSource({"age, does not state its age basis", "Age group, Call it age", "alter, Call it age"})
    void refusesAMovementAccountWhoseAgesCannotBeFollowed(String name, String message) {
        assertThat(messages("item,time," + name
                        + ",value\npopulation,2000,0-4,9\npopulation,2005,0-4,8\ndeaths,2000,0-4,1"))
                .singleElement()
                .asString()
                .startsWith("Error")
                .contains(message);
    }

    @Test
    void twoSourcesCannotFixOneCellDifferently() {
        assertThat(messages(REGIONS + "deaths,2000,North,,1,0,,,,,,a\ndeaths,2000,North,,2,0,,,,,,b"))
                .singleElement()
                .asString()
                .contains("line 9", "fixed at 2, but line 8 fixes the same cell at 1");
    }

    @Test
    void pointsOutALabelThatSumsTheOthers() {
        assertThat(messages(REGIONS + "population,2000,Country,,350\npopulation,2005,Country,,360"))
                .singleElement()
                .asString()
                .contains("region \"Country\"", "counted twice", "call it Total");
    }

    @Test
    void theEdgesOfAFragmentHaveNoIdentity() {
        String fragment = """
                item,time,age,to_age,value
                population,1978,15,,400
                population,1978,16,,390
                population,1979,15,,410
                population,1979,16,,400
                survivors,1978,15,16,400""";
        assertThat(messages(fragment)).singleElement().asString().contains("Warning", "opening age 16, closing age 15");
        assertThat(Accounts.column(Accounts.balance(fragment), "adjustment")).containsOnly(0);
    }

    @Test
    void oneRepeatedSlipDoesNotBuryTheRest() {
        assertThat(messages(REGIONS + "dead,2000,North,,1\n".repeat(20) + "deaths,then,North,,1"))
                .hasSize(10)
                .anyMatch(message -> message.contains("12 more unknown items"))
                .anyMatch(message -> message.contains("\"then\" is not a time"));
    }

    @Test
    void warnsWhenNoMoveHasADestination() {
        String table = """
     item,time,region,to_region,value
     population,2000,North,,100
     population,2000,South,,100
     population,2001,North,,95
     population,2001,South,,105
     moves,2000,North,,5
     """;
        assertThat(messages(table))
                .satisfiesExactly(
                        message -> assertThat(message).contains("Warning", "line 6", "moves_out"),
                        message -> assertThat(message).contains("fits very badly"));
        assertThat(messages(table + "moves,2000,North,South,5")).isEmpty();
    }
}
