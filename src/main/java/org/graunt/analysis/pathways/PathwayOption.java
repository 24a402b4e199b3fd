package org.graunt.analysis.pathways;

import java.util.Locale;
import org.graunt.analysis.Option;
import org.graunt.study.Annex;
import org.graunt.table.AgeGroup;
import org.graunt.table.Notation;
import org.graunt.table.Time;
import org.graunt.table.labels.LabelList;

/** A choice that a study keeps for its pathways.  */
public enum PathwayOption implements Option {
    COEFFICIENTS(
            "Coefficients",
            "Where a study has both coefficient rows and an account, which to use. By default the backward model and"
                    + " stationarity use the account, and the rest the rows.",
            new Choice("auto", "Automatic"),
            new Choice("typed", "As typed"),
            new Choice("account", "From the account")),
    FROM("Starting states", Kind.LABELS, "all", "The labels of the states to start from, separated by semicolons."),
    NOW(
            "Present states",
            Kind.LABELS,
            "all",
            "The labels of the states whose past is wanted, separated by semicolons."),
    AGES("Ages counted", Kind.AGES, "all", "Count only the time within a window of ages, such as 13-19."),
    PEOPLE(
            "Of",
            "Follow everyone, or only those who live through the window of ages.",
            new Choice("everyone", "Everyone"),
            new Choice("survivors", "Survivors only")),
    LAST_INTERVAL(
            "Last interval",
            "How much of the interval in which someone dies or leaves is counted. By default half where states have"
                    + " ages, and otherwise the whole.",
            new Choice("auto", "Automatic"),
            new Choice("whole", "Whole"),
            new Choice("half", "Half")),
    LIFE_TABLE(
            "Life table",
            Kind.TEXT,
            "as 0=68.5; 65=12",
            "Expectations of life by age, such as 0=68.5; 60=15.1; 70=9.3. Each starting state gets the age that has"
                    + " its expectation: Stone's mean age at entry."),
    SUM_OVER(
            "Sum over",
            Kind.CLASSIFICATIONS,
            "automatic",
            "The classifications to sum over, separated by semicolons, or none. By default age, where there is another."),
    ADJUSTMENT(
            "Adjustment",
            "Scale the flows until each state's inflow equals its outflow, or keep the coefficients and entrants and"
                    + " find the stocks that they lead to.",
            new Choice("flows", "Scale the flows"),
            new Choice("stocks", "Keep the coefficients")),
    STEPS("Intervals ahead", Kind.COUNT, "20", "The number of intervals to look ahead. Default: 20."),
    ENTRANTS_GROWTH(
            "Entrants grow", Kind.RATE, "0%", "The yearly growth of entrants after their last date, such as 2%."),
    COST_GROWTH("Costs grow", Kind.RATE, "0%", "The yearly growth of unit costs after their last date, such as 2%."),
    DISCOUNT("Discount", Kind.RATE, "0%", "The yearly rate of interest at which the future is discounted, such as 3%."),
    CHANGE(
            "Over time",
            "Use the coefficients as given for each date, or let them follow their logistic trends.",
            new Choice("given", "Coefficients as given"),
            new Choice("trends", "Logistic trends")),
    METHOD(
            "Ceiling by",
            "How a trend's ceiling is fixed: Stone's methods (iii), (i), (ii) and (iv).",
            new Choice("best-fit", "Best fit (iii)"),
            new Choice("first", "First value (i)"),
            new Choice("median", "Median (ii)"),
            new Choice("given", "A given value (iv)")),
    CEILING(
            "Given ceiling",
            Kind.NUMBER,
            "none",
            "The ceiling of method (iv), at most 1, for series without their own."),
    JUMP(
            "Jump in",
            Kind.TIME,
            "no year",
            "The date of a sudden change. Within the observed dates its size is estimated."),
    RESIDUAL(
            "Residual",
            Kind.LABELS,
            "largest",
            "The labels of the destination that takes what the trends leave, or dead. By default each origin's largest."),
    STAGES(
            "Stages",
            Kind.AGE_LIST,
            "such as 0-9; 10-19; 20+",
            "The stages, such as 0-9; 10-19; 20+. They are ages, or years from the start where states have no ages."),
    MERGE_OVER(
            "Merge over", Kind.CLASSIFICATIONS, "none", "The classifications to merge away, separated by semicolons."),
    BASE("Base", Kind.LABELS, "first of each", "The base category of each classification, separated by semicolons."),
    EACH(
            "Fit for each",
            Kind.CLASSIFICATIONS,
            "all together",
            "Classifications whose labels each get a regression of their own."),
    FORM(
            "Effects",
            "Whether effects add up, or multiply.",
            new Choice("additive", "Additive"),
            new Choice("multiplicative", "Multiplicative")),
    ZEROS(
            "Zeros",
            "What a multiplicative model does with values of 0 or less, which have no logarithm.",
            new Choice("refuse", "Refuse"),
            new Choice("omit", "Leave out"));

    /** The most intervals ahead. */
    static final int MOST_STEPS = 10_000;

    /** What an option holds. */
    public enum Kind {
        CHOICE,
        LABELS,
        CLASSIFICATIONS,
        AGES,
        AGE_LIST,
        TEXT,
        COUNT,
        NUMBER,
        RATE,
        TIME
    }

    private final Kind kind;
    private final String prompt;

    @SuppressWarnings("ImmutableEnumChecker") // the list of choices is unmodifiable
    private final Form form;

    PathwayOption(String title, Kind kind, String prompt, String meaning, Choice... choices) {

        this.kind = kind;
        this.prompt = prompt;
        form = Form.text(title, meaning, choices);
    }

    PathwayOption(String title, String meaning, Choice... choices) {
        this(title, Kind.CHOICE, "", meaning, choices);
    }

    @Override
    public Annex annex() {
        return Annex.PATHWAY_OPTIONS;
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Kind kind() {
        return kind;
    }

    /** What to show while it is blank: its default, or an example. */
    public String prompt() {
        return prompt;
    }

    @Override
    public String checked(String text, Notation notation) {
        if (text.isEmpty()) {
            return text;
        }
        return switch (kind) {
            case LABELS, CLASSIFICATIONS, TEXT -> text;
            case CHOICE -> {
                String word = Option.super.checked(text, notation);
                yield word.equals(words().get(0)) ? "" : word;
            }
            case AGES -> require(AgeGroup.parse(text).isPresent(), text, "Write ages as " + AgeGroup.EXAMPLES + ".");
            case AGE_LIST ->
                require(
                        !LabelList.split(text).isEmpty()
                                && LabelList.split(text).stream()
                                        .allMatch(stage -> AgeGroup.parse(stage).isPresent()),
                        text,
                        "Write a list " + prompt + ".");
            case TIME -> require(Time.parse(text).isPresent(), text, "Write " + Time.EXAMPLES + ".");
            case COUNT -> {
                double count = notation.parse(text).orElse(0);
                require(
                        count >= 1 && count <= MOST_STEPS && count == Math.rint(count),
                        text,
                        "Give a whole number from 1 to " + MOST_STEPS + ".");
                yield Notation.POINT.format(count);
            }
            case NUMBER -> {
                double share = notation.parseShare(text).orElse(0);
                require(share > 0 && share <= 1, text, "Give a number above 0, and at most 1.");
                yield Notation.POINT.format(share);
            }
            case RATE -> {
                double rate = notation.parseShare(text).orElse(1);
                require(Math.abs(rate) < 1, text, "Give a yearly rate such as 3%, between -100% and 100%.");
                yield Notation.POINT.format(100 * rate, 14) + "%";
            }
        };
    }

    private String require(boolean valid, String text, String remedy) {
        if (!valid) {
            throw refusal(text, remedy);
        }
        return text;
    }
}
