package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Crossing;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Point;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Pick;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.projection.Grouping;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.AgeProfiles;
import org.graunt.projection.longrun.Reproduction;
import org.graunt.projection.longrun.StableState;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/** The views of the dominant root and its two vectors. */
final class StableViews {
    /** The years ahead of Liaw's figures. */
    static final double CENTURY = 100;

    private static final int MOST_ENTRIES = 100_000;

    private StableViews() {}

    static Exhibit summary(ProjectionQuestion question) {
        Projections all = question.projections;
        StableState stable = all.stable();
        String by = question.pick(Pick.BY, stable.groupings());
        Listing listing = new Listing("", List.of(Listing.MEASURE), "Value");
        listing.add(List.of("Growth ratio of a step"), stable.growthRatio());
        listing.add(List.of("Intrinsic rate, per thousand a year"), 1000 * stable.intrinsicRate());
        listing.add(List.of("Damping ratio"), stable.dampingRatio());
        stable.stableEquivalent().ifPresent(people -> listing.add(List.of("Stable equivalent"), people));
        stable.generationLength().ifPresent(years -> listing.add(List.of("Years in a generation"), years));
        stable.reproduction().ifPresent(own -> {
            listing.add(List.of("Net reproduction rate"), own.net());
            listing.add(List.of("Momentum"), own.momentum());
        });
        Grouping groups = stable.grouping(by);
        double[] shares = groups.sum(stable.shares());
        IntStream.range(0, shares.length)
                .forEach(group ->
                        listing.add(List.of("Share of " + groups.labels().get(group) + ", %"), 100 * shares[group]));
        List<Problem> warnings = new ArrayList<>(stable.warnings());
        List<Drawing> drawings = new ArrayList<>();
        boolean many = !by.equals(Columns.AGE) && shares.length > Drawing.MOST_AT_ONCE;
        if (stable.stableEquivalent().orElse(0) > 0 && stable.shares().length > 1) {
            drawings.add(
                    many
                            ? sharesAsLines(century(question), groups, shares, by)
                            : ProjectionDrawings.convergence(all.convergence(), by));
            warnings.addAll(all.convergence().warnings());
        }
        drawings.add(
                !many || stable.present().isEmpty()
                        ? ProjectionDrawings.stableShares(stable, by)
                        : sharesAsPoints(
                                groups, groups.sum(stable.present().get().counts()), shares, by));
        Exhibit exhibit =
                new Exhibit(listing, stable.headline() + " " + stable.assumption(), drawings).warning(warnings);
        return question.wantsEveryState()
                ? exhibit.withTables(Crossing.of(
                        "The shares sum to 1, and so do the reproductive values when weighted by them.",
                        stable.table(),
                        List.of(Item.STABLE_SHARE, Item.REPRODUCTIVE_VALUE),
                        List.of(Columns.ITEM)))
                : exhibit;
    }

    private static Drawing sharesAsLines(Projection plain, Grouping groups, double[] shares, String by) {
        List<double[]> path = plain.sums(groups).stream()
                .map(people -> Vectors.scaled(people, 100 / Vectors.sum(people)))
                .toList();
        return new Drawing.Lines(
                "Convergence by " + Columns.inWords(by),
                "per cent of the population; dashed: long run",
                Axis.ofTimes(plain),
                Drawing.lines(groups.labels(), path, group -> 100 * shares[group]));
    }

    private static Drawing sharesAsPoints(Grouping groups, double[] people, double[] shares, String by) {
        List<Point> points = Indexes.list(shares.length, group -> {
            String name = groups.labels().get(group);
            double now = 100 * people[group] / Vectors.sum(people);
            double later = 100 * shares[group];
            String words = significant(now, 3) + "% now, " + significant(later, 3) + "% in the long run";
            return new Point("", name, now, later, name + ": " + words);
        });
        return new Drawing.Scatter(
                "Long-run shares by " + Columns.inWords(by),
                "per cent; above the line, a group gains",
                "Now",
                "Long run",
                points);
    }

    /** The plain projection for a century. */
    static Projection century(ProjectionQuestion question) {
        GrowthMatrix matrix = question.projections.growth();
        int steps = (int) Math.max(2, Math.min(400, Math.ceil(CENTURY / matrix.years())));
        return question.projections
                .results()
                .part(
                        Projection.class,
                        results -> Projection.run(matrix, question.projections.start(), steps, results.cancellation()));
    }

    static Exhibit ageProfiles(ProjectionQuestion question) {
        StableState stable = question.projections.stable();
        question.requireAges("The age profiles");
        String by = question.regions();
        Grouping groups = stable.grouping(by);
        AgeProfiles profiles = new AgeProfiles(question.projections.states(), groups);
        Map<String, double[][]> lines = new LinkedHashMap<>();
        if (stable.present().isPresent()) {
            Projection plain = century(question);
            for (int step : List.of(0, question.step(plain, plain.steps(), plain.steps() / 2))) {
                lines.put(
                        step == 0 ? "Now, " + plain.time(0) : "Later, " + plain.time(step),
                        profiles.of(plain.counts(step)));
            }
        }
        lines.put("Long run", profiles.of(stable.shares()));
        lines.replaceAll((name, shares) ->
                Arrays.stream(shares).map(own -> Vectors.scaled(own, 100)).toArray(double[][]::new));
        List<String> ages = profiles.ages().labels();
        String unit = "per cent of each group; the last age is " + ages.get(ages.size() - 1);
        return byAge("Age profiles", unit, by, groups, profiles, lines, stable.assumption());
    }

    /** Some measures by group and age, as a table and as panels. They end at the age from which all are 0. */
    private static Exhibit byAge(
            String title,
            String unit,
            String by,
            Grouping groups,
            AgeProfiles profiles,
            Map<String, double[][]> lines,
            String summary) {
        List<String> names = ProjectionQuestion.withEveryone(groups);
        List<String> all = profiles.ages().labels();
        int last = IntStream.range(0, all.size())
                .filter(x -> lines.values().stream().flatMap(Arrays::stream).anyMatch(own -> own[x] > 0))
                .max()
                .orElse(0);
        List<String> ages = all.subList(0, Math.min(all.size(), last + 2));
        Listing listing = new Listing(
                title + ": " + unit + ".", List.of(Listing.column(by), Columns.AGE), List.copyOf(lines.keySet()));
        List<Panel> panels = new ArrayList<>();
        for (String name : names) {
            int group = panels.size();
            List<Series> series = lines.entrySet().stream()
                    .map(line -> new Series(line.getKey(), Arrays.copyOf(line.getValue()[group], ages.size())))
                    .toList();
            panels.add(new Panel(name, series));
            listing.add(series, x -> List.of(name, ages.get(x)));
        }
        return new Exhibit(listing, summary, new Drawing.Panels(title, unit, Axis.ofAges(ages), panels));
    }

    static Exhibit reproduction(ProjectionQuestion question) {
        StableState stable = question.projections.stable();
        StateSpace states = question.projections.states();
        Reproduction own = stable.reproduction()
                .orElseThrow(() -> new NotApplicableException(
                        "Net reproduction", "it needs ages, births and deaths.", "Classify the study by age."));
        List<String> names = namesApart(states, own.births());
        Listing listing = new Listing(
                "The children that one who is born into the row's state will have in the column's. With two sexes, only daughters count.",
                List.of("born_into"),
                "children_in",
                Stream.concat(Stream.of(Columns.TOTAL), names.stream()).toList());
        for (int from = 0; from < names.size(); from++) {
            int origin = from;
            double[] children = Vectors.of(names.size(), to -> own.matrix().get(to, origin));
            listing.add(
                    List.of(names.get(from)),
                    Vectors.joined(new double[] {own.matrix().columnSum(from)}, children));
        }
        String by = question.regions();
        Grouping groups = stable.grouping(by);
        AgeProfiles profiles = new AgeProfiles(states, groups);
        double[] shares = stable.shares();
        double[] values = stable.reproductiveValues();
        double[][] people = profiles.sums(shares);
        double[][] means = profiles.sums(Vectors.of(shares.length, state -> shares[state] * values[state]));
        IntStream.range(0, means.length)
                .forEach(group -> Arrays.setAll(means[group], x -> means[group][x] / people[group][x]));
        return new Exhibit(
                listing,
                "The net reproduction rate is " + significant(own.net(), 4) + "."
                        + (Double.isNaN(own.momentum())
                                ? ""
                                : " If fertility went to replacement at once, the population would come to rest at "
                                        + significant(own.momentum(), 4) + " times its size."),
                byAge(
                                "Reproductive values",
                                "for each person; the stable mean is 1",
                                by,
                                groups,
                                profiles,
                                Map.of("Reproductive value", means),
                                "")
                        .drawings());
    }

    /** Some states, each by the labels that tell it from the others. */
    private static List<String> namesApart(StateSpace states, List<Integer> some) {
        int[] telling = Indexes.where(
                states.classifications().size(),
                c -> some.size() == 1
                        || some.stream()
                                        .map(state -> states.labels(state).get(c))
                                        .distinct()
                                        .count()
                                > 1);
        return some.stream()
                .map(state -> StateSpace.nameOf(IntStream.of(telling)
                        .mapToObj(states.labels(state)::get)
                        .toList()))
                .toList();
    }

    /** An entry's sensitivity is v(to) w(from), and its elasticity that times the entry over the growth ratio. */
    static Exhibit sensitivity(ProjectionQuestion question) {
        StableState stable = question.projections.stable();
        StateSpace states = question.projections.states();
        NonNegativeMatrix entries = stable.matrix().entries();
        NonNegativeMatrix births = stable.matrix().births();
        double[] values = stable.reproductiveValues();
        double[] shares = stable.shares();
        int[] places = Grouping.places(states);
        int[] origins = new int[entries.entries()];
        double[] elasticities = new double[entries.entries()];
        double[][] parts = new double[3][states.size()];
        for (int from = 0; from < states.size(); from++) {
            for (int entry = entries.start(from); entry < entries.end(from); entry++) {
                int to = entries.row(entry);
                double weight = values[to] * shares[from] / stable.growthRatio();
                origins[entry] = from;
                elasticities[entry] = weight * entries.value(entry);
                parts[0][from] += weight * births.get(to, from);
                parts[places[to] == places[from] ? 1 : 2][from] +=
                        weight * (entries.value(entry) - births.get(to, from));
            }
        }
        boolean cut = elasticities.length > MOST_ENTRIES;
        double least = cut
                ? Arrays.stream(elasticities)
                        .sorted()
                        .skip(elasticities.length - MOST_ENTRIES - 1L)
                        .findFirst()
                        .orElse(0)
                : -1;
        Listing listing = new Listing(
                "The change in the growth ratio for a change in an entry of the matrix: proportional, and absolute. "
                        + (cut
                                ? "Only the entries with the largest elasticities are listed."
                                : "Elasticities sum to 1."),
                List.of("origin", "destination"),
                "Elasticity",
                "Sensitivity",
                "Entry");
        IntStream.range(0, elasticities.length)
                .filter(entry -> elasticities[entry] > least)
                .boxed()
                .sorted(Comparator.comparingDouble(entry -> -elasticities[entry]))
                .forEach(entry -> listing.add(
                        List.of(states.name(origins[entry]), states.name(entries.row(entry))),
                        elasticities[entry],
                        values[entries.row(entry)] * shares[origins[entry]],
                        entries.value(entry)));
        boolean moving = Vectors.sum(parts[2]) > 0;
        List<String> kinds = moving ? List.of("Births", "Staying", "Moving") : List.of("Births", "Surviving");
        List<String> takers =
                moving ? List.of("births", "those who stay", "those who move") : List.of("births", "survival");
        String summary = IntStream.range(0, takers.size())
                .filter(kind -> Vectors.sum(parts[kind]) > 0)
                .mapToObj(kind -> significant(100 * Vectors.sum(parts[kind]), 3) + "% to " + takers.get(kind))
                .collect(Collectors.joining(", ", "The growth ratio's elasticity goes ", "."));
        String by = question.regions();
        Grouping groups = stable.grouping(by);
        if (!states.hasAges()) {
            Axis axis = Axis.ofNames(groups.labels());
            List<Series> series =
                    Indexes.list(kinds.size(), kind -> new Series(kinds.get(kind), groups.sum(parts[kind])));
            return new Exhibit(
                    listing,
                    summary,
                    new Drawing.Stacks("Elasticities", "of the growth ratio, by origin", axis, true, series));
        }
        AgeProfiles profiles = new AgeProfiles(states, groups);
        Map<String, double[][]> lines = new LinkedHashMap<>();
        IntStream.range(0, kinds.size()).forEach(kind -> lines.put(kinds.get(kind), profiles.sums(parts[kind])));
        return new Exhibit(
                listing,
                summary,
                byAge("Elasticities", "of the growth ratio, by origin", by, groups, profiles, lines, "")
                        .drawings());
    }
}
