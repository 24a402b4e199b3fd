package org.graunt.analysis.pathways;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.labels.LabelList;

/** A life table's expectations of life, read backwards: Stone's fourth property of the age-free inverse. */
final class LifeTableAges {
    private final NavigableMap<Double, Double> expectations = new TreeMap<>();

    private LifeTableAges() {}

    /** Reads pairs such as "0=68.5; 60=15.1", with either decimal mark. Blank text is no table. */
    static Optional<LifeTableAges> read(String text) {
        LifeTableAges table = new LifeTableAges();
        for (String pair : LabelList.split(text)) {
            double[] numbers = Stream.of(pair.split("=", -1))
                    .mapToDouble(
                            part -> Notation.POINT.parse(part.replace(',', '.')).orElse(-1))
                    .toArray();
            if (numbers.length != 2
                    || numbers[0] < 0
                    || numbers[1] < 0
                    || table.expectations.put(numbers[0], numbers[1]) != null) {
                throw new DataException(
                        "Life table",
                        "\"" + pair + "\" is not a new age with its expectation of life.",
                        "Write pairs such as 0=68.5; 60=15.1.");
            }
        }
        return table.expectations.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    /** The oldest age with an expectation, along straight lines between the table's ages, or NaN. */
    double ageWith(double expectation) {
        for (Map.Entry<Double, Double> older : expectations.descendingMap().entrySet()) {
            Map.Entry<Double, Double> younger = expectations.lowerEntry(older.getKey());
            double share = younger == null
                    ? Double.NaN
                    : (expectation - younger.getValue()) / (older.getValue() - younger.getValue());
            if (younger != null && share >= 0 && share <= 1) {
                return younger.getKey() + share * (older.getKey() - younger.getKey());
            }
        }
        return Double.NaN;
    }
}
