package org.graunt.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.prepare.Preparation;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "prepare",
        description = {
            "Does a study's steps of preparation, and one more if it is given, and writes the prepared figures.",
            "With --save the step is recorded in the study, and redone whenever its input changes."
        },
        footer = {
            "graunt prepare study.xlsx --step cohorts --save study.xlsx",
            "graunt prepare in.csv --step ages --with \"to=0; 5; ...; 85\" -o out.csv"
        })
final class PrepareCommand extends EditCommand {
    @Option(names = "--step", paramLabel = "STEP", description = "One of the steps below.")
    private @Nullable String name;

    @Option(names = "--with", paramLabel = "FIELD=TEXT", description = "One of the step's fields. May be repeated.")
    private Map<String, String> fields = new LinkedHashMap<>();

    @Option(names = "--drop", paramLabel = "N", description = "First take out the step with this number.")
    private @Nullable Integer dropped;

    @Option(names = "--permanent", description = "Make the prepared figures the study's own, and forget the steps.")
    private boolean permanent;

    /** Lists the steps in the help. */
    @Override
    void addOptions(CommandLine.Model.CommandSpec command) {
        String steps = Stream.of(Operation.values())
                .filter(operation -> operation.topic() != Operation.Topic.TYPING)
                .map(operation -> "  " + operation.key() + " (" + keys(operation) + ")%n      " + operation.title())
                .collect(Collectors.joining("%n"));
        command.usageMessage().footerHeading("%nSteps, with their fields:%n" + steps + "%n");
    }

    private static String keys(Operation operation) {
        return operation.fields().stream().map(Operation.Field::key).collect(Collectors.joining(", "));
    }

    @Override
    void checkOptions() {
        if (name == null && !fields.isEmpty()) {
            throw wrongCall("--with needs a --step.");
        }
        operation().ifPresent(operation -> fields.keySet().forEach(key -> requireField(operation, key)));
    }

    private void requireField(Operation operation, String key) {
        if (operation.fields().stream().noneMatch(field -> field.key().equals(key))) {
            throw wrongCall(
                    "--with: " + operation.key() + " has no field \"" + key + "\". It has " + keys(operation) + ".");
        }
    }

    private Optional<Operation> operation() {
        return Optional.ofNullable(name)
                .map(key ->
                        Operation.parse(key).orElseThrow(() -> wrongCall("--step: there is no step \"" + key + "\".")));
    }

    @Override
    Study edit(Study given) {
        List<PreparationStep> steps = new ArrayList<>(Preparing.steps(given));
        if (dropped != null) {
            if (dropped < 1 || dropped > steps.size()) {
                throw wrongCall("--drop: the study has " + steps.size() + " steps, and none numbered " + dropped + ".");
            }
            steps.remove(dropped - 1);
        }
        Study study = Preparing.withSteps(given, steps);
        Optional<PreparationStep> added = operation().map(operation -> PreparationStep.of(operation, fields));
        if (added.isPresent()) {
            Preparation.Preview preview = Preparing.preview(study, steps.size(), added.get(), progress());
            if (preview.problems().stream().anyMatch(Problem::isError)) {
                throw new DataException(preview.problems());
            }
            if (!steps.isEmpty()
                    && steps.get(steps.size() - 1).words().equals(added.get().words())) {
                report(List.of(Problem.warning(
                        "Step " + (steps.size() + 1),
                        "it repeats the step before it, so that is now done twice.",
                        "If once is enough, take it out with --drop " + (steps.size() + 1) + ".")));
            }
            boolean recorded = added.get().operation().orElseThrow().isRecorded();
            // The preview has shown that the step succeeds, so a large study need not be prepared once more.
            study = recorded ? Preparing.with(study, steps.size(), added.get()) : Preparing.add(study, added.get());
            err().println(added.get().words() + ". " + preview.summary());
            if (permanent || !recorded) {
                report(preview.problems());
            }
        } else {
            IntStream.range(0, steps.size())
                    .forEach(s -> err().println((s + 1) + ". " + steps.get(s).words()));
        }
        return permanent ? Preparing.permanent(study) : study;
    }
}
