package org.graunt.ui.register;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.graunt.study.register.RegisterOption;
import org.graunt.study.register.RegisterOptions;
import org.graunt.study.register.RegisterTool;
import org.graunt.ui.pages.PageContext;

/** The last step: persons, households and sums in any domains, from the new weights. */
final class EstimateStep extends TableStep {
    EstimateStep(PageContext context, RegisterModel model) {
        super(context, model, "estimate", "Tick the columns that make the domains, and press Estimate.");
        Label source = Form.hint("");
        form.heading("Count persons and households by");
        form.ticks(
                RegisterOption.ESTIMATE_BY,
                model::domains,
                () -> model.options().list(RegisterOption.ESTIMATE_BY));
        form.heading("Also add up");
        form.ticks(
                RegisterOption.SUM, model::otherColumns, () -> model.options().list(RegisterOption.SUM));
        form.add(source);
        Button run = action(
                "Estimate",
                "Add up the calibrated weights in each domain",
                () -> fill(
                        model.work(RegisterOption.CALIBRATED, model.options().ofCalibrated(), RegisterTool::estimate)),
                "accent");
        run.setId("estimate-run");
        BooleanProperty uncalibrated = new SimpleBooleanProperty();
        run.disableProperty().bind(running().or(uncalibrated));
        model.follow(() -> {
            Optional<String> file = model.options().given(RegisterOption.CALIBRATED);
            uncalibrated.set(file.isEmpty());
            source.setText(file.map(name -> "The weights are the calibrated ones in " + lastPart(name) + ".")
                    .orElse("There are no calibrated weights yet. Write them in step 3."));
        });
        arrange("Estimates", list, List.of(run));
    }

    @Override
    Object basis() {
        RegisterOptions options = model.options();
        return List.of(
                readingBasis(),
                options.text(RegisterOption.CALIBRATED),
                model.calibrations().get(),
                options.list(RegisterOption.SUM),
                cells(options.list(RegisterOption.ESTIMATE_BY)));
    }
}
