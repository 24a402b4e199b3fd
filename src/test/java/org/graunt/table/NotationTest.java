package org.graunt.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POINT|1,234.5|1234.5", "COMMA|1.234,5|1234.5", "COMMA|1 234 567|1234567", "POINT|12,34,567|1234567",
                "POINT|.5|0.5", "POINT|-2e3|-2000", "COMMA|\u22120,25|-0.25", "POINT|+7.|7"
            })
    void readsNumbersAsPeopleWriteThem(Notation notation, String text, double value) {
        assertThat(notation.parse(text)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1,5", "0,123", "12,3456", "1,234 567", "4d", "0x10", "NaN", "1e999", "5%"})
    void refusesTextThatIsNoNumber(String text) {
        assertThat(Notation.POINT.parse(text)).isEmpty();
    }

    @Test
    void readsPercentagesWithoutRoundingError() {
        assertThat(Notation.POINT.parseShare("0.7%")).hasValue(0.007);
        assertThat(Notation.COMMA.parseShare("6,5 %")).hasValue(0.065);
    }

    @Test
    void writesPlainDigits() {
        assertThat(Notation.POINT.format(27700000)).isEqualTo("27700000");
        assertThat(Notation.COMMA.format(0.0003)).isEqualTo("0,0003");
        assertThat(Notation.POINT.format(1234.5678, 5)).isEqualTo("1234.6");
    }

    @Property(seed = "1", tries = 500)
    void everyNumberReadsBackExactly(@ForAll long bits, @ForAll Notation notation) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L) + 0.0;
        Assume.that(Double.isFinite(value));
        assertThat(notation.parse(notation.format(value))).hasValue(value);
    }

    @Test
    void spellsSmallNumbersAsABigDecimalDoes() {
        for (String digits : List.of("1", "-1", "1.5", "-2.25", "9.87654321012345")) {
            for (int power = -1; power >= -9; power--) {
                BigDecimal number = new BigDecimal(digits).scaleByPowerOfTen(power);
                assertThat(Notation.POINT.format(number.doubleValue())).isEqualTo(number.toPlainString());
            }
        }
    }
}
