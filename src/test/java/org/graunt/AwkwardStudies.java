package org.graunt;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.InventedPeople.Area;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * Makes awkward, invented studies of every kind from a seed. Each is a tabulation of {@link InventedPeople}, so its true
 * counts and rates are known. The areas are City, Town and Market, of 6,000, 2,500 and 1,500 people, in the column
 * {@code region}. Intervals and age groups are five years wide, up to 90+, unless a feature says otherwise.
 */
public final class AwkwardStudies {
    /** The source of every figure but the rival ones. */
    public static final String REGISTER = "register";

    /** The rival source, which counts everything {@link #SURVEY_FACTOR} times. */
    public static final String SURVEY = "survey";

    public static final double SURVEY_FACTOR = 1.02;

    /** What the study holds. */
    public enum Kind {
        AGE_AT_EVENT,
        TRIANGLES,
        AGE_AT_START,
        AGE_AT_END,
        /** Five-year groups over single years. */
        AGEING_AS_MOVES,
        NO_AGES,
        /** Moves in and out with no matrix, and no ages. */
        IN_AND_OUT,
        /** Net moves and net immigration, and no ages. */
        NET,
        TRANSITION,
        /** Rees's, without ages. */
        CLOSED,
        /** The observed rates of death, moving and birth in the last interval, with its closing population. */
        RATES,
        /** The deaths and moves of the last interval, with its mid-period population and its birth rates. */
        COUNTS;

        public boolean hasAges() {
            return !Set.of(NO_AGES, IN_AND_OUT, NET, CLOSED).contains(this);
        }

        public boolean isAccount() {
            return this != RATES && this != COUNTS;
        }
    }

    /** What makes it awkward. A feature that means nothing for a kind is passed over. */
    public enum Feature {
        /** One more area, Village, of 50 people. */
        VILLAGE,
        /** The smallest area starts with nobody aged 20-24 or over 80. */
        EMPTY_AGES,
        /** No man dies in the smallest area. */
        DEATHLESS,
        /** A flow of 0 has no row. */
        OMITTED_ZEROS,
        /** Single ages and one-year intervals, which make five times the rows. */
        SINGLE_YEARS,
        /** The label Total in the sexes, in the areas and in the ages. */
        TOTALS,
        /** Figures for North, which is declared as the grouping of Town and Market. */
        GROUPED_AREAS,
        /** Figures for the sex "Both sexes". */
        BOTH_SEXES,
        /** Populations and deaths for 65+. */
        PRINTED_65_PLUS,
        /** Populations and deaths for five-year groups beside single ages, or ten-year groups beside five-year ones. */
        WIDER_AGES,
        /** The subtotals of the last three features are not declared as groupings, which is a fault in an account. */
        UNDECLARED,
        /** A survey also gives the populations and the deaths. */
        RIVAL_SOURCES,
        /** A few flows have no value, though the rest determine them. Among typed figures, a few moves have none. */
        BLANKS,
        /** Net figures stand beside the gross ones. */
        SIGNED,
        /** Dates are days. Where nobody need be followed as a cohort, the intervals also differ in length. */
        UNEVEN_DATES,
        /** Every figure misses the truth by about its stated error. */
        NOISE,
        /** Some deaths have the age Unknown, which is a fault until it is spread. */
        UNKNOWN_AGES;

        /** Whether a study that has it must be prepared before it can be analysed. */
        public boolean needsPreparing() {
            return this == UNDECLARED || this == UNKNOWN_AGES;
        }
    }

    /**
     * A study, with the truth behind it.
     *
     * @param dates those of its populations, as they are written
     * @param times the same on the scale of the truth, in years from the first
     * @param width that of its age groups
     */
    public record Invented(
            Kind kind,
            Set<Feature> features,
            long seed,
            Study study,
            InventedPeople truth,
            List<String> dates,
            List<Double> times,
            int width) {
        /** Another form of the study, with the same truth. */
        public Invented withStudy(Study other) {
            return new Invented(kind, features, seed, other, truth, dates, times, width);
        }

        /** The same study with its rows in another order. */
        public Study shuffled(long orderSeed) {
            FigureTable figures = study.figures();
            List<Integer> rows = IntStream.range(0, figures.size()).boxed().collect(Collectors.toList());
            Collections.shuffle(rows, new Random(orderSeed));
            return study.withFigures(figures.select(
                    figures.columns(), rows.stream().mapToInt(Integer::intValue).toArray()));
        }

        /** The same study, counted in thousands. Its rates are unchanged. */
        public Study inThousands() {
            FigureTable figures = study.figures();
            FigureTable.Builder scaled = figures.toBuilder();
            for (int row = 0; row < figures.size(); row++) {
                if (Item.parse(figures.text(Columns.ITEM).get(row))
                        .orElseThrow()
                        .isAccounted()) {
                    scaled.set(row, Columns.VALUE, figures.number(Columns.VALUE).get(row) / 1000);
                }
            }
            return study.withFigures(scaled.build())
                    .withSettings(study.settings()
                            .with(Setting.COUNTED_IN, "thousands")
                            .with(Setting.ROUNDING_UNIT, "0.001"));
        }

        @Override
        public String toString() {
            return kind + " " + features + ", seed " + seed;
        }
    }

    private AwkwardStudies() {}

    /** A study of two intervals. */
    public static Invented of(Kind kind, long seed, Feature... features) {
        return of(kind, seed, 2, Set.of(features));
    }

    /** A study with about half of the features that need no preparing, chosen by the seed. Few have single years. */
    public static Invented any(Kind kind, long seed) {
        Random random = new Random(31 * seed + kind.ordinal());
        random.nextInt();
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Feature feature : Feature.values()) {
            if (!feature.needsPreparing() && random.nextDouble() < (feature == Feature.SINGLE_YEARS ? 0.1 : 0.5)) {
                features.add(feature);
            }
        }
        return of(kind, seed, 2, features);
    }

    public static Invented of(Kind kind, long seed, int intervals, Set<Feature> wanted) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(wanted);
        boolean single = features.contains(Feature.SINGLE_YEARS);
        int width = single && kind != Kind.AGEING_AS_MOVES ? 1 : 5;
        int years = single || kind == Kind.AGEING_AS_MOVES ? 1 : 5;
        boolean free = kind == Kind.AGEING_AS_MOVES || (!kind.hasAges() && kind != Kind.CLOSED);
        List<String> dates = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        for (int date = 0; date <= intervals; date++) {
            // As censuses are, the dates of cohorts are a few days off their anniversaries.
            int late = !features.contains(Feature.UNEVEN_DATES) || date % 2 == 0 ? 0 : free ? 93 : 2;
            LocalDate day = LocalDate.of(2010 + date * years, 3, 7).plusDays(late);
            dates.add(features.contains(Feature.UNEVEN_DATES) ? day.toString() : String.valueOf(day.getYear()));
            times.add(date * years + (free ? late / 365.25 : 0));
        }
        Random random = new Random(seed);
        InventedPeople truth = new InventedPeople(areas(features, random), times.get(intervals), random);
        Study study = new InventedFigures(kind, features, truth, dates, times, width).study(random);
        return new Invented(kind, features, seed, study, truth, List.copyOf(dates), List.copyOf(times), width);
    }

    private static List<Area> areas(Set<Feature> features, Random random) {
        List<String> names = List.of("City", "Town", "Market", "Village");
        List<Integer> sizes = List.of(6000, 2500, 1500, 50);
        int count = features.contains(Feature.VILLAGE) ? 4 : 3;
        return IntStream.range(0, count)
                .mapToObj(area -> new Area(
                        names.get(area),
                        sizes.get(area),
                        0.8 + 0.5 * random.nextDouble(),
                        1.7 + 0.6 * random.nextDouble(),
                        area == count - 1 && features.contains(Feature.EMPTY_AGES),
                        area == count - 1 && features.contains(Feature.DEATHLESS)))
                .toList();
    }
}
