package org.graunt.analysis.lifetable;

import java.util.stream.IntStream;
import org.graunt.account.cells.AccountKind;
import org.graunt.lifetable.source.TypedSchedules;
import org.graunt.study.Document;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.NumberColumn;

/** The ways of looking at a study's life tables. Internal. */
public enum LifeTableView {
    LIFE_TABLE("Life table"),
    TYPED("Type or paste figures by age"),
    EXPECTANCIES("Expectancies by state at each age"),
    SURVIVORS("Survivors, deaths and years by state"),
    CHANGES("Moves or transitions"),
    RATES("Rates"),
    PROBABILITIES("Probabilities"),
    PERSON_YEARS("Person-years"),
    SURVIVORSHIP("Survivorship"),
    SOLUTIONS("Rates and probabilities, three ways"),
    SPELLS("First entries and spells"),
    CAUSES("Causes of death"),
    WORKING_LIFE("Working life"),
    INTERVALS("Intervals"),
    DIFFERENCE("Difference between two tables"),
    MODEL_SCHEDULES("Model migration schedules"),
    STONE("Stone's expectancies");

    private final String title;

    LifeTableView(String title) {
        this.title = title;
    }

    /** The view to start with. */
    public static LifeTableView suiting(Document document) {
        if (LifeTables.hasTypedFigures(document)) {
            NumberColumn values = document.figures().number(Columns.VALUE);
            boolean unfinished = TypedSchedules.SIGNS.stream()
                    .flatMapToInt(item -> IntStream.of(document.figures().rowsOf(item)))
                    .anyMatch(values::isBlank);
            return unfinished ? TYPED : LIFE_TABLE;
        }
        if (document.has(Item.COEFFICIENT) || document.account().kind() == AccountKind.TRANSITION) {
            return STONE;
        }
        return !document.hasAccount() || document.account().cells().hasAgeBases() ? LIFE_TABLE : SOLUTIONS;
    }

    @Override
    public String toString() {
        return title;
    }
}
