package org.graunt.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.option.StudyOption;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/** The settings of a study, each with its name in files, its default and what it may hold. */
public enum Setting {
    TITLE(Form.TEXT, "", "The study's name"),
    SOURCE(Form.TEXT, "", "Where the figures come from"),
    ASSUMPTIONS(Form.TEXT, "", "What was assumed rather than observed"),
    COUNTED_IN(StudyOption.COUNTED_IN),
    ROUNDING_UNIT(Form.POSITIVE, "", "The unit that the figures were rounded to. Blank: judged from the figures"),
    CV_POPULATION(Item.POPULATION, "0.005"),
    CV_BIRTHS(Item.BIRTHS, "0.005"),
    CV_DEATHS(Item.DEATHS, "0.005"),
    CV_IMMIGRATION(Item.IMMIGRATION, "0.1"),
    CV_EMIGRATION(Item.EMIGRATION, "0.2"),
    CV_SURVIVORS(Item.SURVIVORS, "0.05"),
    CV_MOVES(Item.MOVES, "0.05"),
    CV_MINOR_FLOWS(
            Form.SHARE,
            "0.2",
            "Standard error of corner flows, nonsurvivors and infants with none stated, and of what the accounts-based model estimates, as a share of the value"),
    CV_NATURAL_INCREASE(Item.NATURAL_INCREASE, "0.02"),
    CV_NET_MOVES(Item.NET_MOVES, "0.2"),
    CV_NET_MIGRATION(Item.NET_MIGRATION, "0.2"),
    CV_OTHER_CHANGES(Item.OTHER_CHANGES, "0.5"),
    AGE_BASIS(
            Form.TEXT,
            "",
            "When the age of a movement account's flows was taken, where they do not say: start, end or event"),
    MOVES_BETWEEN(
            Form.TEXT,
            "",
            "The classification over which moves in and out cancel, or none. Blank: judged from the names"),
    RATING_A(
            Form.SHARE,
            "",
            "Standard error of a figure rated A, as a share of its value. Blank: the middle of its range"),
    RATING_B(
            Form.SHARE,
            "",
            "Standard error of a figure rated B, as a share of its value. Blank: the middle of its range"),
    RATING_C(
            Form.SHARE,
            "",
            "Standard error of a figure rated C, as a share of its value. Blank: the middle of its range"),
    RATING_A_LIMIT(Form.SHARE, "0.03", "Where the range of the rating A ends, and that of B begins"),
    RATING_B_LIMIT(Form.SHARE, "0.1", "Where the range of the rating B ends, and that of C begins"),
    RATING_C_LIMIT(Form.SHARE, "0.3", "Where the range of the rating C ends"),
    MARGIN_LEVEL(Form.SHARE, "0.95", "The confidence level of margins of error"),
    UNIT_SIZE(
            Form.POSITIVE,
            "",
            "The people that a value of 1 stands for, in Poisson errors. Blank: 1, or as counted_in says"),
    METHOD(Form.TEXT, "least-squares", "How the account is balanced: " + BalancingMethod.KEYS),
    ROUND_TO(StudyOption.ROUND_TO),
    SIMULATION_RUNS(StudyOption.SIMULATION_RUNS),
    SIMULATION_SEED(StudyOption.SIMULATION_SEED),
    ANALYSED_INTERVAL(StudyOption.INTERVAL),
    PROJECTION_STEPS(StudyOption.STEPS);

    /** The most steps that a projection takes. */
    public static final int MOST_STEPS = OptionType.MOST_STEPS;

    /** What a setting may hold. */
    public enum Form {
        TEXT(OptionType.TEXT),
        SHARE(OptionType.number(
                share -> share >= 0, unused -> "Give a share such as 0.05 or 5%, or 0 to fix the figures.")),
        POSITIVE(OptionType.POSITIVE),
        STEPS(OptionType.STEPS),
        TIME(OptionType.TIME);

        @SuppressWarnings("ImmutableEnumChecker") // its functions hold no state
        private final OptionType type;

        Form(OptionType type) {
            this.type = type;
        }

        public boolean isNumeric() {
            return type.isNumber();
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // its functions hold no state
    private final Option option;

    Setting(Option option) {
        this.option = option;
    }

    Setting(Form form, String defaultText, String meaning) {
        option = SavedSheet.SETTINGS
                .option(key(), meaning, form.type, meaning + ".")
                .usually(defaultText);
    }

    Setting(Item item, String defaultText) {
        this(
                Form.SHARE,
                defaultText,
                "Standard error of " + item.words() + " with none stated, as a share of the value");
    }

    /** The setting with this name in files, in any letter case. */
    public static Optional<Setting> parse(String key) {
        return Arrays.stream(values())
                .filter(s -> TextTable.isSameKey(s.key(), key.strip()))
                .findFirst();
    }

    /**
     * The default reliability of an item that takes part in balancing.
     *
     * @throws IllegalArgumentException for a rate or a result
     */
    public static Setting defaultReliability(Item item) {
        return switch (item) {
            case POPULATION -> CV_POPULATION;
            case BIRTHS, TOTAL_BIRTHS -> CV_BIRTHS;
            case DEATHS, TOTAL_DEATHS -> CV_DEATHS;
            case IMMIGRATION, TOTAL_IMMIGRATION -> CV_IMMIGRATION;
            case EMIGRATION, TOTAL_EMIGRATION -> CV_EMIGRATION;
            case SURVIVORS -> CV_SURVIVORS;
            case MOVES, MOVES_IN, MOVES_OUT -> CV_MOVES;
            case BORN_AND_DIED, BORN_AND_LEFT, CAME_AND_DIED, CAME_AND_LEFT -> CV_MINOR_FLOWS;
            case NONSURVIVORS, INFANT_SURVIVORS, INFANT_NONSURVIVORS -> CV_MINOR_FLOWS;
            case NATURAL_INCREASE -> CV_NATURAL_INCREASE;
            case NET_MOVES, NET_MOVES_IN, NET_MOVES_OUT -> CV_NET_MOVES;
            case NET_MIGRATION, NET_IMMIGRATION -> CV_NET_MIGRATION;
            case OTHER_CHANGES -> CV_OTHER_CHANGES;
            default ->
                throw new IllegalArgumentException(
                        "The item " + item.key() + " is never balanced, so it has no default reliability.");
        };
    }

    /** The name in files, such as {@code cv_births}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Form form() {
        return Arrays.stream(Form.values())
                .filter(form -> form.type.equals(option.type()))
                .findFirst()
                .orElseThrow();
    }

    /** One line that explains it. */
    public String meaning() {
        return option.help().replaceFirst("\\.$", "");
    }

    Option option() {
        return option;
    }
}
