package org.graunt.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down choice that reports only what the user chooses, and hides while there is nothing to choose between. */
public final class Selector<T> extends ComboBox<T> {
    private Function<T, String> titles = String::valueOf;
    private boolean offering;

    public Selector(String purpose, Consumer<T> chosen) {
        getStyleClass().add("small");
        setTooltip(new Tooltip(purpose));
        setAccessibleText(purpose);
        setVisibleRowCount(16);
        setVisible(false);
        managedProperty().bind(visibleProperty());
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : titles.apply(choice);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The choices are not typed");
            }
        });
        valueProperty().subscribe((was, is) -> {
            if (!offering && is != null) {
                chosen.accept(is);
            }
        });
    }

    public void offer(List<T> choices, T current) {
        offer(choices, current, String::valueOf);
    }

    public void offer(List<T> choices, T current, Function<T, String> title) {
        boolean same = getItems().equals(choices)
                && choices.stream().allMatch(c -> title.apply(c).equals(titles.apply(c)));
        offering = true;
        titles = title;
        if (!same) {
            setValue(null);
            getItems().setAll(choices);
        }
        setValue(current);
        offering = false;
        setVisible(choices.size() > 1);
    }
}
