package org.graunt.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.graunt.BritishNumbers;
import org.graunt.ui.model.Numbers;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(BritishNumbers.class)
class NumberFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.000175  | 2 | 0.00018       | #,##0.00000
            -0.000175 | 2 | \u22120.00018 | #,##0.00000
            2.5e-10   | 6 | 2.500E-10     | 0.000E+00
            1.25e30   | 1 | 1.250E30      | 0.000E+00
            1e-13     | 1 | 0.0           | #,##0.0
            1234.56   | 1 | 1,234.6       | #,##0.0
            """)
    void onlyTheErrorsOfArithmeticReadAsZero(double value, int decimals, String shown, String excel) {
        ReportCell entry = ReportCell.number(value, NumberForm.of(decimals), Look.PLAIN);
        assertThat(entry.shown()).isEqualTo(shown);
        assertThat(entry.digits().excelFormat()).isEqualTo(excel);
        assertThat(Numbers.visible(value, decimals).replace('\u2212', '-'))
                .isEqualTo(shown.replaceFirst("0*E", "E").replace('\u2212', '-'));
    }
}
