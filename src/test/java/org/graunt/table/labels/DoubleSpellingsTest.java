package org.graunt.table.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.io.Sample;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The typed figures are invented. */
class DoubleSpellingsTest {
    private static List<String> found(String table) {
        return DoubleSpellings.in(Tables.of(table)).stream()
                .map(Problem::labelled)
                .toList();
    }

    @Test
    void anAccountNamesTheLabelInPlaceOfAConflict() {
        Study study = Study.of(Tables.of("""
                item,time,region,value,sd
                population,2020,NORTH,12000.5,0
                population,2021,North,12012.25,5
                births,2020,North,140,1.5"""));
        assertThat(Analysis.of(study).check().problems()).singleElement().satisfies(problem -> {
            assertThat(problem.labelled())
                    .startsWith("Error. line 2")
                    .contains("\"NORTH\" and \"North\" are one region, spelt twice.", "2 rows, from line 3", "rename");
            assertThat(problem.rows()).containsExactly(0, 1);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to_region     | North East    | North  East
            to_region     | North East    | North\u00a0East
            mother_region | North-East    | North\u2013East
            mother_region | North-East    | North East
            region        | Z\u00fcrich   | Zu\u0308rich
            region        | Z\u00fcrich   | Zurich
            region        | Lakes         | La\u200bkes
            region        | St. Anne      | St Anne
            region        | f             | F
            """)
    void spellingsThatLookAlikeAreFoundInEveryColumnOfAClassification(String column, String one, String other) {
        FigureTable.Builder table =
                Tables.of("item,time,region\nbirths,2020," + one + "\nbirths,2021,South").toBuilder();
        assertThat(DoubleSpellings.in(table.set(1, column, other).build()))
                .singleElement()
                .matches(Problem::isError);
    }

    @Test
    void differentLabelsThatLookAlikeAreLeftAlone() {
        assertThat(found("item,time,region\npopulation,2020,Aby\npopulation,2020,\u00c5by"))
                .isEmpty();
        assertThat(found("item,time,code\ndeaths,2020,C1.8\ndeaths,2021,C18\ndeaths,2022,A+\ndeaths,2023,A-"))
                .isEmpty();
        assertThat(found("item,time,sex\ndeaths,2020,Total\ndeaths,2021,TOTAL")).isEmpty();
        assertThat(found("item,state,county\ndeaths,X,La Mere\ndeaths,Y,LaMere\ndeaths,X,Ash\ndeaths,Y,Birch"))
                .isEmpty();
        assertThat(found("item,class\ndeaths,a\ndeaths,A"))
                .singleElement()
                .asString()
                .startsWith("Warning.")
                .contains("may be one class");
    }

    @Test
    void aFileForEachSexMaySpellEveryRegionItsOwnWay() {
        assertThat(found("item,sex,region\ndeaths,f,North\ndeaths,f,South\ndeaths,m,NORTH\ndeaths,m,SOUTH"))
                .hasSize(2)
                .allMatch(message -> message.startsWith("Error."));
    }

    static Stream<Arguments> typedStudies() {
        Function<Analysis, Result> project = analysis -> analysis.project(1);
        return Stream.of(
                Arguments.of(Sample.INVENTED_REGIONS, (Function<Analysis, Result>) Analysis::lifeTable),
                Arguments.of(Sample.INVENTED_REGIONS, project),
                Arguments.of(Sample.REES_REGIONS_GROWTH, project),
                Arguments.of(Sample.REES_REGIONS_GROWTH, (Function<Analysis, Result>) Analysis::stable),
                Arguments.of(Sample.STONE_ACTIVE_SEQUENCE, (Function<Analysis, Result>) Analysis::markov));
    }

    @ParameterizedTest
    @MethodSource("typedStudies")
    void typedRatesAndMatricesGainNoStateFromASecondSpelling(Sample sample, Function<Analysis, Result> analysis) {
        Study study = sample.open();
        FigureTable figures = study.figures();
        String name = figures.classifications().stream()
                .filter(column -> !column.equals("age"))
                .findFirst()
                .orElseThrow();
        int row = IntStream.range(0, figures.size())
                .filter(other -> !figures.text(name).isBlank(other))
                .max()
                .orElseThrow();
        FigureTable respelt = figures.toBuilder()
                .set(row, name, figures.text(name).get(row).toUpperCase(Locale.ROOT))
                .build();
        assertThatThrownBy(() -> analysis.apply(Analysis.of(study.withFigures(respelt))))
                .hasMessageContaining("spelt twice");
    }
}
