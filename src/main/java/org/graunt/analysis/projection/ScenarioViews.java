package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Conditions;
import org.graunt.projection.Flows;
import org.graunt.projection.Projection;
import org.graunt.projection.Regime;
import org.graunt.projection.RegimeLimits;
import org.graunt.projection.scenario.Levels;
import org.graunt.projection.scenario.Quantity;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.AgeRanges;

/** The views that set scenarios side by side. */
final class ScenarioViews {
    private static final String ABROAD = "Net migration abroad, a year";

    private ScenarioViews() {}

    /** Every scenario that can be projected. The faults of the others are added to the warnings. */
    private static Map<String, Projection> sound(Projections all, List<Problem> warnings) {
        Map<String, Projection> sound = new LinkedHashMap<>();
        sound.put(Scenarios.FIXED, all.projection(Scenarios.FIXED));
        for (String name : all.scenarioNames()) {
            try {
                sound.put(name, all.projection(name));
            } catch (DataException fault) {
                warnings.add(Problem.warning(
                        name, "it is left out. " + fault.problems().get(0).message(), ""));
            }
        }
        return sound;
    }

    private static Series totals(String name, Projection projection, ProjectionQuestion.Chosen people) {
        return new Series(
                name, Vectors.of(projection.steps() + 1, step -> Vectors.sum(people.of(projection.counts(step)))));
    }

    static Exhibit scenarios(ProjectionQuestion question) {
        Projections all = question.projections;
        ProjectionQuestion.Chosen people = question.people();
        List<Problem> warnings = new ArrayList<>();
        List<Series> lines = new ArrayList<>();
        sound(all, warnings).forEach((name, projection) -> lines.add(totals(name, projection, people)));
        Projection fixed = all.projection(Scenarios.FIXED);
        Axis times = Axis.ofTimes(fixed);
        String caption = "The population" + people.suffix() + ", in " + all.unit() + ".";
        return new Exhibit(
                        Listing.of(caption, Columns.TIME, times.names(), Scenarios.SCENARIO, lines),
                        "Each path runs in straight lines from its present level through its values, and then stays at the last."
                                + " A national total is held only until its last date.",
                        new Drawing.Lines(
                                "Population by scenario" + people.suffix(),
                                all.unit(),
                                times,
                                lines,
                                all.scenarioNames()))
                .warning(warnings);
    }

    static Exhibit comparison(ProjectionQuestion question) {
        Projections all = question.projections;
        List<String> names = all.scenarioNames();
        if (names.size() < 2) {
            throw new NotApplicableException(
                    "The comparison", "the study has no scenario.", "Add one under Scenarios.");
        }
        String scenario = question.pick(ProjectionOption.SCENARIO, names, names.get(1));
        String against = question.pick(
                ProjectionOption.AGAINST,
                names.stream().filter(name -> !name.equals(scenario)).toList());
        String by = question.regions();
        Projection own = all.projection(scenario);
        Projection other = all.projection(against);
        List<String> groups = ProjectionQuestion.withEveryone(own.grouping(by));
        int shown = groups.indexOf(question.pick(ProjectionOption.LABEL, groups, groups.get(groups.size() - 1)));
        boolean net = own.regime().form() == Regime.Form.NET;
        List<String> parts =
                List.of("Births", net ? "Natural increase" : "Deaths", "Net moves", "Immigration", "Emigration");
        List<String> headings = Stream.concat(Stream.of(scenario, against, "Difference"), parts.stream())
                .toList();
        Listing listing = new Listing(
                "The difference is the sum of what each component has added to it since the start, in " + all.unit()
                        + "." + (net ? "" : " Fewer deaths or emigrants count as a gain."),
                List.of(Columns.TIME, Listing.column(by)),
                headings);
        List<List<Flows>> flows = Stream.of(own, other)
                .map(one -> one.flows(by).stream().map(Flows::withTotal).toList())
                .toList();
        // The group that is drawn comes first.
        for (int group : IntStream.concat(IntStream.of(shown), IntStream.range(0, groups.size()))
                .distinct()
                .toArray()) {
            List<Series> columns = compared(headings, flows.get(0), flows.get(1), group);
            for (int step = 1; step <= own.steps(); step++) {
                listing.add(List.of(own.time(step).toString(), groups.get(group)), Series.at(columns, step));
            }
        }
        List<Series> drawn = compared(headings, flows.get(0), flows.get(1), shown);
        String suffix = shown == groups.size() - 1 ? "" : ": " + groups.get(shown);
        double gap = drawn.get(2).values()[own.steps()];
        return new Exhibit(
                listing,
                "At " + own.time(own.steps()) + ", " + scenario + " has " + significant(Math.abs(gap), 4) + " "
                        + all.unit() + (gap < 0 ? " fewer" : " more") + " than " + against
                        + suffix.replace(": ", " in ") + ".",
                new Drawing.Lines("Population" + suffix, all.unit(), Axis.ofTimes(own), drawn.subList(0, 2), names),
                new Drawing.Stacks(
                        "The difference by component" + suffix,
                        all.unit() + " added since the start" + (net ? "" : "; fewer deaths count as a gain"),
                        Axis.ofTimes(own),
                        false,
                        drawn.subList(3, drawn.size())));
    }

    /** At each time: a group's two populations, their difference, and what each component has added to that. */
    private static List<Series> compared(List<String> names, List<Flows> own, List<Flows> other, int group) {
        int parts = additions(own.get(0), group).length;
        double[][] columns = new double[3 + parts][own.size() + 1];
        columns[0][0] = own.get(0).opening()[group];
        columns[1][0] = other.get(0).opening()[group];
        for (int step = 0; step < own.size(); step++) {
            columns[0][step + 1] = own.get(step).closing()[group];
            columns[1][step + 1] = other.get(step).closing()[group];
            columns[2][step + 1] = columns[0][step + 1] - columns[1][step + 1];
            double[] ofOwn = additions(own.get(step), group);
            double[] ofOther = additions(other.get(step), group);
            for (int part = 0; part < parts; part++) {
                columns[3 + part][step + 1] = columns[3 + part][step] + ofOwn[part] - ofOther[part];
            }
        }
        return Indexes.list(columns.length, c -> new Series(names.get(c), columns[c]));
    }

    /** What each component adds to a group in a step. */
    private static double[] additions(Flows flows, int group) {
        return new double[] {
            flows.births()[group],
            -flows.deaths()[group],
            flows.movesIn()[group] - flows.movesOut()[group],
            flows.immigration()[group],
            -flows.emigration()[group]
        };
    }

    /** A number at each time of a projection. A rate over a step is shown at the start of that step. */
    private interface Indicator {
        double at(Projection projection, int step);
    }

    static Exhibit indicators(ProjectionQuestion question) {
        Projections all = question.projections;
        ProjectionQuestion.Chosen people = question.people();
        List<Problem> warnings = new ArrayList<>();
        Map<String, Projection> sound = sound(all, warnings);
        Map<String, Indicator> indicators = new LinkedHashMap<>();
        Regime regime = all.growth().regime();
        String text = all.options().text(ProjectionOption.WORKING_AGES);
        AgeGroup working = AgeGroup.parse(text).orElse(new AgeGroup(15, 65));
        if (all.states().hasAges()) {
            if (!text.isEmpty()) {
                AgeRanges.within(working, all.states().labelsOf(Columns.AGE), ProjectionOption.WORKING_AGES.place());
            }
            addDependency(indicators, all.states(), working, people, warnings);
        }
        int[] states = Indexes.where(all.states().size(), people.holds());
        List<Quantity> quantities = regime.form() == Regime.Form.NET
                ? List.of(Quantity.NET_MIGRATION, Quantity.MOVE_RATE)
                : all.states().hasAges()
                        ? List.of(Quantity.TOTAL_FERTILITY, Quantity.LIFE_EXPECTANCY, Quantity.NET_MIGRATION)
                        : List.of(Quantity.BIRTH_RATE, Quantity.DEATH_RATE, Quantity.MOVE_RATE, Quantity.NET_MIGRATION);
        List<String> lacking = quantities.stream()
                .filter(quantity -> !Levels.applies(quantity, regime))
                .map(Quantity::title)
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add(Problem.warning(
                    String.join("; ", lacking),
                    "left out, since it needs age groups as wide as a step, from birth to an open group.",
                    "Group the ages so, or read the life table."));
        }
        quantities.stream()
                .filter(quantity -> Levels.applies(quantity, regime))
                .forEach(quantity -> indicators.put(
                        quantity == Quantity.NET_MIGRATION ? ABROAD : quantity.title(),
                        (projection, step) ->
                                step == projection.steps() ? Double.NaN : level(quantity, projection, step, states)));
        Axis times = Axis.ofTimes(all.projection(Scenarios.FIXED));
        List<Panel> panels = new ArrayList<>();
        indicators.forEach((title, indicator) -> {
            question.cancellation().check();
            panels.add(new Panel(
                    title,
                    sound.entrySet().stream()
                            .map(own -> new Series(
                                    own.getKey(),
                                    Vectors.of(times.values().length, step -> indicator.at(own.getValue(), step))))
                            .toList()));
        });
        Listing listing = new Listing(
                (all.states().hasAges()
                                ? "Dependency ratios are for each 100 people aged " + working.label() + ". "
                                : "")
                        + "Rates are those of the step from each date."
                        + (regime.sexes().isEmpty()
                                        && all.options()
                                                .text(ProjectionOption.SEX_RATIO)
                                                .isEmpty()
                                        && indicators.containsKey(Quantity.TOTAL_FERTILITY.title())
                                ? " Total fertility counts the children in the figures, who may be daughters alone."
                                : "")
                        + all.caveatOnInfants(),
                List.of(Scenarios.SCENARIO, Columns.TIME),
                List.copyOf(indicators.keySet()));
        for (int s = 0; s < sound.size(); s++) {
            int scenario = s;
            List<Series> own =
                    panels.stream().map(panel -> panel.series().get(scenario)).toList();
            listing.add(own, step -> List.of(own.get(0).name(), times.names().get(step)));
        }
        // In a closed projection, net migration abroad would be a line at 0, so its panel is left out.
        panels.removeIf(panel -> panels.size() > 1
                && panel.name().equals(ABROAD)
                && panel.series().stream()
                        .flatMapToDouble(own -> Arrays.stream(own.values()))
                        .noneMatch(net -> Math.abs(net) > 0));
        return new Exhibit(
                        listing,
                        (sound.size() > 1 ? Scenarios.FIXED + ": " : "")
                                + all.projection(Scenarios.FIXED).assumption(),
                        new Drawing.Panels("Indicators by scenario" + people.suffix(), "", times, panels))
                .warning(warnings);
    }

    /** There is no life expectancy where it would be impossible, and the matrix's warnings then say why. */
    private static double level(Quantity quantity, Projection projection, int step, int[] states) {
        Regime regime = projection.regime(step);
        Conditions conditions = projection.conditions(step);
        return quantity == Quantity.LIFE_EXPECTANCY
                        && RegimeLimits.ofMortality(regime, conditions)
                                .filter(Problem::isError)
                                .isPresent()
                ? Double.NaN
                : new Levels(regime, states, projection.counts(step)).of(quantity, conditions);
    }

    private static void addDependency(
            Map<String, Indicator> indicators,
            StateSpace states,
            AgeGroup working,
            ProjectionQuestion.Chosen people,
            List<Problem> warnings) {
        List<AgeGroup> ages =
                Indexes.list(states.size(), state -> states.age(state).orElseThrow());
        if (ages.stream().anyMatch(age -> age.overlaps(working) && !working.contains(age))) {
            warnings.add(Problem.warning(
                    "Dependency ratios",
                    "the working ages, " + working.label() + ", cut through an age group.",
                    "Choose others that do not."));
            return;
        }
        BiConsumer<String, Predicate<AgeGroup>> add =
                (title, dependent) -> indicators.put(title, (projection, step) -> {
                    double[] counts = people.of(projection.counts(step));
                    return 100
                            * Vectors.sum(Vectors.of(counts.length, s -> dependent.test(ages.get(s)) ? counts[s] : 0))
                            / Vectors.sum(
                                    Vectors.of(counts.length, s -> working.contains(ages.get(s)) ? counts[s] : 0));
                });
        add.accept("Youth dependency", age -> age.to() <= working.from());
        add.accept("Old-age dependency", age -> age.from() >= working.to());
        add.accept("Total dependency", age -> !working.contains(age));
    }
}
