package org.graunt.study.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        120+35 | 155
        =2+3*4 | 14
        =(900 - 40) * 1.02 | 877.2
        0.1+0.2 | 0.3
        100-20-5 | 75
        100/8/5 | 2.5
        1/3*3 | 1
        =2*-3 | -6
        1,200+1e-1 | 1200.1
        =7 | 7
        -5 | -5
        1e+3 | 1e+3
        (12) | (12)
        ? | ?
        n/a | n/a
        """)
    void worksOutSumsAndLeavesOtherTextAlone(String typed, String expected) {
        assertThat(Arithmetic.resolve(typed, Notation.POINT)).isEqualTo(expected);
    }

    @Test
    void followsTheDecimalComma() {
        assertThat(Arithmetic.resolve("1.200,5+0,25", Notation.COMMA)).isEqualTo("1200,75");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1/0 | divides by zero
        =(1+2 | bracket is not closed
        =1+2) | is left over
        12+ | a number is missing
        = | a number is missing
        1,5+2 | "1,5" is not a number
        200+5% | multiply by 1.05
        =B7*2 | "B7" is not a number
        1e300*1e300 | too large
        """)
    void refusesWhatItCannotBeSureOf(String typed, String fault) {
        assertThatThrownBy(() -> Arithmetic.resolve(typed, Notation.POINT))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(fault);
    }
}
