package org.graunt.ui.register;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.graunt.register.Bounds;
import org.graunt.register.CalibrationMethod;
import org.graunt.register.Distance;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;

/** The choices of how to calibrate. */
final class MethodForm {
    private static final String TO = " to ";

    private MethodForm() {}

    static void addTo(Form form, RegisterModel model) {
        form.heading("Method");
        form.choice(
                "Distance",
                RegisterOption.DISTANCE,
                "How the change in the weights is measured",
                Distance.LINEAR.key(),
                () -> List.of(Distance.RAKING.key(), Distance.LOGIT.key()));
        Label meaning = Form.hint("");
        TextField bounds = form.field(
                "register-bounds",
                "The least and the greatest ratio of new weight to old",
                () -> saved(model.options()),
                text -> model.change(options -> options.with(RegisterOption.BOUNDS, read(text))));
        bounds.setPromptText("None, or such as " + words(new Bounds(0.5, 2)));
        form.add(meaning, Form.row("Bounds on ratio", bounds));
        form.heading("Households");
        HBox over = form.choice(
                "Distance over",
                RegisterOption.DISTANCE_OVER,
                "Over persons, a household's indicators are averaged. Over households they are added, and large households move more.",
                RegisterOptions.PERSONS,
                () -> List.of(RegisterOptions.HOUSEHOLDS));
        CheckBox averaging = Parts.tick(
                "If members' weights differ, use their mean",
                () -> model.set(RegisterOption.AVERAGE_WEIGHTS, averages(model) ? "" : RegisterOptions.YES));
        Label households = Form.hint("");
        form.add(averaging, households);
        model.follow(() -> {
            String distance = model.options().given(RegisterOption.DISTANCE).orElse(Distance.LINEAR.key());
            meaning.setText(Stream.of(Distance.values())
                    .filter(each -> each.key().equalsIgnoreCase(distance))
                    .map(Distance::meaning)
                    .collect(Collectors.joining()));
            boolean any = model.options().given(RegisterOption.HOUSEHOLD).isPresent();
            Parts.present(over, any);
            Parts.present(averaging, any);
            averaging.setSelected(averages(model));
            households.setText(
                    any
                            ? "The members of a household get one weight."
                            : "Each person gets a weight of their own. To give a household one, name its column in step 1.");
        });
    }

    /** The bounds in the user's notation. A word separates them, since a comma may be the decimal mark. */
    static String words(Bounds bounds) {
        return Numbers.exact(bounds.lower()) + TO + Numbers.exact(bounds.upper());
    }

    private static boolean averages(RegisterModel model) {
        return model.options().text(RegisterOption.AVERAGE_WEIGHTS).equalsIgnoreCase(RegisterOptions.YES);
    }

    private static String saved(RegisterOptions options) {
        try {
            return options.bounds().equals(Bounds.NONE) ? "" : words(options.bounds());
        } catch (DataException editedElsewhere) {
            return options.text(RegisterOption.BOUNDS);
        }
    }

    private static String read(String text) {
        if (text.isBlank()) {
            return "";
        }
        String between = "\\s*(to|;|,\\s|(?<=\\d)\\s*[-\u2013]"
                + (Numbers.notation().decimalMark() == ',' ? "" : "|,") + ")\\s*|\\s+";
        double[] pair = Stream.of(text.strip().split(between, -1))
                .mapToDouble(word -> Numbers.notation().parse(word).orElse(Double.NaN))
                .toArray();
        if (pair.length != 2 || Double.isNaN(pair[0] + pair[1])) {
            throw new DataException(
                    "Bounds",
                    "\"" + text + "\" is not two numbers.",
                    "Type them like " + words(new Bounds(0.5, 2)) + ".");
        }
        return CalibrationMethod.of(Distance.LINEAR, new Bounds(pair[0], pair[1]))
                .bounds()
                .toString();
    }
}
