package org.graunt.ui.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** The switches of the View menu, which hold for every study and are remembered. */
public final class Display {
    private static final int[] ZOOMS = {50, 67, 80, 90, 100, 110, 125, 150, 175, 200};
    private static final int ACTUAL_SIZE = 100;

    private final Preferences preferences;
    private final BooleanProperty sideBar;
    private final BooleanProperty inspector;
    private final BooleanProperty legend;
    private final BooleanProperty separators;
    private final IntegerProperty zoom = new SimpleIntegerProperty(ACTUAL_SIZE);

    public Display(Preferences preferences) {
        this.preferences = preferences;
        sideBar = preferences.onByDefault("side-bar");
        inspector = preferences.onByDefault("inspector");
        legend = preferences.onByDefault("legend");
        separators = preferences.onByDefault("separators");
        IntStream.of(ZOOMS)
                .filter(step -> preferences.get("zoom").equals(Integer.toString(step)))
                .forEach(zoom::set);
        zoom.subscribe((was, is) -> preferences.put("zoom", is.toString()));
    }

    public Preferences preferences() {
        return preferences;
    }

    public BooleanProperty sideBar() {
        return sideBar;
    }

    public BooleanProperty inspector() {
        return inspector;
    }

    public BooleanProperty legend() {
        return legend;
    }

    /** Whether the matrix groups digits in thousands. */
    public BooleanProperty separators() {
        return separators;
    }

    /** The size of the matrix, in per cent. */
    public IntegerProperty zoom() {
        return zoom;
    }

    /** Zooms in by so many steps, or out if they are negative. No steps means the actual size. */
    public void zoomBy(int steps) {
        int next = Arrays.binarySearch(ZOOMS, zoom.get()) + steps;
        zoom.set(steps == 0 ? ACTUAL_SIZE : ZOOMS[Math.max(0, Math.min(next, ZOOMS.length - 1))]);
    }
}
