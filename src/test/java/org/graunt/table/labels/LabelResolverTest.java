package org.graunt.table.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All the labels are invented. */
class LabelResolverTest {
    private static final Map<String, List<String>> LABELS = new LinkedHashMap<>();

    static {
        LABELS.put("region", List.of("North", "South", "Z\u00fcrich West", "Aire, Upper", "a; b", "1", ""));
        LABELS.put("class", List.of("1", "2", "to be told", "x=y"));
        LABELS.put("age", List.of("0-14", "15-19", "20-24", "25-29", "30-34", "35+"));
    }

    private static final LabelResolver RESOLVER = LabelResolver.of(LABELS)
            .withColumns(Columns::to)
            .withGroupings(Map.of("region", Map.of("Poles", List.of("North", "Below"), "Below", List.of("South"))));

    private static String chosen(String list) {
        ChosenLabels chosen = RESOLVER.choose(list, "List");
        return chosen.columns().stream()
                .map(column -> column
                        + chosen.among(
                                column, LABELS.get(Columns.qualified(column).orElse(column))))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            North; south                | region[North, South]
            REGION = north              | region[North]
            zu\u0308rich\u00a0 WEST     | region[Z\u00fcrich West]
            Aire, Upper                 | region[Aire, Upper]
            North, 2                    | region[North] class[2]
            region=North, class=1       | region[North] class[1]
            a\\; b                      | region[a; b]
            region=(blank)              | region[]
            class!=1; class!=x=y        | class[2, to be told]
            Poles; region!=South        | region[North]
            poles                       | region[North, South]
            class=total                 | class[1, 2, to be told, x=y]
            20-29                       | age[20-24, 25-29]
            age=20 to 24 years          | age[20-24]
            Y_GE30                      | age[30-34, 35+]
            <20                         | age[0-14, 15-19]
            age!=15-34                  | age[0-14, 35+]
            2                           | class[2]
            to be told; x=y             | class[to be told, x=y]
            North; to South             | region[North] to_region[South]
            North -> South              | region[North] to_region[South]
            region=North -> 1           | region[North] to_region[1]
            to_region=Poles             | to_region[North, South]
            to class=1                  | to_class[1]
            """)
    void everyWayOfWritingIsRead(String list, String expected) {
        assertThat(chosen(list)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            region=Suoth          | there is no region "Suoth". The nearest is "South".
            North; region!=Suoth  | The nearest is "South".
            North, Suoth          | there is no label "Suoth". The nearest is "South".
            to Suoth              | The nearest is "South".
            Zurich West           | The nearest is "Z\u00fcrich West".
            Pole                  | The nearest is "Poles".
            regoin=North          | no column of labels called "regoin". The nearest is "region".
            class=Harbour         | there is no class "Harbour". Choose from: 1; 2;
            1                     | "1" is a label of region and of class. Say which, as in region=1.
            17-32                 | cuts through the age groups 15-19 and 30-34. Start and end it where the age groups do, as in 20-29 or 15-34.
            age!=16-18            | as in 15-19.
            age=40+               | as in 35+.
            age>20                | only a time can be compared
            """)
    void aWordThatStandsForNothingIsRefusedWithTheNearest(String list, String message) {
        assertThatThrownBy(() -> chosen(list)).isInstanceOf(DataException.class).hasMessageContaining(message);
    }

    @Test
    void aSubtotalIsNotCutWhereFinerGroupsMakeUpTheRange() {
        List<String> ages = List.of("65+", "65-69", "70-74", "75+", "Total");
        assertThat(AgeRanges.within(new AgeGroup(65, 75), ages, "Ages")).containsExactly("65-69", "70-74");
        assertThatThrownBy(() -> AgeRanges.within(new AgeGroup(65, 73), ages, "Ages"))
                .hasMessageContaining("cuts through");
    }

    @Test
    void everyLabelCanBeWrittenSoThatItIsReadBack() {
        LABELS.forEach((column, labels) ->
                labels.forEach(label -> assertThat(chosen(LabelList.join(List.of(RESOLVER.entry(column, label)))))
                        .isEqualTo(column + List.of(label))));
    }

    @Test
    void labelsThatDifferOnlyInCaseCanEachBeNamed() {
        LabelResolver twins = LabelResolver.of(Map.of("region", List.of("North", "NORTH")));
        assertThat(twins.listed("region", "NORTH", "Step")).containsExactly("NORTH");
        assertThat(twins.listed("region", "region=north", "Step")).containsExactly("North", "NORTH");
    }

    @Test
    void oneStateIsNamedByItsNameOrByItsLabels() {
        StateSpace states = new StateSpace(
                List.of("status", "region"),
                List.of(List.of("active", "North"), List.of("active", "South"), List.of("inactive", "North")));
        assertThat(LabelResolver.state(states, "Active, south", "Start")).isEqualTo(1);
        assertThat(LabelResolver.state(states, "region=North; inactive", "Start"))
                .isEqualTo(2);
        assertThatThrownBy(() -> LabelResolver.state(states, "active", "Start")).hasMessageContaining("names 2 states");
    }
}
