package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.StudyOption;
import org.graunt.lifetable.Difference;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.source.Schedule;
import org.graunt.table.DataException;
import org.graunt.table.Time;
import org.graunt.table.labels.Spelling;

/**
 * A group's table less that of another method, another time or another group. Internal.
 *
 * @param against the other table, in a word
 */
public record TableComparison(GroupTable own, GroupTable base, String against, Difference difference) {
    /** What a group's table can be compared with. */
    static List<String> choices(LifeTables tables, int index) {
        Schedule schedule = tables.schedules().get(index);
        Group group = schedule.group();
        Option method = schedule.period().isPresent() ? LifeTableOption.TRANSITION_METHOD : LifeTableOption.METHOD;
        return Stream.of(
                        tables.schedules().stream().flatMap(other -> soleDifference(group, other.group()).stream()),
                        tables.times().stream().map(Time::toString).filter(time -> !time.equals(group.time())),
                        method.words().stream()
                                .filter(key -> !key.equals(tables.options().text(method))))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** The other group's label in the one classification in which the two differ. */
    private static Optional<String> soleDifference(Group own, Group other) {
        List<String> labels = IntStream.range(0, own.labels().size())
                .filter(c -> !own.labels().get(c).equals(other.labels().get(c)))
                .mapToObj(other.labels()::get)
                .toList();
        return labels.size() == 1 ? Optional.of(labels.get(0)) : Optional.empty();
    }

    /** A group's comparison with what the options name or, if it cannot be compared with that, with its first choice. */
    static TableComparison shown(LifeTables tables, int group) {
        List<String> choices = choices(tables, group);
        String wanted = tables.options().text(LifeTableOption.COMPARE_WITH);
        String against = Spelling.among(wanted, choices).orElse(choices.get(0));
        return of(tables, group, against, baseTables(tables, against));
    }

    /** The comparison of every group that can be compared with what the options name. */
    static List<TableComparison> all(LifeTables tables) {
        String wanted = tables.options().text(LifeTableOption.COMPARE_WITH);
        List<TableComparison> found = new ArrayList<>();
        if (wanted.isEmpty()) {
            return found;
        }
        LifeTables base = baseTables(tables, wanted);
        for (int group = 0; group < tables.schedules().size(); group++) {
            Optional<String> against = Spelling.among(wanted, choices(tables, group));
            if (against.isPresent()) {
                found.add(of(tables, group, against.get(), base));
            }
        }
        if (found.isEmpty()) {
            throw LifeTableOption.COMPARE_WITH.refusal(
                    wanted,
                    Spelling.advice(
                            wanted,
                            IntStream.range(0, tables.schedules().size())
                                    .boxed()
                                    .flatMap(group -> choices(tables, group).stream())
                                    .toList()));
        }
        return found;
    }

    private static LifeTables baseTables(LifeTables tables, String against) {
        return Stream.of(LifeTableOption.METHOD, LifeTableOption.TRANSITION_METHOD)
                .filter(option -> option.words().stream().anyMatch(against::equalsIgnoreCase))
                .findFirst()
                .map(option -> tables.with(option, against))
                .or(() -> Time.parse(against)
                        .filter(tables.times()::contains)
                        .map(time -> tables.with(StudyOption.INTERVAL, time.toString())))
                .orElse(tables);
    }

    private static TableComparison of(LifeTables tables, int index, String against, LifeTables bases) {
        GroupTable own = tables.table(index);
        GroupTable base = IntStream.range(0, bases.schedules().size())
                .filter(other -> {
                    Group group = bases.schedules().get(other).group();
                    return bases.equals(tables)
                            ? soleDifference(own.group(), group)
                                    .filter(against::equals)
                                    .isPresent()
                            : group.labels().equals(own.group().labels());
                })
                .mapToObj(bases::table)
                .findFirst()
                .orElseThrow(() ->
                        new DataException(own.group().name(), "it has no figures for " + against + ".", "Add them."));
        return new TableComparison(
                own,
                base,
                against,
                Difference.between(
                        own.cohort(GroupTable.WHOLE),
                        base.cohort(GroupTable.WHOLE),
                        tables.results().cancellation()));
    }
}
