package org.graunt.study.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.table.Time;

/**
 * What a user says of a new account, from which follows a study with one unknown figure for each possible cell.
 *
 * @param dates the dates of the populations, separated by commas or semicolons
 */
public record AccountPlan(
        String title,
        Framework framework,
        String dates,
        List<PlannedClassification> dimensions,
        FlowAges ages,
        Set<Option> options) {
    private static final int MOST_FIGURES = 1_000_000;

    /** What an account may have or lack. */
    public enum Option {
        /** Immigration and emigration. */
        OPEN,
        /** Births by the age of the mother. */
        BY_MOTHER,
        /** The {@link TwoSex} identities. */
        TWO_SEX
    }

    /**
     * The empty account.
     *
     * @throws DataException if the plan is incomplete or makes no valid account
     */
    public Study create() {
        List<Time> times = times();
        StateGrid grid = grid(times.size());
        Settings settings = Settings.DEFAULTS.with(Setting.TITLE, title);
        if (framework.lacksMatrix()) {
            settings = settings.with(Setting.MOVES_BETWEEN, grid.names.get(grid.movable.get(0)));
        }
        if (framework.isMovement() && grid.age >= 0) {
            settings = settings.with(Setting.AGE_BASIS, ages.basis());
        }
        Document document = Document.of(new Study(PlanRows.of(this, grid, times), settings));
        document.account().problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .ifPresent(problem -> {
                    throw new DataException(
                            "Classifications", problem.fault().replaceAll(" in figure \\d+", ""), problem.remedy());
                });
        if (!options.contains(Option.TWO_SEX)) {
            return document.study();
        }
        TextTable identities = TwoSex.judged(document.account()).addedTo(TextTable.EMPTY, document.account());
        return document.study().withAnnex(Annex.CONSTRAINTS, identities);
    }

    boolean open() {
        return options.contains(Option.OPEN);
    }

    boolean byMother() {
        return options.contains(Option.BY_MOTHER);
    }

    private List<Time> times() {
        List<Time> times = PlannedClassification.split(dates).stream()
                .map(text -> Time.parse(text)
                        .orElseThrow(() -> new DataException(
                                "Dates", "\"" + text + "\" is not a date.", "Write " + Time.EXAMPLES + ".")))
                .distinct()
                .sorted()
                .toList();
        if (times.size() < 2) {
            throw new DataException(
                    "Dates",
                    "an account needs an opening and a closing date.",
                    "Give two or more, such as 2020, 2021.");
        }
        return times;
    }

    private List<String> names() {
        Set<String> seen = new HashSet<>();
        List<String> names =
                dimensions.stream().map(d -> Columns.canonical(d.name())).toList();
        for (String name : names) {
            if (name.isEmpty() || !Columns.isClassification(name) || !seen.add(name)) {
                throw new DataException(
                        "Classifications",
                        name.isEmpty() ? "one has no name." : "the name \"" + name + "\" is already taken.",
                        "Give each a name of its own, such as region.");
            }
        }
        return names;
    }

    private StateGrid grid(int dateCount) {
        List<PossibleMoves> possible =
                dimensions.stream().map(PossibleMoves::new).toList();
        StateGrid grid = new StateGrid(names(), possible);
        if (grid.movable.isEmpty() && (framework.lacksMatrix() || framework == Framework.CLOSED)) {
            throw new DataException(
                    "Classifications",
                    "this kind of account needs areas that people move between.",
                    "Add one such as region.");
        }
        double figures = dateCount * (framework == Framework.CLOSED ? 2.0 : 1.0);
        for (int d = 0; d < possible.size(); d++) {
            figures *= framework.lacksMatrix() && d == grid.movable.get(0)
                    ? possible.get(d).labels.size()
                    : possible.get(d).routes();
            if (framework == Framework.CLOSED && grid.labels(d).stream().anyMatch(Columns.ABROAD::equalsIgnoreCase)) {
                throw dimensions
                        .get(d)
                        .fault(
                                "Abroad has no population of its own.",
                                "Leave it out: it comes with immigration and emigration.");
            }
        }
        if (figures > MOST_FIGURES) {
            throw new DataException(
                    "Classifications",
                    "the account would have over a million figures.",
                    "Use fewer labels, or open a figures table that lists only the possible cells.");
        }
        return grid;
    }
}
