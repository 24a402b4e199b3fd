package org.graunt.ui.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/**
 * The switches of the View menu, which hold for every study and are remembered.
 *
 * @param separators whether the matrix groups digits in thousands
 * @param zoom the size of the matrix, in per cent
 */
public record Display(
        Preferences preferences,
        BooleanProperty sideBar,
        BooleanProperty inspector,
        BooleanProperty legend,
        BooleanProperty separators,
        IntegerProperty zoom) {
    private static final int[] ZOOMS = {50, 67, 80, 90, 100, 110, 125, 150, 175, 200};
    private static final int ACTUAL_SIZE = 100;

    public Display(Preferences preferences) {
        this(
                preferences,
                preferences.onByDefault("side-bar"),
                preferences.onByDefault("inspector"),
                preferences.onByDefault("legend"),
                preferences.onByDefault("separators"),
                new SimpleIntegerProperty(ACTUAL_SIZE));
        IntStream.of(ZOOMS)
                .filter(step -> preferences.get("zoom").equals(Integer.toString(step)))
                .forEach(zoom::set);
        zoom.subscribe((was, is) -> preferences.put("zoom", is.toString()));
    }

    /** Zooms in by so many steps, or out if they are negative. No steps means the actual size. */
    public void zoomBy(int steps) {
        int next = Arrays.binarySearch(ZOOMS, zoom.get()) + steps;
        zoom.set(steps == 0 ? ACTUAL_SIZE : ZOOMS[Math.max(0, Math.min(next, ZOOMS.length - 1))]);
    }
}
