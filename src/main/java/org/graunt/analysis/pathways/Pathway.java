package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.PathwayOption.ADJUSTMENT;
import static org.graunt.analysis.pathways.PathwayOption.AGES;
import static org.graunt.analysis.pathways.PathwayOption.BASE;
import static org.graunt.analysis.pathways.PathwayOption.CEILING;
import static org.graunt.analysis.pathways.PathwayOption.CHANGE;
import static org.graunt.analysis.pathways.PathwayOption.COEFFICIENTS;
import static org.graunt.analysis.pathways.PathwayOption.COST_GROWTH;
import static org.graunt.analysis.pathways.PathwayOption.DISCOUNT;
import static org.graunt.analysis.pathways.PathwayOption.EACH;
import static org.graunt.analysis.pathways.PathwayOption.ENTRANTS_GROWTH;
import static org.graunt.analysis.pathways.PathwayOption.FORM;
import static org.graunt.analysis.pathways.PathwayOption.FROM;
import static org.graunt.analysis.pathways.PathwayOption.JUMP;
import static org.graunt.analysis.pathways.PathwayOption.LAST_INTERVAL;
import static org.graunt.analysis.pathways.PathwayOption.LIFE_TABLE;
import static org.graunt.analysis.pathways.PathwayOption.MERGE_OVER;
import static org.graunt.analysis.pathways.PathwayOption.METHOD;
import static org.graunt.analysis.pathways.PathwayOption.NOW;
import static org.graunt.analysis.pathways.PathwayOption.PEOPLE;
import static org.graunt.analysis.pathways.PathwayOption.RESIDUAL;
import static org.graunt.analysis.pathways.PathwayOption.STAGES;
import static org.graunt.analysis.pathways.PathwayOption.STEPS;
import static org.graunt.analysis.pathways.PathwayOption.SUM_OVER;
import static org.graunt.analysis.pathways.PathwayOption.ZEROS;

import java.util.List;
import java.util.Locale;
import org.graunt.markov.regression.Observations;
import org.graunt.study.Document;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** The analyses of paths through states. */
public enum Pathway {
    FORWARD(
            "Forward model",
            "The time to be spent in each state, its spread and its parts, and the chance and age of entry."),
    BACKWARD("Backward model", "The admission proportions, and the past of those now in each state."),
    STATIONARITY("Stationarity", "How far the account is from a stationary one, and its adjustment to one."),
    PROJECT("Projection with entrants", "The population that follows from a path of new entrants."),
    TRENDS("Logistic trends", "Logistic trends in the coefficients, and how much their ceilings matter."),
    COSTS("Future costs", "The discounted future costs or earnings of a person in each state."),
    MEMORY("States with memory", "States that record the category held at each stage so far, and their inverse."),
    MERGE("Merged states", "Groups of states merged, with the test of lumpability and the error of merging."),
    REGRESSION("Regression", "A regression of the observations on dummy variables.");

    private final String title;
    private final String description;

    Pathway(String title, String description) {
        this.title = title;
        this.description = description;
    }

    /** The analysis with which to open a study. */
    public static Pathway suggestedFor(Document document) {
        FigureTable figures = document.figures();
        if (PathwayInputs.hasMatrix(document) || figures.rowsOf(Item.OBSERVATION).length == 0) {
            return FORWARD;
        }
        return Observations.of(figures).labels().containsKey(Columns.TIME) ? TRENDS : REGRESSION;
    }

    /** The name of its command. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** The options that it reads. */
    public List<PathwayOption> options() {
        return switch (this) {
            case FORWARD -> List.of(FROM, AGES, PEOPLE, SUM_OVER, LAST_INTERVAL, LIFE_TABLE, COEFFICIENTS);
            case BACKWARD -> List.of(NOW, SUM_OVER, COEFFICIENTS);
            case STATIONARITY -> List.of(ADJUSTMENT, COEFFICIENTS);
            case PROJECT -> List.of(STEPS, ENTRANTS_GROWTH, CHANGE, SUM_OVER, COEFFICIENTS);
            case TRENDS -> List.of(METHOD, CEILING, JUMP, RESIDUAL, STEPS, COEFFICIENTS);
            case COSTS -> List.of(FROM, DISCOUNT, COST_GROWTH, CHANGE, LAST_INTERVAL, SUM_OVER, COEFFICIENTS);
            case MEMORY -> List.of(STAGES, COEFFICIENTS);
            case MERGE -> List.of(MERGE_OVER, COEFFICIENTS);
            case REGRESSION -> List.of(EACH, BASE, FORM, ZEROS);
        };
    }

    public List<NamedOption> namedOptions() {
        return switch (this) {
            case FORWARD, BACKWARD, PROJECT, COSTS, MERGE -> List.of(NamedOption.GROUP);
            case TRENDS -> List.of(NamedOption.CEILING_OF, NamedOption.JUMP_OF);
            case REGRESSION -> List.of(NamedOption.TERM);
            case STATIONARITY, MEMORY -> List.of();
        };
    }

    /** The figures that it reads beside the coefficients or the account. */
    public List<Item> items() {
        return switch (this) {
            case BACKWARD, STATIONARITY, PROJECT -> List.of(Item.ENTRANTS, Item.POPULATION);
            case COSTS -> List.of(Item.UNIT_COST);
            case MERGE -> List.of(Item.POPULATION);
            case REGRESSION -> List.of(Item.OBSERVATION);
            case FORWARD, TRENDS, MEMORY -> List.of();
        };
    }

    /** Whether it makes coefficients that can be written as a study of their own. */
    public boolean makesMatrix() {
        return this == STATIONARITY || this == TRENDS || this == MEMORY || this == MERGE;
    }
}
