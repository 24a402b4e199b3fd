package org.graunt.ui.model;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** How the user has arranged the window, kept in a file of its own. Losing or spoiling that harms nothing. */
public final class Preferences {
    private static final Logger LOG = Logger.getLogger(Preferences.class.getName());

    private final Path file;
    private final Properties values = new Properties();

    public Preferences(Path file) {
        this.file = file;
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "No preferences", e);
        }
    }

    /** Blank if there is none. */
    public String get(String key) {
        return values.getProperty(key, "");
    }

    /** A blank forgets the key. */
    public void put(String key, String value) {
        if (value.equals(get(key))) {
            return;
        }
        if (value.isEmpty()) {
            values.remove(key);
        } else {
            values.setProperty(key, value);
        }
        save();
    }

    /** Empty unless all that is kept under the key is numbers. */
    public double[] numbers(String key) {
        try {
            double[] numbers = Pattern.compile(" ")
                    .splitAsStream(get(key))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return DoubleStream.of(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
        } catch (NumberFormatException e) {
            return new double[0];
        }
    }

    public void putNumbers(String key, double... numbers) {
        put(key, DoubleStream.of(numbers).mapToObj(Double::toString).collect(Collectors.joining(" ")));
    }

    /** A switch that is on until she turns it off, and then stays off. */
    public BooleanProperty onByDefault(String key) {
        BooleanProperty on = new SimpleBooleanProperty(!get(key).equals("off"));
        on.subscribe((was, is) -> put(key, is ? "" : "off"));
        return on;
    }

    /** Forgets every key that begins so. */
    public void forget(String prefix) {
        replace(prefix, Map.of());
    }

    /** The rest of each key that begins so. */
    public List<String> keysAfter(String prefix) {
        return values.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    /** Keeps these, and nothing else, under keys that begin so. */
    public void replace(String prefix, Map<String, String> kept) {
        boolean forgot = values.keySet().removeIf(key -> key.toString().startsWith(prefix));
        kept.forEach((key, value) -> values.setProperty(prefix + key, value));
        if (forgot || !kept.isEmpty()) {
            save();
        }
    }

    private void save() {
        try {
            Files.createDirectories(file.resolveSibling(""));
            try (Writer out = Files.newBufferedWriter(file)) {
                values.store(out, "Graunt's window");
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The preferences were not kept", e);
        }
    }
}
