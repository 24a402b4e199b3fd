package org.graunt.account.prepare;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graunt.account.prepare.FlowPeriods.Period;
import org.graunt.account.prepare.FlowPeriods.Piece;
import org.graunt.account.prepare.draft.AbsorbedSums;
import org.graunt.account.prepare.draft.Combination.Role;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.KeptTotals;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.Recast;
import org.graunt.account.prepare.draft.Rivals;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.table.Columns;
import org.graunt.table.Time;
import org.graunt.table.labels.LabelList;

/**
 * Brings figures to new dates. Populations are interpolated, and a flow is shared between the new intervals that its own
 * overlaps, as in Rees's (13).
 */
final class Redating {
    private final Draft draft;
    private final PreparationStep step;
    private final List<Time> dates;
    private final Map<String, Double> firstParts = new HashMap<>();
    private final Set<String> gaps = new LinkedHashSet<>();
    private final Predicate<Figure> chosen;
    private final FlowPeriods periods;
    private final JoinedIntervals joined;

    Redating(Draft draft, PreparationStep step) {
        this.draft = draft;
        this.step = step;
        dates = step.series(Time::parse, Time::yearsUntil, Time::plusYears);
        double statedYears = step.number(PreparationStep.YEARS, Double.NaN);
        if (statedYears <= 0) {
            throw step.unreadable(PreparationStep.YEARS, step.text(PreparationStep.YEARS));
        }
        for (String share : LabelList.split(step.text(PreparationStep.SHARE))) {
            int equals = share.indexOf('=');
            firstParts.put(
                    equals < 0 ? "" : share.substring(0, equals).strip(), step.share(share.substring(equals + 1)));
        }
        chosen = StepTerms.figures(draft)
                .and(row -> row.isAdditive() && draft.time(row).isPresent());
        for (Figure flow : flows()) {
            String end = flow.text(Columns.END);
            if (!end.isEmpty()
                    && draft.time(end)
                            .filter(time -> time.compareTo(draft.timeOf(flow)) >= 0)
                            .isEmpty()) {
                throw step.fault(
                        "the end of " + draft.describe(flow) + ", \"" + end + "\", is not a time after its start.",
                        "Write " + Time.EXAMPLES + ".");
            }
        }
        AbsorbedSums.removeSquares(draft, chosen);
        List<Figure> flows = flows();
        periods = new FlowPeriods(draft, flows, new Rivals(draft, flows), dates, statedYears);
        joined = new JoinedIntervals(draft, dates);
    }

    private List<Figure> flows() {
        return draft.where(chosen.and(Figure::isFlow));
    }

    void redate() {
        if (flows().stream().anyMatch(flow -> joined.follows(flow, periods.of(flow)))) {
            AbsorbedSums.removeAges(
                    draft, chosen.and(row -> row.isFlow() && !row.isBirths()), age -> true, age -> false);
        }
        FlowCoverage coverage = new FlowCoverage(draft, flows(), periods, dates, gaps);
        Interpolation stocks = new Interpolation(
                draft,
                draft.where(chosen.and(row -> !row.isFlow())),
                dates,
                step.method().equals("exponential"),
                gaps);
        KeptTotals.around(
                draft,
                chosen,
                () -> Recast.apply(draft, chosen, (figure, into) -> {
                    if (figure.isFlow()) {
                        apportion(figure, coverage, into);
                    } else {
                        stocks.apply(figure, into);
                    }
                }));
        coverage.findGaps();
        if (!gaps.isEmpty()) {
            draft.warn(
                    "the input does not reach "
                            + gaps.stream().sorted().limit(4).collect(Collectors.joining(", "))
                            + (gaps.size() > 4 ? " and others" : "") + ", for which nothing is made.",
                    "Add those figures, or give fewer dates.");
        }
        coverage.warnOfMissingPeriods();
        joined.finish();
    }

    private void apportion(Figure flow, FlowCoverage coverage, Recast into) {
        Period period = periods.of(flow);
        Role role = coverage.isRivalled(flow) || into.isContested() ? Role.RIVAL : Role.ALONE;
        for (Piece piece : period.pieces()) {
            if (!coverage.isWhole(flow, piece.interval())) {
                continue;
            }
            Time start = dates.get(piece.interval());
            Time end = dates.get(piece.interval() + 1);
            Figure dated = flow.with(Columns.TIME, start.toString()).with(Columns.END, "");
            if (!Double.isNaN(flow.number(Columns.INTERVAL))) {
                dated = dated.with(Columns.INTERVAL, start.yearsUntil(end));
            }
            if (piece.share() == 1 && piece.from() == start.year() && piece.to() == end.year()) {
                into.add(dated, 1, role, false);
            } else {
                double share = share(flow, period, piece);
                Map<Figure, Double> parts = joined.place(flow, dated, period, piece);
                parts.forEach((part, own) -> into.add(part, share * own, role, parts.size() > 1));
            }
        }
    }

    private double share(Figure flow, Period period, Piece piece) {
        Double stated = firstParts.getOrDefault(flow.text(Columns.TIME), firstParts.get(""));
        if (stated == null || piece.share() == 1) {
            return piece.share();
        }
        boolean first = piece.from() <= period.start().year() + period.slack();
        if (dates.stream()
                        .filter(date -> date.year() > period.start().year() + period.slack()
                                && date.year() < period.end().year() - period.slack())
                        .count()
                > 1) {
            throw step.fault(
                    "several new dates fall within " + draft.describe(flow) + ", and one share cannot divide it.",
                    "Clear the share, to divide it by the days.");
        }
        return first ? stated : 1 - stated;
    }
}
