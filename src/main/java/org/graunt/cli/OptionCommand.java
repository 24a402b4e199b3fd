package org.graunt.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.analysis.Option;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command whose flags replace options that the study has saved. A flag is its option's key, with hyphens. */
abstract class OptionCommand extends StudyCommand.OnInterval {
    /** These take the flag that the same idea has in other commands. */
    private static final Map<Option, String> RENAMED =
            Map.of(LifeTableOption.RATE_METHOD, "--method", PathwayOption.COEFFICIENTS, "--source");

    private final Map<Option, OptionSpec> flags = new LinkedHashMap<>();

    abstract List<Option> options();

    /** Computes the result, from the study with the options that were given. */
    abstract Result run(Results results);

    @Override
    void addOptions(CommandSpec command) {
        for (Option option : options()) {
            String help = option.meaning().replace("Blank:", "Default:");
            boolean needsDefault = !option.choices().isEmpty() && !help.matches("(?i).*default.*");
            OptionSpec flag = flag(
                            RENAMED.getOrDefault(option, "--" + option.key().replace('_', '-')),
                            label(option),
                            needsDefault ? help + " Default: " + option.words().get(0) + "." : help)
                    .type(String.class)
                    .build();
            flags.put(option, flag);
            command.addOption(flag);
        }
    }

    static OptionSpec.Builder flag(String name, String label, String help) {
        return OptionSpec.builder(name).paramLabel(label).description(help.replace("%", "%%"));
    }

    private static String label(Option option) {
        if (!option.choices().isEmpty()) {
            return String.join("|", option.words());
        }
        return option instanceof PathwayOption own ? own.kind().name() : option.isNumber() ? "NUMBER" : "TEXT";
    }

    /** The study with the options that were given. */
    Study withOptions(Study saved) {
        Study study = saved;
        for (Map.Entry<Option, OptionSpec> flag : flags.entrySet()) {
            String text = flag.getValue().getValue();
            Study before = study;
            study = text == null
                    ? before
                    : given(flag.getValue().longestName(), () -> flag.getKey().set(before, text));
        }
        return study;
    }

    @Override
    void checkOptions() {
        withOptions(Study.of(FigureTable.builder(List.of()).build()));
    }

    @Override
    final Result run(Study saved) {
        return run(results(withOptions(saved)));
    }
}
