package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Point;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Flows;
import org.graunt.projection.Grouping;
import org.graunt.projection.Projection;
import org.graunt.projection.Regime;
import org.graunt.projection.longrun.CrudeRate;
import org.graunt.projection.longrun.Dissimilarity;
import org.graunt.projection.longrun.StableState;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.LabelResolver;

/** Liaw's sections 7 to 10: the distance from the stable state, the standardised indices, and the paths of the rates. */
final class ConvergenceViews {
    private static final String ALL_RATES = "All rates, by group";
    private static final String PER_THOUSAND = "per thousand a year";

    /** Net migration of this share of a group in one step moves its other rates by about half as much. */
    private static final double SWAMPING = 0.1;

    private ConvergenceViews() {}

    static Exhibit dissimilarity(ProjectionQuestion question) {
        Projections all = question.projections;
        StableState stable = all.stable();
        String by = question.regions();
        Grouping groups = stable.grouping(by);
        // This refuses a population that never reaches the long run.
        all.convergence();
        Projection plain = StableViews.century(question);
        Dissimilarity found =
                new Dissimilarity(stable, all.start(), groups, 2 * plain.steps(), question.cancellation());
        boolean spatial = groups.labels().size() > 1;
        List<String> profiles = all.states().hasAges() ? ProjectionQuestion.withEveryone(groups) : List.of();
        List<String> names = Stream.concat(
                        Stream.of("Shares by " + Columns.inWords(by)),
                        profiles.stream().map(name -> "Ages, " + name))
                .toList();
        int[] shown = IntStream.range(spatial || profiles.isEmpty() ? 0 : 1, names.size())
                .toArray();
        Listing listing = new Listing(
                "The percentage of people who would have to change group, or age, to match the long run.",
                List.of("when"),
                IntStream.of(shown).mapToObj(names::get).toList());
        double[] first = found.at(0);
        double[] halved = Vectors.of(first.length, which -> found.yearsUntilBelow(which, first[which] / 2));
        double[] settled = Vectors.of(first.length, which -> found.yearsUntilBelow(which, Dissimilarity.SETTLED));

        listing.add(List.of("Years to halve"), Vectors.at(halved, shown));
        listing.add(List.of("Years to fall below 1"), Vectors.at(settled, shown));
        int last = 2 * plain.steps();
        Axis times = Axis.ofTimes(all.start(), all.growth().years(), last);
        for (int step = 0; step <= last; step++) {
            listing.add(List.of(times.names().get(step)), Vectors.at(found.at(step), shown));
        }
        IntFunction<double[]> path = which -> Vectors.of(last + 1, step -> found.at(step)[which]);
        List<Series> both = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        List<Drawing> drawings = new ArrayList<>();
        if (!profiles.isEmpty()) {
            int whole = names.size() - 1;
            both.add(new Series("Age profile", path.apply(whole)));
            sentences.add(sentence("The age profile starts", first[whole], halved[whole], settled[whole]));
        }
        if (spatial) {
            both.add(new Series(names.get(0), path.apply(0)));
            sentences.add(sentence("The shares by " + Columns.inWords(by) + " start", first[0], halved[0], settled[0]));
        }
        drawings.add(new Drawing.Lines("Dissimilarity from the long run", "per cent", times, both));
        if (profiles.size() > 1) {
            drawings.add(new Drawing.Lines(
                    "Dissimilarity of age profiles by " + Columns.inWords(by),
                    "per cent",
                    times,
                    IntStream.range(1, profiles.size())
                            .mapToObj(group -> new Series(profiles.get(group - 1), path.apply(group)))
                            .toList()));
        }
        return new Exhibit(listing, String.join(" ", sentences), drawings);
    }

    private static String sentence(String subject, double first, double halved, double settled) {
        DoubleFunction<String> years =
                time -> Double.isNaN(time) ? "longer than was followed" : significant(time, 3) + " years";
        return subject + " " + significant(first, 3) + "% away: halving that takes " + years.apply(halved)
                + (first > Dissimilarity.SETTLED ? ", and coming within 1% takes " + years.apply(settled) : "") + ".";
    }

    /** Those that a regime has: births and deaths unless they are only known net, and moves if there are groups. */
    private static List<CrudeRate> known(Regime regime, Grouping groups) {
        return Arrays.stream(CrudeRate.values())
                .filter(rate -> rate == CrudeRate.GROWTH
                        || ((rate == CrudeRate.BIRTH || rate == CrudeRate.DEATH)
                                ? regime.form() != Regime.Form.NET
                                : groups.labels().size() > 1))
                .toList();
    }

    static Exhibit indices(ProjectionQuestion question) {
        Projections all = question.projections;
        StableState stable = all.stable();
        Regime regime = all.growth().regime();
        String by = question.regions();
        Grouping groups = stable.grouping(by);
        double[] sizes = groups.sum(all.start().counts());
        double[] levels = groups.sum(stable.shares());
        String named = all.options().text(ProjectionOption.STANDARD);
        Predicate<String> isNamed = named.isEmpty() || sizes.length == 1
                ? label -> true
                : LabelResolver.of(Map.of(by, groups.labels()))
                        .listed(by, LabelList.escaped(named), ProjectionOption.STANDARD.place())::contains;
        int model = IntStream.range(0, sizes.length)
                .filter(group ->
                        levels[group] > 0 && isNamed.test(groups.labels().get(group)))
                .boxed()
                .max(Comparator.comparingDouble(group -> sizes[group]))
                .orElseThrow(() -> ProjectionOption.STANDARD.refusal(
                        named, "Name a label of " + by + " that has people in the long run."));
        Flows flows = CrudeRate.flowsFrom(CrudeRate.standardPopulation(stable, all.start(), by, model), regime, groups);
        List<CrudeRate> rates = known(regime, groups).stream()
                .filter(rate -> rate != CrudeRate.GROWTH)
                .toList();
        Listing listing = new Listing(
                "The standardised rates of birth, death, out-migration, in-migration and net migration, " + PER_THOUSAND
                        + ".",
                List.of(Listing.column(by)),
                rates.stream().map(CrudeRate::index).toList());
        List<String> names = ProjectionQuestion.withEveryone(groups);
        IntFunction<double[]> ratesOf = group -> Vectors.of(rates, rate -> rate.of(flows, group, regime.years()));
        IntStream.range(0, names.size()).forEach(group -> listing.add(List.of(names.get(group)), ratesOf.apply(group)));
        List<Drawing> drawings = new ArrayList<>();
        if (rates.contains(CrudeRate.OUT_MIGRATION)) {
            drawings.add(scatter(CrudeRate.OUT_MIGRATION, CrudeRate.IN_MIGRATION, flows, groups, regime.years()));
        }
        if (rates.contains(CrudeRate.DEATH)) {
            drawings.add(scatter(CrudeRate.DEATH, CrudeRate.BIRTH, flows, groups, regime.years()));
        }
        return new Exhibit(
                        listing,
                        all.states().hasAges()
                                ? sizes.length == 1
                                        ? "The standard population is the long-run one."
                                        : "In the standard population every group has its present size, and the long-run age profile of "
                                                + groups.labels().get(model) + "."
                                : "Without ages, the standard population is the present one.",
                        drawings)
                .warning(swamped(flows, groups));
    }

    /** Each group's rate of gain against its rate of loss. */
    private static Drawing scatter(CrudeRate loss, CrudeRate gain, Flows flows, Grouping groups, double years) {
        List<Point> points = new ArrayList<>();
        for (String name : groups.labels()) {
            double x = loss.of(flows, points.size(), years);
            double y = gain.of(flows, points.size(), years);
            String words = loss.index() + " " + significant(x, 4) + ", " + gain.index() + " " + significant(y, 4);
            points.add(new Point("", name, x, y, name + ": " + words));
        }
        String title = gain.index() + " and " + loss.index().toLowerCase(Locale.ROOT);
        String unit = PER_THOUSAND + "; above the line, a group gains";
        return new Drawing.Scatter(title, unit, loss.index(), gain.index(), points);
    }

    /** A step's events are divided by people who include its migrants, as Liaw's are. */
    private static List<Problem> swamped(Flows flows, Grouping groups) {
        List<String> names = IntStream.range(0, groups.labels().size())
                .filter(group ->
                        Math.abs(flows.movesIn()[group] - flows.movesOut()[group]) > SWAMPING * flows.opening()[group])
                .mapToObj(groups.labels()::get)
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of(Problem.warning(
                        names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : ""),
                        "net migration is over a tenth of the population in one step, so the other indices reflect it"
                                + " as well as their own rates.",
                        "Compare fertility and mortality under Indicators, on the Projection page."));
    }

    static Exhibit rates(ProjectionQuestion question) {
        Projections all = question.projections;
        StableState stable = all.stable();
        Regime regime = all.growth().regime();
        String by = question.regions();
        Grouping groups = stable.grouping(by);
        List<CrudeRate> rates = known(regime, groups);
        List<String> titles = rates.stream().map(CrudeRate::title).toList();
        int chosen = titles.indexOf(question.pick(
                ProjectionOption.RATE,
                Stream.concat(titles.stream(), Stream.of(ALL_RATES)).toList()));
        Projection plain = StableViews.century(question);
        List<Flows> flows = plain.flows(by).stream().map(Flows::withTotal).toList();
        Flows settled = CrudeRate.flowsFrom(stable.shares(), regime, groups);
        Axis times = Axis.ofTimes(plain, flows.size() - 1);
        Listing listing = new Listing(
                "The rates of the step from each date, " + PER_THOUSAND
                        + ". Growth is births less deaths, plus net migration.",
                List.of(Listing.column(by), "when"),
                titles);
        List<Panel> panels = new ArrayList<>();
        for (String name : ProjectionQuestion.withEveryone(groups)) {
            int group = panels.size();
            List<Series> series = rates.stream()
                    .map(rate -> new Series(
                            rate.title(),
                            Vectors.of(flows.size(), step -> rate.of(flows.get(step), group, regime.years())),
                            rate.of(settled, group, regime.years()),
                            rate == CrudeRate.NET_MIGRATION ? Drawing.Mark.SPARE : Drawing.Mark.LINE))
                    .toList();
            panels.add(new Panel(name, series));
            listing.add(series, step -> List.of(name, times.names().get(step)));
            listing.add(List.of(name, "Long run"), Vectors.of(series, Series::level));
        }
        String unit = PER_THOUSAND + "; dashed: long run";
        return new Exhibit(
                listing,
                stable.assumption(),
                chosen < 0
                        ? new Drawing.Panels("Growth and its components", unit, times, panels)
                        : new Drawing.Lines(
                                titles.get(chosen) + (Columns.isTotal(by) ? "" : " by " + Columns.inWords(by)),
                                unit,
                                times,
                                panels.stream()
                                        .limit(groups.labels().size())
                                        .map(panel -> lineOf(panel, chosen))
                                        .toList()));
    }

    private static Series lineOf(Panel panel, int rate) {
        Series own = panel.series().get(rate);
        return new Series(panel.name(), own.values(), own.level(), Drawing.Mark.LINE);
    }
}
