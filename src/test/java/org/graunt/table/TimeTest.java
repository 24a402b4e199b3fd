package org.graunt.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
    @ParameterizedTest
    @CsvSource({
        "1970,50,2020",
        "1970.5,0.25,1970.75",
        "2015-06-30,1,2016-06-30",
        "2020-01-01,5,2025-01-01",
        "2020-06-30,0.5,2020-12-31",
        "2021-01-01,0.25,2021-04-01"
    })
    void intervalsAreWholeYearsAndMonths(String start, double years, String end) {
        Time time = Time.parse(start).orElseThrow();
        assertThat(time.plusYears(years)).hasToString(end);
        assertThat(time.yearsUntil(Time.parse(end).orElseThrow())).isEqualTo(years);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1970-71", "01/02/2024", "2021-02-30", "44197", "1.970", "2.000"})
    void refusesWhatCouldMeanSeveralTimes(String text) {
        assertThat(Time.parse(text)).isEmpty();
    }
}
