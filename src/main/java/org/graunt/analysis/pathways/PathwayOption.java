package org.graunt.analysis.pathways;

import static org.graunt.analysis.option.OptionType.CLASSIFICATIONS;
import static org.graunt.analysis.option.OptionType.LABELS;
import static org.graunt.analysis.option.OptionType.RATE;
import static org.graunt.analysis.option.OptionType.number;
import static org.graunt.analysis.option.OptionType.words;

import java.util.List;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.table.AgeGroup;
import org.graunt.table.labels.LabelList;

/** The choices that govern a study's pathways. */
public final class PathwayOption {
    private static final OptionType ANY_NUMBER =
            number(unused -> true, notation -> "Type a number like " + notation.format(0.85) + ".");

    public static final Option COEFFICIENTS = option(
                    "coefficients",
                    "Coefficients",
                    words("auto=Automatic", "typed=As typed", "account=From the account"),
                    "Where a study has both coefficient rows and an account, which to use. By default the backward model and stationarity use the account, and the rest the rows.")
            .flagged("source");
    public static final Option FROM = option(
                    "from",
                    "Starting states",
                    LABELS,
                    "The labels of the states to start from, separated by semicolons.")
            .prompted("all");
    public static final Option NOW = option(
                    "now",
                    "Present states",
                    LABELS,
                    "The labels of the states whose past is wanted, separated by semicolons.")
            .prompted("all");
    public static final Option AGES = option(
                    "ages",
                    "Ages counted",
                    OptionType.AGES,
                    "Count only the time within a window of ages, such as 13-19.")
            .prompted("all");
    public static final Option PEOPLE = option(
            "people",
            "Of",
            words("everyone=Everyone", "survivors=Survivors only"),
            "Follow everyone, or only those who live through the window of ages.");
    public static final Option LAST_INTERVAL = option(
            "last-interval",
            "Last interval",
            words("auto=Automatic", "whole=Whole", "half=Half"),
            "How much of the interval in which someone dies or leaves is counted. By default half where states have ages, and otherwise the whole.");
    public static final Option LIFE_TABLE = option(
                    "life-table",
                    "Life table",
                    OptionType.TEXT,
                    "Expectations of life by age, such as 0=68.5; 60=15.1; 70=9.3. Each starting state gets the age that has its expectation: Stone's mean age at entry.")
            .prompted("as 0=68.5; 65=12");
    public static final Option SUM_OVER = option(
                    "sum-over",
                    "Sum over",
                    CLASSIFICATIONS,
                    "The classifications to sum over, separated by semicolons, or none. By default age, where there is another.")
            .prompted("automatic");
    public static final Option ADJUSTMENT = option(
            "adjustment",
            "Adjustment",
            words("flows=Scale the flows", "stocks=Keep the coefficients"),
            "Scale the flows until each state's inflow equals its outflow, or keep the coefficients and entrants and find the stocks that they lead to.");
    public static final Option STEPS = option(
                    "steps", "Intervals ahead", OptionType.STEPS, "The number of intervals to look ahead.")
            .usually("20");
    public static final Option ENTRANTS_GROWTH = option(
                    "entrants-growth",
                    "Entrants grow",
                    RATE,
                    "The yearly growth of entrants after their last date, such as 2%.")
            .usually("0%");
    public static final Option COST_GROWTH = option(
                    "cost-growth",
                    "Costs grow",
                    RATE,
                    "The yearly growth of unit costs after their last date, such as 2%.")
            .usually("0%");
    public static final Option DISCOUNT = option(
                    "discount",
                    "Discount",
                    RATE,
                    "The yearly rate of interest at which the future is discounted, such as 3%.")
            .usually("0%");
    public static final Option CHANGE = option(
            "change",
            "Over time",
            words("given=Coefficients as given", "trends=Logistic trends"),
            "Use the coefficients as given for each date, or let them follow their logistic trends.");
    public static final Option METHOD = option(
            "method",
            "Ceiling by",
            words("best-fit=Best fit (iii)", "first=First value (i)", "median=Median (ii)", "given=A given value (iv)"),
            "How a trend's ceiling is fixed: Stone's methods (iii), (i), (ii) and (iv).");
    public static final Option CEILING = option(
                    "ceiling",
                    "Given ceiling",
                    number(share -> share > 0 && share <= 1, unused -> "Give a number above 0, and at most 1."),
                    "The ceiling of method (iv), at most 1, for series without their own.")
            .prompted("none");
    public static final Option JUMP = option(
                    "jump",
                    "Jump in",
                    OptionType.TIME,
                    "The date of a sudden change. Within the observed dates its size is estimated.")
            .prompted("no year");
    public static final Option RESIDUAL = option(
                    "residual",
                    "Residual",
                    LABELS,
                    "The labels of the destination that takes what the trends leave, or dead. By default each origin's largest.")
            .prompted("largest");
    public static final Option STAGES = option(
                    "stages",
                    "Stages",
                    OptionType.text(
                            OptionType.Kind.AGE_LIST,
                            PathwayOption::isListOfAges,
                            "Write a list such as 0-9; 10-19; 20+."),
                    "The stages, such as 0-9; 10-19; 20+. They are ages, or years from the start where states have no ages.")
            .prompted("such as 0-9; 10-19; 20+");
    public static final Option MERGE_OVER = option(
                    "merge-over",
                    "Merge over",
                    CLASSIFICATIONS,
                    "The classifications to merge away, separated by semicolons.")
            .prompted("none");
    public static final Option BASE = option(
                    "base", "Base", LABELS, "The base category of each classification, separated by semicolons.")
            .prompted("first of each");
    public static final Option EACH = option(
                    "each",
                    "Fit for each",
                    CLASSIFICATIONS,
                    "Classifications whose labels each get a regression of their own.")
            .prompted("all together");
    public static final Option FORM = option(
            "form",
            "Effects",
            words("additive=Additive", "multiplicative=Multiplicative"),
            "Whether effects add up, or multiply.");
    public static final Option ZEROS = option(
            "zeros",
            "Zeros",
            words("refuse=Refuse", "omit=Leave out"),
            "What a multiplicative model does with values of 0 or less, which have no logarithm.");
    public static final Option GROUP = option(
                    "group", "Groups", LABELS, "A group of states: its name, and its labels separated by semicolons.")
            .styled(Option.Style.NAMED_GROUPS);
    public static final Option TERM = option(
                    "term",
                    "Extra terms",
                    LABELS,
                    "An extra term: its name, and the labels of the observations that have it, separated by semicolons.")
            .styled(Option.Style.NAMED);
    public static final Option CEILING_OF = option(
                    "ceiling-of", "Ceilings", ANY_NUMBER, "The ceiling of one series, such as \"A to B=0.85\".")
            .styled(Option.Style.NAMED);
    public static final Option JUMP_OF = option(
                    "jump-of",
                    "Jumps",
                    ANY_NUMBER,
                    "What a jump after the last observation adds to one series, such as \"A to B=0.2\".")
            .styled(Option.Style.NAMED);
    public static final Option MATRIX = SavedSheet.NONE.option(
            "matrix",
            "The derived coefficients",
            OptionType.FLAG,
            "Write the derived coefficients, which open as a study, in place of the results.");

    private PathwayOption() {}

    private static Option option(String key, String title, OptionType type, String help) {
        return SavedSheet.PATHWAY_OPTIONS.option(key, title, type, help);
    }

    private static boolean isListOfAges(String text) {
        List<String> stages = LabelList.split(text);
        return !stages.isEmpty()
                && stages.stream().allMatch(stage -> AgeGroup.parse(stage).isPresent());
    }
}
