package org.graunt.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.view.Request;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The command that writes any one of a set of views. Its flags are their options. */
@Command
final class ViewCommand extends StudyCommand {
    private static final String VIEW = "--view";

    private final ViewSet set;
    private final Map<Option, OptionSpec> flags = new LinkedHashMap<>();

    private ViewCommand(ViewSet set) {
        this.set = set;
    }

    /** The command of a set, with those of the sets that are named within it. */
    static CommandLine lineOf(ViewSet set) {
        CommandLine line = new CommandLine(set.views().isEmpty() ? CommandSpec.create() : new ViewCommand(set));
        CommandSpec spec = line.getCommandSpec().name(set.name().replaceFirst(".*/", ""));
        String call = "%n  graunt " + set.name().replace('/', ' ') + " ";
        spec.usageMessage()
                .description(set.description())
                .abbreviateSynopsis(set.options().size() > 3)
                .footer(
                        "%nAn option that is not given is as the study saved it.",
                        "%nExample:"
                                + set.examples().stream()
                                        .map(example -> call + example.replace("%", "%%"))
                                        .collect(Collectors.joining()),
                        "%n" + Commands.EXIT_STATUS);
        if (spec.userObject() instanceof ViewCommand command) {
            command.addOptions(spec);
        } else {
            spec.usageMessage().synopsisSubcommandLabel("COMMAND");
            Catalogue.sets().stream()
                    .filter(inner -> inner.name().startsWith(set.name() + "/"))
                    .forEach(inner -> line.addSubcommand(lineOf(inner)));
        }
        return line;
    }

    @Override
    void addOptions(CommandSpec command) {
        List<String> keys = set.views().stream().map(View::key).toList();
        if (keys.size() > 1) {
            command.addOption(OptionSpec.builder(VIEW)
                    .paramLabel("VIEW")
                    .type(String.class)
                    .description("What to write: " + String.join(", ", keys) + ". Default: " + keys.get(0) + ".")
                    .build());
        }
        set.options().forEach(option -> flags.put(option, flag(option)));
        flags.values().forEach(command::addOption);
    }

    private static OptionSpec flag(Option option) {
        String help = option.meaning().replace("Blank:", "Default:").replace("%", "%%");
        OptionSpec.Builder flag = OptionSpec.builder("--" + option.flag())
                .description(help + (option.isNamed() ? " May be repeated." : ""));
        String label = option.words().isEmpty() ? option.type().kind().name() : String.join("|", option.words());
        if (option.isNamed()) {
            return flag.paramLabel("NAME=" + label)
                    .type(String[].class)
                    .arity("1")
                    .build();
        }
        return (option.type().kind() == OptionType.Kind.FLAG
                        ? flag.type(boolean.class)
                        : flag.paramLabel(label).type(String.class))
                .build();
    }

    private Request request() {
        String usual = set.views().get(0).key();
        ParseResult call = line().getParseResult();
        Request request =
                new Request(set, oneOf(VIEW, call.matchedOptionValue(VIEW, usual), set.views(), View::key), Map.of());
        for (Map.Entry<Option, OptionSpec> flag : flags.entrySet()) {
            for (String text : flag.getValue().originalStringValues()) {
                Request before = request;
                request = given(flag.getValue().longestName(), () -> with(before, flag.getKey(), text));
            }
        }
        return request;
    }

    private static Request with(Request request, Option option, String text) {
        if (!option.isNamed()) {
            return request.with(option, text);
        }
        int sign = option.type().isNumber() ? text.lastIndexOf('=') : text.indexOf('=');
        if (sign < 0) {
            throw new DataException(text, "\"" + text + "\" has no equals sign.", option.help());
        }
        return request.with(option.named(text.substring(0, sign)), text.substring(sign + 1));
    }

    @Override
    void checkOptions() {
        request();
    }

    @Override
    Result run(Study study) {
        return Result.of(request().output(results(study)));
    }
}
