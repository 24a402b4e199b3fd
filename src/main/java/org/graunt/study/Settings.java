package org.graunt.study;

import java.util.EnumMap;
import java.util.Map;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.jspecify.annotations.Nullable;

/** The value of every {@link Setting}. Immutable. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<Setting, String> changed;

    private Settings(Map<Setting, String> changed) {
        this.changed = changed;
    }

    /** A setting as text, with a point as the decimal mark. */
    public String text(Setting setting) {
        return changed.getOrDefault(setting, setting.option().usual());
    }

    /** A numeric setting, or NaN where it is blank. */
    public double number(Setting setting) {
        return Notation.POINT.parse(text(setting)).orElse(Double.NaN);
    }

    /** As {@link #with(Setting, String, Notation)}, with a point as the decimal mark. */
    public Settings with(Setting setting, String text) {
        return with(setting, text, Notation.POINT);
    }

    /**
     * These settings with one changed. Blank text restores its default.
     *
     * @throws DataException if the setting cannot hold the text
     */
    public Settings with(Setting setting, String text, Notation notation) {
        String stored =
                text.isBlank() ? setting.option().usual() : setting.option().checked(text, notation);
        Map<Setting, String> copy = new EnumMap<>(Setting.class);
        copy.putAll(changed);
        copy.put(setting, stored);
        copy.remove(setting, setting.option().usual());
        return new Settings(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && changed.equals(settings.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }

    @Override
    public String toString() {
        return changed.toString();
    }
}
