package org.graunt.projection.scenario;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.graunt.projection.Conditions;

/** What a row of a scenario sets: a factor on a component, the level of a rate, or a target. */
public enum Quantity {
    FERTILITY(Component.FERTILITY, "A factor on birth rates"),
    MORTALITY(Component.MORTALITY, "A factor on death rates"),
    MOVES(Component.MOVES, "A factor on the rates of moving between states"),
    IMMIGRATION(Component.IMMIGRATION, "A factor on the number of immigrants"),
    EMIGRATION(Component.EMIGRATION, "A factor on emigration rates"),
    DEATH_RATE(Component.MORTALITY, "Deaths a year for each person"),
    LIFE_EXPECTANCY(Component.MORTALITY, "Life expectancy at birth, in years"),
    MOVE_RATE(Component.MOVES, "Moves out a year for each person"),
    BIRTH_RATE(Component.FERTILITY, "Births a year for each woman"),
    TOTAL_FERTILITY(Component.FERTILITY, "Children for each woman"),
    EMIGRATION_RATE(Component.EMIGRATION, "Emigrants a year for each person"),
    IMMIGRANTS(Component.IMMIGRATION, "Immigrants a year"),
    NET_MIGRATION(Component.ABROAD, "Immigrants less emigrants a year"),
    POPULATION(Component.ABROAD, "The national total, met through migration abroad");

    /** What is changed to meet a quantity. They are settled in this order. */
    public enum Component {
        MORTALITY,
        MOVES,
        EMIGRATION,
        IMMIGRATION,
        /** Immigration, and then emigration once no immigrant is left. */
        ABROAD,
        FERTILITY;

        /** The numbers of some conditions that it multiplies. */
        public double[] in(Conditions conditions) {
            return switch (this) {
                case MORTALITY -> conditions.mortality();
                case MOVES -> conditions.moves();
                case FERTILITY -> conditions.fertility();
                case EMIGRATION -> conditions.emigration();
                case IMMIGRATION, ABROAD -> conditions.immigrants();
            };
        }
    }

    private final Component component;
    private final String meaning;

    Quantity(Component component, String meaning) {
        this.component = component;
        this.meaning = meaning;
    }

    public static Optional<Quantity> parse(String text) {
        String key = text.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
        return Arrays.stream(values()).filter(one -> one.key().equals(key)).findFirst();
    }

    /** Its name in a saved study, such as {@code total_fertility}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return name().charAt(0) + key().substring(1).replace('_', ' ');
    }

    public String meaning() {
        return meaning;
    }

    Component component() {
        return component;
    }

    boolean isFactor() {
        return compareTo(EMIGRATION) <= 0;
    }
}
