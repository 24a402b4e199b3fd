package org.graunt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.estimate.Knowledge;
import org.graunt.account.estimate.Reliabilities;
import org.graunt.analysis.Inputs;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** Reads what a study's settings and annexes say about balancing. Internal. */
public record KnowledgeReader(Study study) implements Inputs.Rules {
    private static final List<Setting> POINTS = List.of(Setting.RATING_A, Setting.RATING_B, Setting.RATING_C);
    private static final List<Setting> LIMITS =
            List.of(Setting.RATING_A_LIMIT, Setting.RATING_B_LIMIT, Setting.RATING_C_LIMIT);

    private static final double ONE_IN_THOUSANDS = 0.001;

    @Override
    public Knowledge knowledge() {
        Settings settings = study.settings();
        Map<Item, Double> defaults = Arrays.stream(Item.values())
                .filter(Item::isAccounted)
                .collect(Collectors.toMap(item -> item, item -> settings.number(Setting.defaultReliability(item))));
        Map<String, Double> ratings = new HashMap<>();
        for (int grade = 0; grade < POINTS.size(); grade++) {
            double point = settings.number(POINTS.get(grade));
            ratings.put(
                    name(grade),
                    Double.isNaN(point) ? (floor(settings, grade) + settings.number(LIMITS.get(grade))) / 2 : point);
        }
        return new Knowledge(
                defaults,
                ratings,
                study.annex(Annex.PREPARATION).size() == 0
                        ? settings.number(Setting.ROUNDING_UNIT)
                        : roundingUnit(study),
                unitSize(),
                settings.number(Setting.MARGIN_LEVEL),
                study.annex(Annex.SOURCE_ERRORS),
                study.annex(Annex.COVARIANCES),
                study.annex(Annex.CONSTRAINTS));
    }

    /** The stated unit, or else that of the study's own figures, before any are shared out by preparation. */
    public static double roundingUnit(Study study) {
        double stated = study.settings().number(Setting.ROUNDING_UNIT);
        return Double.isNaN(stated) ? Reliabilities.judgeUnit(study.rawFigures()) : stated;
    }

    /**
     * The value that stands for one person. Figures that are mostly fractions may be in thousands without saying so, and
     * the unit that they are rounded to is then taken as one person.
     */
    @Override
    public double person() {
        double size = unitSize();
        double unit = size == 1 ? roundingUnit(study) : 1;
        return unit < 1 && unit >= ONE_IN_THOUSANDS && areMostlyFractions(study.rawFigures()) ? unit : 1 / size;
    }

    /** Even of figures in thousands with one decimal, only a tenth are whole numbers. */
    private static boolean areMostlyFractions(FigureTable figures) {
        double[] counts = Stream.of(Item.POPULATION, Item.DEATHS)
                .flatMapToInt(item -> IntStream.of(figures.rowsOf(item)))
                .mapToDouble(figures.number(Columns.VALUE)::get)
                .filter(value -> value > 0)
                .toArray();
        return 3
                        * Arrays.stream(counts)
                                .filter(value -> value == Math.rint(value))
                                .count()
                < counts.length;
    }

    @Override
    public BalancingMethod method() {
        String key = study.settings().text(Setting.METHOD);
        return BalancingMethod.parse(key)
                .orElseThrow(() -> new DataException(
                        "Setting " + Setting.METHOD.key(),
                        "\"" + key + "\" is not a method of balancing.",
                        "Use " + BalancingMethod.KEYS + "."));
    }

    @Override
    public List<Problem> problems() {
        return problems(study.settings());
    }

    /** The problems of settings that are still being edited. A rating outside its range is only a warning. */
    public static List<Problem> problems(Settings settings) {
        List<Problem> problems = new ArrayList<>();
        for (int grade = 0; grade < POINTS.size(); grade++) {
            double low = floor(settings, grade);
            double high = settings.number(LIMITS.get(grade));
            double point = settings.number(POINTS.get(grade));
            String range = percent(low) + " to " + percent(high);
            if (high <= low) {
                problems.add(Problem.error(
                        "Rating " + name(grade),
                        "its range, " + range + ", is empty.",
                        "Make each rating's limit larger than the one before."));
            } else if (point < low || point > high) {
                problems.add(Problem.warning(
                        "Rating " + name(grade),
                        "it stands for " + percent(point) + ", which is outside its range of " + range + ".",
                        "Change either, or leave the first blank for the middle of the range."));
            }
        }
        double level = settings.number(Setting.MARGIN_LEVEL);
        if (level < 0.5 || level >= 1) {
            problems.add(Problem.error(
                    "Margins of error",
                    "their confidence level cannot be " + percent(level) + ".",
                    "Give one such as 90% or 95%."));
        }
        return problems;
    }

    @Override
    public double unitSize() {
        Settings settings = study.settings();
        double stated = settings.number(Setting.UNIT_SIZE);
        String unit = settings.text(Setting.COUNTED_IN).toLowerCase(Locale.ROOT);
        return !Double.isNaN(stated)
                ? stated
                : unit.startsWith("thousand") ? 1e3 : unit.startsWith("million") ? 1e6 : 1;
    }

    private static double floor(Settings settings, int grade) {
        return grade == 0 ? 0 : settings.number(LIMITS.get(grade - 1));
    }

    private static String name(int grade) {
        return Character.toString('A' + grade);
    }

    private static String percent(double share) {
        return Notation.POINT.format(100 * share, 6) + "%";
    }
}
