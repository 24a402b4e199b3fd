package org.graunt.study.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;

/**
 * Which labels of one classification can be held at an age, and which moves made. Unless its ages are stated, a label is
 * held from the first age at which it can be entered, and the first label from birth.
 */
final class PossibleMoves {
    static final AgeGroup EVERY_AGE = new AgeGroup(0, Double.POSITIVE_INFINITY);

    final List<String> labels;

    private final boolean movable;
    private final Map<List<String>, AgeGroup> moves = new HashMap<>();
    private final Map<String, AgeGroup> held = new HashMap<>();

    PossibleMoves(PlannedClassification dimension) {
        labels = dimension.checkedLabels();
        movable = dimension.movable() && !dimension.isAge();
        List<Move> declared = movable ? dimension.moves() : List.of();
        for (Move move : declared) {
            for (String label : List.of(move.from(), move.to())) {
                if (!labels.contains(label)) {
                    throw new DataException(
                            move.name(),
                            "there is no " + dimension.name() + " \"" + label + "\".",
                            "Use some of " + labels + ".");
                }
            }
            if (!move.stays()) {
                moves.put(List.of(move.from(), move.to()), move.range());
                double first =
                        move.to().equals(labels.get(0)) ? 0 : move.range().from();
                held.merge(
                        move.to(),
                        new AgeGroup(first, EVERY_AGE.to()),
                        (one, other) -> one.from() < other.from() ? one : other);
            }
        }
        declared.stream().filter(Move::stays).forEach(ages -> held.put(ages.from(), ages.range()));
    }

    boolean isMovable() {
        return movable;
    }

    boolean isHeld(String label, AgeGroup age) {
        return held.getOrDefault(label, EVERY_AGE).overlaps(age);
    }

    /** The labels that can follow one at an age, itself included. */
    List<String> after(String label, AgeGroup age) {
        return !movable
                ? List.of(label)
                : labels.stream()
                        .filter(next -> next.equals(label) || allows(label, next, age))
                        .toList();
    }

    /** The most moves and stays at any age. */
    double routes() {
        return !movable ? labels.size() : moves.isEmpty() ? Math.pow(labels.size(), 2) : labels.size() + moves.size();
    }

    private boolean allows(String from, String to, AgeGroup age) {
        AgeGroup ages = moves.isEmpty() ? EVERY_AGE : moves.get(List.of(from, to));
        return ages != null && ages.overlaps(age);
    }
}
