package org.graunt.ui.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.graunt.study.plan.Move;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;

/** Asks which moves between one classification's labels are possible, and where there are ages from what age. */
final class MovesMatrix extends GridPane {
    /** With more labels than this every move is possible, to be struck out in the account itself. */
    private static final int MOST_LABELS = 12;

    /** The ages of each move, blank where it is impossible. */
    private final Map<List<String>, String> entries = new HashMap<>();

    private List<String> labels = List.of();

    /** The entry of a move that has none. */
    private String usual = Move.ANY_AGE;

    MovesMatrix() {
        super(8, 3);
    }

    /** Starts again from some moves, or with none from every move. */
    void declare(List<Move> moves) {
        labels = List.of();
        entries.clear();
        moves.forEach(move -> entries.put(List.of(move.from(), move.to()), move.ages()));
        usual = moves.isEmpty() ? Move.ANY_AGE : "";
    }

    void show(List<String> typed, boolean ages) {
        if (typed.size() == labels.size() && !typed.equals(labels)) {
            follow(typed);
        }
        labels = typed;
        getChildren().clear();
        if (!isOffered()) {
            return;
        }
        add(Parts.label("From \u2193  To \u2192", "text-muted"), 0, 0);
        for (int i = 0; i < labels.size(); i++) {
            add(Parts.wholeLabel(labels.get(i)), 0, i + 1);
            add(Parts.wholeLabel(labels.get(i)), i + 1, 0);
            for (int j = 0; j < labels.size(); j++) {
                if (ages || i != j) {
                    Node cell = cell(List.of(labels.get(i), labels.get(j)), ages);
                    cell.setId("move-" + i + "-" + j);
                    cell.setAccessibleText(labels.get(i) + " to " + labels.get(j));
                    add(cell, j + 1, i + 1);
                }
            }
        }
    }

    boolean isOffered() {
        return labels.size() > 1 && labels.size() <= MOST_LABELS;
    }

    /** The possible moves, with the ages of the labels that have any. Empty where the matrix is not offered. */
    List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        for (String from : isOffered() ? labels : List.<String>of()) {
            for (String to : labels) {
                String ages = entry(List.of(from, to));
                if (!ages.isBlank()) {
                    moves.add(new Move(from, to, ages));
                }
            }
        }
        return moves;
    }

    /** A label that is retyped keeps its moves. Labels that only change places keep theirs by name. */
    private void follow(List<String> typed) {
        if (typed.containsAll(labels)) {
            return;
        }
        Map<List<String>, String> renamed = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            for (int j = 0; j < labels.size(); j++) {
                renamed.put(List.of(typed.get(i), typed.get(j)), entry(List.of(labels.get(i), labels.get(j))));
            }
        }
        entries.putAll(renamed);
    }

    private String entry(List<String> pair) {
        return entries.getOrDefault(pair, pair.get(0).equals(pair.get(1)) ? "" : usual);
    }

    private Node cell(List<String> pair, boolean ages) {
        if (!ages) {
            CheckBox possible = new CheckBox();
            possible.setSelected(!entry(pair).isBlank());
            possible.selectedProperty().subscribe((was, is) -> entries.put(pair, is ? Move.ANY_AGE : ""));
            return possible;
        }
        TextField age = new LineField(entry(pair));
        age.getStyleClass().add("small");
        age.setPrefColumnCount(4);
        age.setPromptText(pair.get(0).equals(pair.get(1)) ? "stay" : "never");
        age.textProperty().subscribe((was, is) -> entries.put(pair, is));
        return age;
    }
}
