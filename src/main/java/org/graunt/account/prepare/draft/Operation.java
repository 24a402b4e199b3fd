package org.graunt.account.prepare.draft;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a step of preparation does. A step is a row of a table, with a column for each of its fields. */
public enum Operation {
    COHORTS(
            Topic.AGES,
            "Age by year of birth",
            "Turns flows by the age at the event into flows by the age at the end of the interval: exactly from Lexis triangles, and otherwise by halves.",
            Field.FIGURES,
            new Field(PreparationStep.SHARE, "Newborn's share of first-age deaths", "85%")),
    AGES(
            Topic.AGES,
            "Group or split ages",
            "Gives figures new age groups, listed by where each starts. The last is open. Totals are kept.",
            Field.FIGURES,
            new Field(PreparationStep.TO, "New groups start at", "0; 1; 5; 10; ...; 85"),
            new Field(PreparationStep.METHOD, "Split by", "smooth", List.of("smooth", "even", "population"))),
    AGEING(
            Topic.AGES,
            "Add ageing as moves",
            "For age groups that are wider than the interval: estimates from the populations how many pass into the next group.",
            new Field(PreparationStep.SHARE, "Standard error", "10%")),
    DATES(
            Topic.DATES,
            "Change the dates",
            "Interpolates populations to new dates, and shares or adds up flows into the intervals between them, as from calendar years to mid-years.",
            Field.FIGURES,
            new Field(PreparationStep.TO, "New dates", "1970-06-30; 1971-06-30; ...; 1976-06-30"),
            new Field(
                    PreparationStep.SHARE,
                    "Share of a year's events before the date",
                    "by the days, or 51.3%, or 1970=51%; 1971=52%"),
            new Field(PreparationStep.YEARS, "Years that each flow covers", "as its times suggest"),
            new Field(PreparationStep.METHOD, "Interpolation", "exponential", List.of("exponential", "linear"))),
    SHIFT(
            Topic.DATES,
            "Shift the times",
            "Changes what the times are called and leaves the figures alone, as for a population at the end of the year, or a flow named after its last year.",
            Field.FIGURES,
            new Field(PreparationStep.YEARS, "Years to add", "1, or -5"),
            new Field(PreparationStep.TO, "Day that a year stands for", "06-30")),
    SHARES(
            Topic.DATES,
            "Apply shares from other dates",
            "Divides populations that are known only in Total by the shares of the dates around them, as Stone does for marital status at the new year.",
            Field.FIGURES,
            Field.CLASSIFICATION),
    ADD_INTERVAL(
            Topic.DATES,
            "Add an interval",
            "Adds unknown figures for one more interval, after the last or before the first, with the cells of its neighbour.",
            new Field(PreparationStep.TO, "New date", "2022")),
    REMOVE_INTERVAL(
            Topic.DATES,
            "Remove an interval",
            "Removes an interval's flows, and its outer population if it is the first or the last. To join two intervals, change the dates.",
            new Field(PreparationStep.TO, "Its start", "2010")),
    SCALE(
            Topic.VALUES,
            "Scale to a benchmark",
            "Multiplies figures so that they add up to a number, or to each of some other figures, such as a better source's totals.",
            Field.FIGURES,
            new Field(PreparationStep.TO, "Benchmark", "412000, or source=census")),
    MISREPORTING(
            Topic.VALUES,
            "Move a share between labels",
            "Corrects misreporting by moving a share of some labels' figures to another, as from single to divorced.",
            Field.FIGURES,
            Field.CLASSIFICATION,
            new Field(PreparationStep.LABELS, "From", "single"),
            new Field(PreparationStep.TO, "To", "divorced"),
            new Field(PreparationStep.SHARE, "Share", "2%")),
    SPREAD(
            Topic.VALUES,
            "Spread an unknown label",
            "Shares the figures of an unknown age or area among the known ones, in proportion to theirs.",
            Field.FIGURES,
            Field.CLASSIFICATION,
            new Field(PreparationStep.LABELS, "Labels to spread", "Unknown; Not stated; (blank)")),
    SET(
            Topic.VALUES,
            "Set a column",
            "Writes the same thing in one column of some figures, such as a cv or an age_basis.",
            Field.FIGURES,
            new Field(PreparationStep.COLUMN, "Column", "cv"),
            new Field(PreparationStep.TO, "To", "5%")),
    REMOVE(
            Topic.VALUES,
            "Leave figures out",
            "Removes some figures, which makes their cells impossible.",
            Field.FIGURES),
    CLOSE(
            Topic.CLOSED_ACCOUNTS,
            "Close the account",
            "Turns populations, births, deaths and migrants into Rees's closed account, and adds the cells that nobody observes. Migrants are taken to be people who were alive at both dates."),
    INFANTS(
            Topic.CLOSED_ACCOUNTS,
            "Estimate infant migrants",
            "Gives the unknown infant migrants of a closed account their values by Rees's (14) to (16): infants move at the rate of the rest, for half as long.",
            Field.FIGURES),
    MERGE(
            Topic.LABELS,
            "Merge labels",
            "Adds up some areas or other labels into one. Moves between them are dropped.",
            Field.CLASSIFICATION,
            new Field(PreparationStep.LABELS, "Labels", "Nelson; Tasman"),
            new Field(PreparationStep.TO, "Into", "Nelson and Tasman")),
    NEST(
            Topic.LABELS,
            "Find nested areas",
            "Declares as a grouping each area whose population is that of the areas listed next to it, as a state's is of its counties.",
            Field.CLASSIFICATION,
            new Field(PreparationStep.TO, "Largest gap from rounding", "0")),
    RENAME(
            Topic.LABELS,
            "Rename a label",
            "Changes a label wherever it stands: in origins, destinations, mothers, groupings, constraints and covariances.",
            Field.CLASSIFICATION,
            new Field(PreparationStep.LABELS, "Label", "N"),
            new Field(PreparationStep.TO, "New name", "North")),
    ORDER(
            Topic.LABELS,
            "Reorder labels",
            "Puts some labels first, in this order. The rest follow as they were.",
            Field.CLASSIFICATION,
            new Field(PreparationStep.LABELS, "Labels", "North; Midlands; South")),
    ADD_LABEL(
            Topic.LABELS,
            "Add a label",
            "Adds unknown figures for new labels, with the cells that an existing one has.",
            Field.CLASSIFICATION,
            new Field(PreparationStep.TO, "New labels", "Islands"),
            new Field(PreparationStep.LABELS, "Like", "the last label")),
    REMOVE_LABEL(
            Topic.LABELS,
            "Remove a label",
            "Removes the figures of some labels, with the moves to and from them.",
            Field.CLASSIFICATION,
            new Field(PreparationStep.LABELS, "Labels", "Outside region")),
    ADD_CLASSIFICATION(
            Topic.CLASSIFICATIONS,
            "Add a classification",
            "With one label, gives it to every figure. With several, the figures become their Total, and each label gets unknown figures.",
            new Field(PreparationStep.TO, "Name", "sex"),
            new Field(PreparationStep.LABELS, "Labels", "Female; Male")),
    RENAME_CLASSIFICATION(
            Topic.CLASSIFICATIONS,
            "Rename a classification",
            "Renames its column, with those of its destinations and mothers.",
            Field.CLASSIFICATION,
            new Field(PreparationStep.TO, "New name", "region")),
    ORDER_CLASSIFICATIONS(
            Topic.CLASSIFICATIONS,
            "Reorder classifications",
            "Puts some classifications first, in tables and in the names of states.",
            new Field(PreparationStep.LABELS, "Classifications", "region; sex; age")),
    REMOVE_CLASSIFICATION(
            Topic.CLASSIFICATIONS,
            "Remove a classification",
            "Adds the figures up over its labels. A Total that was given stays as another estimate.",
            Field.CLASSIFICATION),
    TYPED(
            Topic.TYPING,
            "Typed over",
            "An edit of one prepared figure, which stays when the steps before it are redone.",
            new Field(PreparationStep.FIGURES, "The figure", "item=deaths; time=2020; age=5"),
            new Field(PreparationStep.TO, "Becomes", "value=12; sd=3"),
            new Field(PreparationStep.METHOD, "Edit", "change", List.of("change", "add", "remove")));

    /** How the operations are grouped in a menu. */
    public enum Topic {
        AGES,
        DATES,
        VALUES,
        LABELS,
        CLASSIFICATIONS,
        CLOSED_ACCOUNTS,
        /** Recorded by the grid, and not offered. */
        TYPING
    }

    /**
     * One thing that a step is told.
     *
     * @param key its column in the table of steps, and its name on the command line
     * @param choices the words that it may hold, the default first, or none for any text
     */
    public record Field(String key, String title, String example, List<String> choices) {
        static final Field FIGURES =
                new Field(PreparationStep.FIGURES, "Figures", "all, or such as: deaths; sex=Female");
        static final Field CLASSIFICATION = new Field(PreparationStep.CLASSIFICATION, "Classification", "region");

        Field(String key, String title, String example) {
            this(key, title, example, List.of());
        }
    }

    private final Topic topic;
    private final String title;
    private final String purpose;

    @SuppressWarnings("ImmutableEnumChecker") // an immutable list
    private final List<Field> fields;

    Operation(Topic topic, String title, String purpose, Field... fields) {
        this.topic = topic;
        this.title = title;
        this.purpose = purpose;

        this.fields = List.of(fields);
    }

    public static Optional<Operation> parse(String key) {
        return Arrays.stream(values())
                .filter(operation -> operation.key().equalsIgnoreCase(key.strip()))
                .findFirst();
    }

    /** The name in files and commands, such as {@code add-label}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Topic topic() {
        return topic;
    }

    public String title() {
        return title;
    }

    /** As a message names it: its title in quotation marks, and then its key. */
    public String cited() {
        return "\"" + title + "\" (" + key() + ")";
    }

    public String purpose() {
        return purpose;
    }

    public List<Field> fields() {
        return fields;
    }

    /** Whether it can be kept as a step. Nesting is found from the values, and must not change when one is edited. */
    public boolean isRecorded() {
        return this != NEST;
    }

    /** Whether it adds figures up or shares them out. */
    public boolean combines() {
        return switch (this) {
            case COHORTS, AGES, AGEING, DATES, SHARES, SCALE, MISREPORTING, SPREAD, MERGE, REMOVE_CLASSIFICATION ->
                true;
            default -> false;
        };
    }
}
