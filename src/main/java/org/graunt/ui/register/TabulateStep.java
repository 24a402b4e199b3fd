package org.graunt.ui.register;

import java.util.List;
import javafx.scene.control.Button;
import org.graunt.study.RegisterOption;
import org.graunt.study.register.RegisterTool;
import org.graunt.study.register.Stocks;
import org.graunt.ui.pages.PageContext;

/** The second step: the sums of the weights become the account's raw stocks. */
final class TabulateStep extends TableStep {
    TabulateStep(PageContext context, RegisterModel model, Runnable next) {
        super(
                context,
                model,
                "tabulate",
                "Press Tabulate to add up the weights. If the account already has its stocks, go on to the next step.");
        form.heading("Add up the weights by");
        form.ticks(RegisterOption.TABULATE_BY, model::domains, () -> RegisterTool.tabulatedBy(model.study()));
        form.add(Form.hint(
                "In the account, each sum replaces an earlier one from a register, or an unknown stock. Beside a"
                        + " figure from elsewhere it becomes a second source, and balancing weighs the two."));
        Button run = action(
                "Tabulate",
                "Add up the weights in each cell",
                () -> fill(model.work(RegisterOption.REGISTER, model.options(), RegisterTool::tabulate)),
                "accent");
        run.setId("tabulate-run");
        Button put = action("Put into the account", "Make these sums the account's stocks", this::putIntoAccount);
        put.setId("tabulate-put");
        put.disableProperty().bind(outdated);
        arrange("Stocks from the register", list, List.of(run, put), nextButton("Next: calibrate", next));
    }

    private void putIntoAccount() {
        current().ifPresent(stocks -> {
            if (context.workspace()
                    .edit(
                            "Tabulation",
                            document -> document.withInput(new Stocks(document.study()).with(stocks.table())))) {
                context.workspace().inform("The stocks are in the account, with the source \u201cregister\u201d.");
            }
        });
    }

    @Override
    Object basis() {
        return List.of(readingBasis(), cells(RegisterTool.tabulatedBy(model.study())));
    }
}
