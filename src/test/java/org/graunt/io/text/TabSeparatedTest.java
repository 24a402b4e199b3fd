package org.graunt.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.TextGuard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabSeparatedTest {
    @Test
    void readsWhatExcelCopies() {
        assertThat(TabSeparated.parse("1\t\"a\n\"\"b\"\"\"\t\r\n\t2\t3\r\n"))
                .containsExactly(List.of("1", "a\n\"b\"", ""), List.of("", "2", "3"));
    }

    @Test
    void onlyTheLastLineEndIsIgnored() {
        assertThat(TabSeparated.parse("\r\n")).containsExactly(List.of(""));
        assertThat(TabSeparated.parse("1\n\n")).containsExactly(List.of("1"), List.of(""));
        assertThat(TabSeparated.parse("1\t")).containsExactly(List.of("1", ""));
    }

    @Test
    void quotesThatEncloseNoCellAreText() {
        assertThat(TabSeparated.parse("\"a\" b\t5\"\t\"c")).containsExactly(List.of("\"a\" b", "5\"", "\"c"));
    }

    @Test
    void quotesOnlyWhatNeedsIt() {
        assertThat(TabSeparated.format(List.of(List.of("-1,5", "a\tb", "5\"")))).isEqualTo("-1,5\t\"a\tb\"\t5\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@a", "\ta", "\ra", "'a"})
    void textThatCouldStartAFormulaIsGuarded(String text) {
        assertThat(TextGuard.guard(text)).isEqualTo("'" + text);
        assertThat(Cell.ofGuardedText("'" + text).text()).isEqualTo(text);
    }
}
