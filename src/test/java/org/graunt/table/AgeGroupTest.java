package org.graunt.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgeGroupTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "05-09;5-9",
                "5 to 9 years;5-9",
                "Age 7;7",
                "aged 5 - 9;5-9",
                "Less than 1 year;0",
                "Under 5;0-4",
                "<1;0",
                "4 and under;0-4",
                "100 years and older;100+",
                "85 or over;85+",
                "90 plus;90+",
                ">=85;85+",
                "100-;100+",
                "up to 14;0-14",
                "unter 1 Jahr;0",
                "1-J\u00e4hrige;1",
                "5 bis unter 10 Jahre;5-9",
                "85 Jahre und mehr;85+",
                "85 und \u00e4lter;85+",
                "0 \u00e0 19 ans;0-19",
                "75 ans et plus;75+",
                "moins de 20 ans;0-19",
                "De 5 a 9 a\u00f1os;5-9",
                "85 y m\u00e1s;85+",
                "100 anni e pi\u00f9;100+",
                "95 jaar of ouder;95+",
                "5-9 \u00e5r;5-9",
                "85 lat i wi\u0119cej;85+",
                "Y7;7",
                "Y5-9;5-9",
                "Y5T9;5-9",
                "Y_LT1;0",
                "Y_LT5;0-4",
                "Y_GE85;85+",
                "Y_GT84;85+"
            })
    void readsTheUsualSpellings(String label, String usual) {
        assertThat(AgeGroup.parse(label).map(AgeGroup::label)).contains(usual);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "under 28 days",
                "1-2 months",
                "Region 5",
                "9-5",
                "1970",
                "2.5",
                "-4",
                "under 0",
                "5 10",
                "Median age",
                "9-May",
                "2A",
                "5/9"
            })
    void refusesWhatIsNoAgeInYears(String label) {
        assertThat(AgeGroup.parse(label)).isEmpty();
    }
}
