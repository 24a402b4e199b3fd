package org.graunt.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.pathways.NamedOption;
import org.graunt.study.pathways.Pathway;
import org.graunt.study.pathways.PathwayOption;
import org.graunt.study.pathways.PathwayOptions;
import org.graunt.study.pathways.Pathways;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
        name = "pathways",
        description = "Follows people through states by Stone's social matrices: times, pasts, trends, costs and more.",
        synopsisSubcommandLabel = "COMMAND",
        modelTransformer = PathwaysCommand.Analyses.class,
        footer = {"%nExample:%n  graunt pathways forward study.xlsx -o times.xlsx", "%n" + Commands.EXIT_STATUS})
final class PathwaysCommand {
    private static final String MATRIX = "--matrix";

    /** Adds a command for each analysis, whose options are those that a study can keep. */
    static final class Analyses implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec pathways) {
            for (Pathway pathway : Pathway.values()) {
                pathways.addSubcommand(pathway.key(), new OnePathway(pathway).describe());
            }
            return pathways;
        }
    }

    private static String example(Pathway pathway) {
        return switch (pathway) {
            case FORWARD -> "--ages 13-19 --people survivors";
            case BACKWARD -> "--now \"19; University\"";
            case STATIONARITY -> "--matrix";
            case PROJECT -> "--steps 30 --change trends";
            case TRENDS -> "--method given --ceiling 0.85";
            case COSTS -> "--discount 3%% --cost-growth 1%%";
            case MEMORY -> "--stages \"0-9; 10-19; 20+\"";
            case MERGE -> "--group \"South=Kent; Sussex\"";
            case REGRESSION -> "--term \"WG=girls; working\"";
        };
    }

    /** The command of one analysis. */
    @Command
    static final class OnePathway extends StudyCommand.OnInterval {
        private final Pathway pathway;
        private final Map<PathwayOption, OptionSpec> plain = new LinkedHashMap<>();
        private final Map<NamedOption, OptionSpec> named = new LinkedHashMap<>();
        private final OptionSpec matrix = OptionSpec.builder(MATRIX)
                .type(boolean.class)
                .initialValue(false)
                .description("Write the derived coefficients, which open as a study, in place of the results.")
                .build();

        OnePathway(Pathway pathway) {
            this.pathway = pathway;
        }

        private CommandLine describe() {
            CommandLine line = new CommandLine(this);
            CommandSpec spec = line.getCommandSpec();
            spec.usageMessage()
                    .description(pathway.description())
                    .footer(
                            "%nOptions replace those saved with the study.",
                            "%nExample:%n  graunt pathways " + pathway.key() + " study.xlsx " + example(pathway),
                            "%n" + Commands.EXIT_STATUS);
            List<Pathway> read = pathway.options().contains(PathwayOption.CHANGE)
                    ? List.of(pathway, Pathway.TRENDS)
                    : List.of(pathway);
            read.stream()
                    .flatMap(one -> one.options().stream())
                    .filter(option ->
                            option != PathwayOption.STEPS || pathway.options().contains(option))
                    .forEach(option -> plain.put(
                            option,
                            option(option.key(), label(option), option.help())
                                    .type(String.class)
                                    .build()));
            read.stream()
                    .flatMap(one -> one.namedOptions().stream())
                    .forEach(option -> named.put(
                            option,
                            option(
                                            option.key(),
                                            option.isNumber() ? "SERIES=NUMBER" : "NAME=LABELS",
                                            option.help() + " May be repeated.")
                                    .type(String[].class)
                                    .arity("1")
                                    .build()));
            plain.values().forEach(spec::addOption);
            named.values().forEach(spec::addOption);
            if (pathway.makesMatrix()) {
                spec.addOption(matrix);
            }
            return line;
        }

        private static OptionSpec.Builder option(String key, String label, String help) {
            return OptionSpec.builder("--" + key).paramLabel(label).description(help.replace("%", "%%"));
        }

        private static String label(PathwayOption option) {
            return option.choices().isEmpty()
                    ? option.kind().name()
                    : option.choices().stream().map(PathwayOption.Choice::key).collect(Collectors.joining("|"));
        }

        private PathwayOptions over(PathwayOptions saved) {
            PathwayOptions options = saved;
            String key = "";
            try {
                for (Map.Entry<PathwayOption, OptionSpec> entry : plain.entrySet()) {
                    key = entry.getKey().key();
                    String text = entry.getValue().getValue();
                    options = text == null ? options : options.with(entry.getKey(), text, Notation.POINT);
                }
                for (Map.Entry<NamedOption, OptionSpec> entry : named.entrySet()) {
                    key = entry.getKey().key();
                    String[] pairs = entry.getValue().getValue();
                    options =
                            pairs == null ? options : withPairs(options.without(entry.getKey()), entry.getKey(), pairs);
                }
            } catch (DataException e) {
                Problem problem = e.problems().get(0);
                throw wrongCall("--" + key + ": " + problem.fault() + " " + problem.remedy());
            }
            return options;
        }

        private static PathwayOptions withPairs(PathwayOptions others, NamedOption option, String[] pairs) {
            PathwayOptions options = others;
            for (String pair : pairs) {
                int sign = option.isNumber() ? pair.lastIndexOf('=') : pair.indexOf('=');
                if (sign < 0) {
                    throw new DataException(pair, "\"" + pair + "\" has no equals sign.", option.help());
                }
                options = options.with(option, pair.substring(0, sign), pair.substring(sign + 1), Notation.POINT);
            }
            return options;
        }

        @Override
        void checkOptions() {
            over(new PathwayOptions(TextTable.EMPTY));
        }

        @Override
        Result run(Study saved) {
            Study study = saved.withAnnex(
                    Annex.PATHWAY_OPTIONS, over(PathwayOptions.of(saved)).table());
            boolean derived = pathway.makesMatrix() && matrix.<Boolean>getValue();
            return derived ? Pathways.matrix(study, pathway) : Pathways.run(study, pathway);
        }
    }
}
