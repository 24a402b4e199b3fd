package org.graunt.ui.register;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.graunt.io.disk.FileNames;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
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
        Button run = action("Estimate", "Add up the weights in each domain", this::estimate, "accent");
        run.setId("estimate-run");
        model.follow(() -> source.setText(model.options()
                .given(RegisterOption.CALIBRATED)
                .map(name -> "The weights are the calibrated ones in " + FileNames.lastPart(name) + ".")
                .orElse("Nothing has been calibrated in step 3, so the weights are those chosen in step 1.")));
        arrange("Estimates", list, List.of(run));
    }

    private void estimate() {
        RegisterOptions options = model.options();
        fill(
                options.given(RegisterOption.CALIBRATED).isPresent()
                        ? model.work(RegisterOption.CALIBRATED, options.ofCalibrated(), RegisterTool::estimate)
                        : model.work(RegisterOption.REGISTER, options, RegisterTool::estimate));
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
