package org.graunt.ui.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import javafx.collections.MapChangeListener;
import org.graunt.ui.model.Preferences;
import org.graunt.ui.model.Workspace;

/** Remembers each study's decimals and column widths. They are kept by study, since what suits counts would spoil rates. */
final class GridMemory {
    private static final String DECIMALS = "decimals";
    private static final String WIDTH = "width/";
    private static final double WIDEST = 2000;

    private GridMemory() {}

    static void attach(GridModel model, Preferences preferences) {
        String prefix = prefix(model);
        DoubleStream.of(preferences.numbers(prefix + DECIMALS))
                .filter(decimals -> decimals >= 0 && decimals <= GridModel.MOST_DECIMALS)
                .forEach(decimals -> model.styleProperty()
                        .set(new NumberStyle(
                                OptionalInt.of((int) decimals), model.style().separators())));
        for (String title : preferences.keysAfter(prefix + WIDTH)) {
            DoubleStream.of(preferences.numbers(prefix + WIDTH + title))
                    .forEach(width -> model.chosenWidths().put(title, Math.min(WIDEST, width)));
        }
        Runnable keep = () -> keep(model, preferences);
        model.styleProperty().map(NumberStyle::decimals).subscribe((was, is) -> keep.run());
        model.chosenWidths().addListener((MapChangeListener<String, Double>) change -> keep.run());
        // Saving under another name takes them along.
        model.workspace().origin().subscribe((was, is) -> keep.run());
    }

    private static void keep(GridModel model, Preferences preferences) {
        Map<String, String> kept = new HashMap<>();
        model.style().decimals().ifPresent(decimals -> kept.put(DECIMALS, Integer.toString(decimals)));
        model.chosenWidths().forEach((title, width) -> kept.put(WIDTH + title, width.toString()));
        preferences.replace(prefix(model), kept);
    }

    private static String prefix(GridModel model) {
        Workspace.Origin origin = model.workspace().origin().get();
        return "grid/"
                + origin.file()
                        .map(file -> file.toAbsolutePath().normalize().toString())
                        .orElse(origin.name()) + "|";
    }
}
