package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.account.cells.Conventions;
import org.graunt.account.estimate.Knowledge;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.GroupingRows;
import org.graunt.account.prepare.draft.Nesting;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.StepTally;
import org.graunt.account.prepare.draft.UndeclaredSums;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;
import org.graunt.table.labels.Spelling;

/**
 * Raw figures, and the steps that prepare them.
 *
 * @param knowledge for the steps that read the figures as an account
 */
public record Preparation(
        FigureTable input,
        TextTable groupings,
        TextTable steps,
        Conventions conventions,
        Supplier<Knowledge> knowledge) {
    /**
     * What one step does.
     *
     * @param before the figures that it changes or removes
     * @param after the figures that it makes
     * @param problems an error means that it cannot be done, or that an earlier step cannot
     */
    public record Preview(FigureTable before, FigureTable after, String summary, List<Problem> problems) {}

    /** Whether the steps depend on the reliabilities in the study's settings and its rules for sources. */
    public boolean readsReliabilities() {
        boolean signed = input.text(Columns.ITEM).dictionary().stream()
                .anyMatch(item -> Item.parse(item)
                        .filter(own -> own.kind() == Item.Kind.DIFFERENCE)
                        .isPresent());
        return PreparationStep.in(steps).stream()
                .flatMap(step -> step.operation().stream())
                .anyMatch(operation ->
                        operation.topic() == Operation.Topic.CLOSED_ACCOUNTS || (signed && operation.combines()));
    }

    /** Does every step. One that fails is reported, and the figures are left as they stood before it. */
    public Prepared run(Cancellation cancellation) {
        if (steps.size() == 0) {
            return Prepared.untouched(input, groupings);
        }
        Draft draft = draft();
        List<Problem> problems = run(draft, PreparationStep.in(steps), cancellation);
        int[] origins = draft.rows.stream()
                .mapToInt(row -> row.intact ? row.origin : -1)
                .toArray();
        return new Prepared(draft.table(draft.rows), draft.groupings.table(), origins, problems, Prepared.State.DONE);
    }

    /** Does the steps up to one, and shows what that one does. */
    public Preview preview(int index, Cancellation cancellation) {
        List<PreparationStep> all = PreparationStep.in(steps);
        Draft draft = draft();
        List<Problem> earlier = run(draft, all.subList(0, index), cancellation).stream()
                .filter(Problem::isError)
                .toList();
        List<Figure> before = draft.rows;
        List<String> columns = List.copyOf(draft.columns);
        StepTally tally = new StepTally(draft);
        List<Problem> problems = earlier.isEmpty() ? run(draft, all.subList(index, index + 1), cancellation) : earlier;
        List<Figure> made = without(draft.rows, before);
        List<Figure> gone = without(before, draft.rows);
        boolean rearranged =
                made.isEmpty() && gone.isEmpty() && !(before.equals(draft.rows) && columns.equals(draft.columns));
        FigureTable after = draft.table(rearranged ? draft.rows : made);
        String summary = summary(draft, tally, gone, made);
        draft.columns = columns;
        return new Preview(draft.table(rearranged ? before : gone), after, summary, problems);
    }

    /** What each step does, in words. It is blank for an edit of one figure, and from a step that fails onwards. */
    public List<String> summaries(Cancellation cancellation) {
        List<PreparationStep> all = PreparationStep.in(steps);
        List<String> summaries = new ArrayList<>(Collections.nCopies(all.size(), ""));
        Draft draft = draft();
        int done = 0;
        for (int index = 0; index < all.size(); index++) {
            if (all.get(index).isTyped()) {
                continue;
            }
            if (fails(run(draft, all.subList(done, index), cancellation))) {
                break;
            }
            List<Figure> before = draft.rows;
            StepTally tally = new StepTally(draft);
            done = index + 1;
            if (fails(run(draft, all.subList(index, done), cancellation))) {
                break;
            }
            summaries.set(index, summary(draft, tally, without(before, draft.rows), without(draft.rows, before)));
        }
        return summaries;
    }

    private Draft draft() {
        return new Draft(input, groupings, steps, conventions, knowledge);
    }

    private static boolean fails(List<Problem> problems) {
        return problems.stream().anyMatch(Problem::isError);
    }

    private static String summary(Draft draft, StepTally tally, List<Figure> gone, List<Figure> made) {
        return (tally.words(gone, made) + " " + String.join(" ", draft.notes)).strip();
    }

    private static List<Figure> without(List<Figure> figures, List<Figure> others) {
        Set<Figure> known = new HashSet<>(others);
        return figures.stream().filter(figure -> !known.contains(figure)).toList();
    }

    private static List<Problem> run(Draft draft, List<PreparationStep> steps, Cancellation cancellation) {
        ProblemList problems = new ProblemList();
        int next = 0;
        while (next < steps.size()) {
            cancellation.check();
            List<PreparationStep> typed = steps.subList(next, steps.size()).stream()
                    .takeWhile(PreparationStep::isTyped)
                    .toList();
            List<Figure> before = draft.rows;
            List<String> columns = List.copyOf(draft.columns);
            TextTable groupings = draft.groupings.table();
            draft.begin(steps.get(next));
            try {
                if (typed.isEmpty()) {
                    run(draft, steps.get(next), problems);
                } else {
                    TypedSteps.apply(draft, typed)
                            .forEach(lost -> problems.warning(
                                    "edits of figures that are gone",
                                    lost.place(),
                                    "the steps before it no longer make " + lost.text(PreparationStep.FIGURES) + ".",
                                    "Remove it on the Prepare page."));
                }
            } catch (DataException e) {
                draft.rows = before;
                draft.columns = new ArrayList<>(columns);
                draft.groupings = new GroupingRows(groupings);
                e.problems().forEach(problem -> problems.add("steps that fail", () -> problem));
                break;
            }
            next += Math.max(1, typed.size());
        }
        return problems.toList();
    }

    private static void run(Draft draft, PreparationStep step, ProblemList problems) {
        String keys = Stream.of(Operation.values()).map(Operation::key).collect(Collectors.joining(", "));
        Operation operation =
                step.operation().orElseThrow(() -> step.fault("there is no such step.", "Use one of " + keys + "."));
        List<Object> before = List.of(draft.rows, List.copyOf(draft.columns), draft.groupings.table());
        apply(operation, draft, step);
        if (draft.doubts.isEmpty()
                && operation != Operation.ADD_INTERVAL
                && operation != Operation.ADD_LABEL
                && before.equals(List.of(draft.rows, draft.columns, draft.groupings.table()))) {
            draft.warn("it changes nothing.", "Check what it names, or remove it.");
        }
        draft.doubts.forEach((fault, remedy) -> problems.warning("doubts about steps", step.place(), fault, remedy));
    }

    private static void apply(Operation operation, Draft draft, PreparationStep step) {
        if (!operation.combines()) {
            work(operation).accept(draft, step);
            return;
        }
        try {
            List<String> names = draft.classifications();
            List<UndeclaredSums> sums = UndeclaredSums.assume(draft);
            work(operation).accept(draft, step);
            Spelling.among(step.text(PreparationStep.CLASSIFICATION), names)
                    .ifPresent(name -> sums.forEach(found -> found.warn(name)));
        } finally {
            draft.groupings.forget();
        }
    }

    private static BiConsumer<Draft, PreparationStep> work(Operation operation) {
        return switch (operation) {
            case COHORTS -> AgeSteps::toCohorts;
            case AGES -> AgeRegrouping::apply;
            case AGEING -> AgeSteps::addAgeing;
            case DATES -> (draft, step) -> new Redating(draft, step).redate();
            case SHIFT -> DateSteps::shift;
            case SHARES -> (draft, step) -> new StatusShares(draft).divide();
            case ADD_INTERVAL -> DateSteps::addInterval;
            case REMOVE_INTERVAL -> DateSteps::removeInterval;
            case SCALE -> (draft, step) -> new Scaling(draft).scale(step);
            case MISREPORTING -> LabelSteps::moveShare;
            case SPREAD -> (draft, step) -> Spreading.apply(draft);
            case SET -> ColumnSteps::set;
            case REMOVE -> ColumnSteps::remove;
            case CLOSE -> ClosedSteps::close;
            case INFANTS -> ClosedSteps::estimateInfantMigrants;
            case MERGE -> LabelSteps::merge;
            case NEST -> Nesting::apply;
            case RENAME -> LabelSteps::rename;
            case ORDER -> LabelSteps::order;
            case ADD_LABEL -> LabelSteps::add;
            case REMOVE_LABEL -> LabelSteps::remove;
            case ADD_CLASSIFICATION -> ColumnSteps::addClassification;
            case RENAME_CLASSIFICATION -> ColumnSteps::renameClassification;
            case ORDER_CLASSIFICATIONS -> ColumnSteps::orderClassifications;
            case REMOVE_CLASSIFICATION -> ColumnSteps::removeClassification;
            case TYPED -> (draft, step) -> TypedSteps.apply(draft, List.of(step));
        };
    }
}
