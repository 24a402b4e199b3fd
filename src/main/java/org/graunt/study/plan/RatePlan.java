package org.graunt.study.plan;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.AgeGroup;
import org.graunt.table.AgeList;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * What a user says of a study that starts from her own rates or coefficients, from which follow the rows to be filled
 * in. Each list is separated by commas, or by semicolons if a label has a comma, and may be blank. Internal.
 *
 * @param ages labels, in which "..." continues the group before it up to the one after it
 * @param states those that people move between
 * @param sexes or any other groups that nobody moves between
 * @param period the years that transitions or survivorship span, if not the width of the age groups
 * @param participation whether there are participation rates, for a table of working life
 */
public record RatePlan(
        String title,
        Kind kind,
        String ages,
        String states,
        String sexes,
        String times,
        String causes,
        OptionalDouble period,
        boolean participation) {
    private static final int MOST_FIGURES = 1_000_000;

    private static final String STATE = "state";
    private static final String SEX = "sex";
    private static final String CAUSE = "cause";

    /** What the figures are. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it unmodifiable
    public enum Kind {
        RATES("Rates of dying and moving", Item.MOVE_RATE, Item.DEATH_RATE),
        COUNTS("Deaths and moves, with exposures", Item.MOVES, Item.DEATHS, Item.EXPOSURE),
        PROBABILITIES("Probabilities between exact ages", Item.PROBABILITY, Item.DEATH_PROBABILITY),
        SURVIVORSHIP("Survivorship proportions of age groups", Item.SURVIVORSHIP),
        TRANSITIONS("Census transitions by earlier age, with death rates", Item.TRANSITIONS, Item.DEATH_RATE),
        TRANSITIONS_BY_PRESENT_AGE(
                "Census transitions by present age, with death rates", Item.TRANSITIONS, Item.DEATH_RATE),
        COEFFICIENTS("Stone's coefficients, for pathways", Item.COEFFICIENT);

        private final String title;
        private final Item transfer;
        private final List<Item> ofStates;

        Kind(String title, Item transfer, Item... ofStates) {
            this.title = title;
            this.transfer = transfer;
            this.ofStates = List.of(ofStates);
        }

        /** Whether its deaths can be split by cause. */
        public boolean hasCauses() {
            return this == RATES || this == COUNTS;
        }

        /** Whether its figures follow age groups over a period. */
        public boolean hasPeriod() {
            return transfer == Item.TRANSITIONS || this == SURVIVORSHIP;
        }

        /** Whether those who stay have figures of their own. */
        private boolean countsStayers() {
            return !hasCauses() && this != PROBABILITIES;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    /**
     * The study, with 0 for each move and a blank for every other figure.
     *
     * @throws DataException if the plan is incomplete
     */
    public Study create() {
        if (kind.hasPeriod()
                && period.isPresent()
                && (period.getAsDouble() < 1 || period.getAsDouble() != Math.rint(period.getAsDouble()))) {
            throw new DataException("Period", "it is not a whole number of years.", "Give one such as 5, or none.");
        }
        Rows rows = new Rows();
        List<String> dates = labels("Times", times);
        for (String date : dates) {
            if (!date.isEmpty() && Time.parse(date).isEmpty()) {
                throw new DataException("Times", "\"" + date + "\" is not a time.", "Write " + Time.EXAMPLES + ".");
            }
        }
        List<String> groups = labels("Sexes", sexes);
        double perAge = (double) rows.names.size() * (rows.names.size() + rows.byCause.size() + 2);
        if (perAge * rows.groups.size() * groups.size() * dates.size() > MOST_FIGURES) {
            throw new DataException(
                    "States",
                    "the study would have over a million figures.",
                    "Use fewer, or open a figures table that lists them.");
        }
        dates.forEach(date -> groups.forEach(sex -> rows.addGroup(date, sex)));
        return new Study(rows.table.addColumn(Columns.VALUE).build(), Settings.DEFAULTS.with(Setting.TITLE, title));
    }

    /** The labels of a list, or one blank label if it has none. */
    private static List<String> labels(String place, String text) {
        List<String> labels = PlannedClassification.split(text);
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (Columns.isTotal(label) || Columns.DEAD.equalsIgnoreCase(label) || !seen.add(label)) {
                throw new DataException(
                        place,
                        "\"" + label + "\" is repeated or reserved.",
                        "List each once, without totals or the dead.");
            }
        }
        return labels.isEmpty() ? List.of("") : labels;
    }

    private List<AgeGroup> ageGroups() {
        List<AgeGroup> groups = AgeList.parse(ages);
        if (groups.isEmpty() && kind != Kind.COEFFICIENTS) {
            throw new DataException("Ages", "there are none.", "List them as in 0, 1-4, 5-9, ..., 85+.");
        }
        return groups;
    }

    /** Writes the rows of the plan. */
    private final class Rows {
        private final FigureTable.Builder table = FigureTable.builder(List.of(Columns.ITEM));
        private final List<AgeGroup> parsed = ageGroups();
        private final List<String> groups = parsed.isEmpty()
                ? List.of("")
                : parsed.stream().map(AgeGroup::label).toList();
        private final List<String> names = labels("States", states);
        private final List<String> byCause = labels("Causes", kind.hasCauses() ? causes : "");

        Rows() {
            boolean needsStates = kind.transfer == Item.TRANSITIONS || (kind == Kind.COEFFICIENTS && parsed.isEmpty());
            if (needsStates && names.size() < 2) {
                throw new DataException(
                        "States", "there are none to move between.", "List two or more, such as North, South.");
            }
        }

        void addGroup(String time, String sex) {
            if (kind == Kind.SURVIVORSHIP && parsed.get(0).from() == 0) {
                names.forEach(from -> addTransfers(Item.BIRTH_SURVIVORSHIP, List.of(time, sex, "", from), ""));
            }
            for (int x = 0; x < groups.size(); x++) {
                boolean open = !parsed.isEmpty() && parsed.get(x).isOpen();
                boolean ageing = kind == Kind.COEFFICIENTS && !parsed.isEmpty();
                String nextAge = ageing ? groups.get(Math.min(x + 1, groups.size() - 1)) : "";
                for (String from : names) {
                    List<String> labels = List.of(time, sex, groups.get(x), from);
                    // Probabilities cannot say how long people live in an open group.
                    Kind own = kind == Kind.PROBABILITIES && open ? Kind.RATES : kind;
                    own.ofStates.forEach(item -> (item == Item.EXPOSURE ? List.of("") : byCause)
                            .forEach(cause -> label(add(item, labels), CAUSE, cause)));
                    boolean unborn = kind == Kind.TRANSITIONS_BY_PRESENT_AGE
                            && parsed.get(x).from() < years();
                    if (!unborn && (!ageing || open || x + 1 < groups.size())) {
                        addTransfers(own.transfer, labels, nextAge);
                    }
                }
                if (participation && kind != Kind.COEFFICIENTS) {
                    add(Item.PARTICIPATION_RATE, List.of(time, sex, groups.get(x), ""));
                }
            }
        }

        /** The period, which by default is the width of the last closed age group. */
        private double years() {
            return period.orElseGet(() -> parsed.stream()
                    .filter(age -> !age.isOpen())
                    .mapToDouble(AgeGroup::width)
                    .reduce(1, (earlier, later) -> later));
        }

        private void addTransfers(Item item, List<String> labels, String nextAge) {
            for (String to : names) {
                boolean staying = to.equals(labels.get(3));
                if (!staying || kind.countsStayers()) {
                    int row = add(item, labels);
                    label(row, Columns.to(Columns.AGE), nextAge);
                    label(row, Columns.to(STATE), to);
                    label(row, Columns.AGE_BASIS, kind == Kind.TRANSITIONS_BY_PRESENT_AGE ? "end" : "");
                    if (kind.hasPeriod()) {
                        table.set(row, Columns.INTERVAL, years());
                    }
                    if (!staying || kind == Kind.COEFFICIENTS) {
                        table.set(row, Columns.VALUE, 0);
                    }
                }
            }
        }

        private int add(Item item, List<String> labels) {
            int row = table.addRow(item);
            List<String> columns = List.of(Columns.TIME, SEX, Columns.AGE, STATE);
            for (int c = 0; c < columns.size(); c++) {
                label(row, columns.get(c), labels.get(c));
            }
            return row;
        }

        private void label(int row, String column, String text) {
            if (!text.isEmpty()) {
                table.set(row, column, text);
            }
        }
    }
}
