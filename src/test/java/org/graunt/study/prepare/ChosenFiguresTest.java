package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.refusal;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;

import java.util.List;
import java.util.Map;
import org.graunt.Tables;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.TextTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are invented. Each value is a power of 2, so a sum says which rows were chosen. */
class ChosenFiguresTest {
    private static final String FIGURES = """
            item,time,region,age,source,value
            population,2020,North,0-14,census,1
            population,2020,North,15-19,census,2
            population,2020,South,20-29,census,4
            population,2020,South,30-34,census,8
            population,2021,Total,Total,,16
            deaths,2020,North,0,register,32
            deaths,2020,North,1-16,register,64
            deaths,2020,South,17-32,register,128
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deaths; north                | 96
            births; deaths               | 224
            time=2021-01-01              | 16
            2020; region!=North          | 140
            time>2020                    | 16
            source=CENSUS; 15 to 29      | 6
            source=(blank)               | 16
            region=Total                 | 16
            population; region=Mainland  | 15
            deaths; age=17-32            | 128
            age=0                        | 32
            """)
    void termsChooseFigures(String terms, double chosen) {
        Study study = Study.of(Tables.of(FIGURES))
                .withAnnex(
                        Annex.GROUPINGS,
                        new TextTable(
                                List.of("classification", "group", "member"),
                                List.of(List.of("region", "Mainland", "North; South"))));
        Map<String, Double> left = values(Preparing.add(study, step(Operation.REMOVE, "figures=" + terms)));
        assertThat(left.values().stream().mapToDouble(value -> value).sum()).isEqualTo(255 - chosen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            region=North; region=Suoth  | The nearest is "South".
            region!=Suoth               | The nearest is "South".
            item=deths                  | The nearest is "deaths".
            deths                       | The nearest is "deaths".
            source=cencus               | The nearest is "census".
            time=2022                   | The nearest is "2021".
            population; age=17-32       | as in 20-29 or 15-34.
            age=17-32                   | as in 20-29 or 15-34.
            age=0-19                    | cuts through the age group 17-32
            """)
    void aTermThatStandsForNothingStopsTheStep(String terms, String message) {
        assertThat(refusal(FIGURES, Operation.REMOVE, "figures=" + terms)).contains("step 1", message);
    }

    @ParameterizedTest
    @CsvSource({"MERGE", "RENAME", "REMOVE_LABEL", "ORDER", "SPREAD", "MISREPORTING", "ADD_LABEL"})
    void aListedLabelMustExist(Operation operation) {
        assertThat(refusal(FIGURES, operation, "classification=region", "labels=North; Suoth", "to=Both", "share=5%"))
                .contains("there is no region \"Suoth\". The nearest is \"South\".");
    }
}
