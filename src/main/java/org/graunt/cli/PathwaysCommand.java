package org.graunt.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.analysis.Option;
import org.graunt.analysis.Results;
import org.graunt.analysis.pathways.NamedOption;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.analysis.pathways.PathwayOptions;
import org.graunt.analysis.pathways.Pathways;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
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
    static final class OnePathway extends OptionCommand {
        private final Pathway pathway;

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
            addOptions(spec);
            return line;
        }

        /** Coefficients that follow their trends take the options of those too. */
        private Stream<Pathway> read() {
            return pathway.options().contains(PathwayOption.CHANGE)
                    ? Stream.of(pathway, Pathway.TRENDS)
                    : Stream.of(pathway);
        }

        @Override
        List<Option> options() {
            return read().flatMap(one -> one.options().stream())
                    .filter(option ->
                            option != PathwayOption.STEPS || pathway.options().contains(option))
                    .distinct()
                    .map(Option.class::cast)
                    .toList();
        }

        @Override
        void addOptions(CommandSpec command) {
            super.addOptions(command);
            read().flatMap(one -> one.namedOptions().stream())
                    .forEach(option -> named.put(
                            option,
                            flag(
                                            "--" + option.key(),
                                            option.isNumber() ? "SERIES=NUMBER" : "NAME=LABELS",
                                            option.meaning() + " May be repeated.")
                                    .type(String[].class)
                                    .arity("1")
                                    .build()));
            named.values().forEach(command::addOption);
            if (pathway.makesMatrix()) {
                command.addOption(matrix);
            }
        }

        @Override
        Study withOptions(Study saved) {
            Study study = super.withOptions(saved);
            for (Map.Entry<NamedOption, OptionSpec> flag : named.entrySet()) {
                String[] pairs = flag.getValue().getValue();
                if (pairs != null) {
                    PathwayOptions others = PathwayOptions.of(study).without(flag.getKey());
                    study = study.withAnnex(
                            Annex.PATHWAY_OPTIONS,
                            given(flag.getValue().longestName(), () -> withPairs(others, flag.getKey(), pairs))
                                    .table());
                }
            }
            return study;
        }

        private static PathwayOptions withPairs(PathwayOptions others, NamedOption option, String[] pairs) {
            PathwayOptions options = others;
            for (String pair : pairs) {
                int sign = option.isNumber() ? pair.lastIndexOf('=') : pair.indexOf('=');
                if (sign < 0) {
                    throw new DataException(pair, "\"" + pair + "\" has no equals sign.", option.meaning());
                }
                options = options.with(option, pair.substring(0, sign), pair.substring(sign + 1), Notation.POINT);
            }
            return options;
        }

        @Override
        Result run(Results results) {
            Pathways all = Pathways.of(results);
            return pathway.makesMatrix() && matrix.<Boolean>getValue()
                    ? all.matrix(pathway)
                    : all.finding(pathway).result();
        }
    }
}
