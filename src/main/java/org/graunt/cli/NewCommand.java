package org.graunt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.graunt.study.Study;
import org.graunt.study.plan.AccountPlan;
import org.graunt.study.plan.FlowAges;
import org.graunt.study.plan.Framework;
import org.graunt.study.plan.Move;
import org.graunt.study.plan.PlannedClassification;
import org.graunt.study.plan.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Writes a new study from a template, with an unknown figure in each possible cell.",
        footer = "graunt new marital --dates 2021,2022 --two-sex -o marital.xlsx")
final class NewCommand extends Subcommand {

    @Parameters(
            paramLabel = "TEMPLATE",
            description =
                    "blank, marital, active, household, health, delinquency, standard, closed, closed-by-age, istat, cohorts, in-and-out or net.")
    private String template = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .xlsx or the folder to write, which must not exist.")
    private @Nullable Path output;

    @Option(
            names = "--dates",
            required = true,
            paramLabel = "LIST",
            description = "The dates of the populations, such as 2021,2022.")
    private String dates = "";

    @Option(names = "--title", paramLabel = "TEXT", description = "The study's name.")
    private @Nullable String title;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "movement, gross-and-net, in-and-out, net, transition, standard or closed. Default: the template's.")
    private @Nullable String kind;

    @Option(
            names = "--labels",
            paramLabel = "NAME=LIST",
            description =
                    "A classification, such as \"age=0-4,...,85+\", in place of the template's or beside them. An empty list removes it. May be repeated.")
    private Map<String, String> labels = new LinkedHashMap<>();

    @Option(
            names = "--moves-between",
            paramLabel = "NAME",
            description = "An added classification that people move between. May be repeated.")
    private List<String> movable = new ArrayList<>();

    @Option(
            names = "--move",
            paramLabel = "MOVE",
            description =
                    "A possible move and its first age, such as \"single -> married: 16\". Those given replace the template's. May be repeated.")
    private List<String> moves = new ArrayList<>();

    @Option(
            names = "--age-basis",
            paramLabel = "end|start|event|triangles",
            description = "When a movement account's ages are taken. Default: end.")
    private FlowAges ages = FlowAges.END;

    @Option(names = "--no-migration", description = "Leave out immigration and emigration.")
    private boolean noMigration;

    @Option(names = "--by-mother", description = "Classify births by the mother's age.")
    private boolean byMother;

    @Option(
            names = "--two-sex",
            description = "Tie men's marriages to women's, and widowhoods to the deaths of the married.")
    private boolean twoSex;

    @Override
    public Integer call() {
        Path out = Objects.requireNonNull(output);
        return inTurn(Optional.of(out), () -> create(out));
    }

    private int create(Path out) {
        if (Files.exists(out) || isCsv(out)) {
            throw wrongCall("The output, " + out + ", must be an .xlsx or a folder that does not exist yet.");
        }
        AccountPlan start = oneOf("TEMPLATE", template, List.of(Template.values()), Template::key)
                .plan();
        Set<AccountPlan.Option> options = EnumSet.noneOf(AccountPlan.Option.class);
        options.addAll(start.options());
        options.removeIf(option -> noMigration && option == AccountPlan.Option.OPEN);
        if (byMother) {
            options.add(AccountPlan.Option.BY_MOTHER);
        }
        if (twoSex) {
            options.add(AccountPlan.Option.TWO_SEX);
        }
        Study study = new AccountPlan(
                        Objects.requireNonNullElse(title, start.title()),
                        kind == null
                                ? start.framework()
                                : oneOf("--kind", kind, List.of(Framework.values()), Framework::key),
                        dates,
                        dimensions(start.dimensions()),
                        ages,
                        options)
                .create();
        save(study, out, Optional.empty());
        err().println("Wrote " + study.rawFigures().size() + " unknown figures to fill in.");
        return Commands.DONE;
    }

    private List<PlannedClassification> dimensions(List<PlannedClassification> ofTemplate) {
        Map<String, PlannedClassification> all = new LinkedHashMap<>();
        ofTemplate.forEach(dimension -> all.put(dimension.name(), dimension));
        labels.forEach((name, list) -> {
            PlannedClassification old = all.getOrDefault(name, new PlannedClassification(name, "", false));
            all.put(name, new PlannedClassification(name, list, old.movable(), old.moves()));
        });
        all.values().removeIf(dimension -> dimension.labels().isBlank());
        List<Move> declared = moves.stream().map(Move::parse).toList();
        for (String name : movable) {
            if (!all.containsKey(name)) {
                throw wrongCall("--moves-between: there is no classification " + name + ". Add it with --labels.");
            }
        }
        for (Move move : declared) {
            if (all.values().stream().filter(dimension -> has(dimension, move)).count() != 1) {
                throw wrongCall("--move: exactly one classification must have the label \"" + move.from() + "\".");
            }
        }
        return all.values().stream()
                .map(dimension -> {
                    List<Move> own = declared.stream()
                            .filter(move -> has(dimension, move))
                            .toList();
                    return new PlannedClassification(
                            dimension.name(),
                            dimension.labels(),
                            dimension.movable() || movable.contains(dimension.name()) || !own.isEmpty(),
                            own.isEmpty() ? dimension.moves() : own);
                })
                .toList();
    }

    private static boolean has(PlannedClassification dimension, Move move) {
        return !dimension.isAge()
                && PlannedClassification.split(dimension.labels()).contains(move.from());
    }
}
