package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.column;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.refusal;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import org.graunt.Tables;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.io.Sample;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;

/** Closing an account and estimating its infant migrants, as steps. Expected figures are worked by hand. */
class ClosedStepsTest {
    private static final String REGIONS = """
            item,time,region,to_region,value
            population,2020,N,,1000
            population,2020,S,,2000
            population,2021,N,,1010
            population,2021,S,,2030
            births,2020,N,,20
            births,2020,S,,60
            deaths,2020,N,,10
            deaths,2020,S,,30
            moves,2020,N,S,50
            moves,2020,S,N,40
            emigration,2020,N,,10
            immigration,2020,S,,30
            """;

    private static double infants(Study study, String from, String to) {
        FigureTable figures = Document.of(study).preparedFigures();
        return Arrays.stream(figures.rowsOf(Item.INFANT_SURVIVORS))
                .filter(row -> figures.text("region").get(row).equals(from)
                        && figures.text("to_region").get(row).equals(to))
                .mapToDouble(figures.number("value")::get)
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Double> balanced(Study study) {
        return column(Analysis.of(study).balance().table(), "balanced");
    }

    @Test
    void infantMigrantsFollowReesAndTheInput() {
        Study study = Preparing.add(prepared(REGIONS, Operation.CLOSE), step(Operation.INFANTS));
        assertEquals(50 / 1000.0 * 20 / 2, infants(study, "N", "S"), 1e-12);
        assertEquals(40 / 2000.0 * 60 / 2, infants(study, "S", "N"), 1e-12);
        assertEquals(10 / 1000.0 * 20 / 2, infants(study, "N", "Abroad"), 1e-12);
        assertEquals(60 / 2000.0 * 30 / 2, infants(study, "Abroad", "S"), 1e-12);
        assertEquals(1, infants(study.withFigures(Tables.of(REGIONS.replace("N,S,50", "N,S,100"))), "N", "S"), 1e-12);
        assertThat(refusal(REGIONS, Operation.INFANTS)).contains("step 1", "Close the account");
    }

    @Test
    void theStepWritesWhatTheModelWouldHaveUsed() {
        Study live = Sample.REES_CLOSED.open();
        Study written = Preparing.add(live, step(Operation.INFANTS));
        assertThat(values(written)).isNotEqualTo(values(live));
        Map<String, Double> expected = balanced(live);
        balanced(written).forEach((figure, value) -> assertEquals(expected.get(figure), value, 1e-6, figure));
    }

    @Test
    void closingAPreparedStudyIsOneMoreStep() {
        Study scaled = prepared(REGIONS, Operation.SCALE, "figures=deaths", "to=60");
        Document closed = Preparing.closed(Document.of(scaled));
        assertEquals(scaled.figures(), closed.study().figures());
        assertThat(Preparing.steps(closed.study())).hasSize(2);
        assertEquals(
                balanced(Preparing.closed(Document.of(Preparing.permanent(scaled)))
                        .study()),
                balanced(closed.study()));
        FigureTable redone = closed.withInput(Tables.of(REGIONS.replace("N,,10\ndeaths", "N,,30\ndeaths")))
                .preparedFigures();
        assertEquals(30, redone.number("value").get(redone.rowsOf(Item.TOTAL_DEATHS)[0]));
        FigureTable looser =
                closed.with(closed.settings().with(Setting.CV_MOVES, "0.33")).preparedFigures();
        assertEquals(0.33, looser.number("cv").get(looser.rowsOf(Item.SURVIVORS)[0]));
    }
}
