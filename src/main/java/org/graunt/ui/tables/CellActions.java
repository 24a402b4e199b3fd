package org.graunt.ui.tables;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.graunt.study.grid.Arithmetic;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** What the Edit menu and the status bar ask of any table that is typed in. Each edit is one step to undo. */
public interface CellActions {
    void cut();

    void paste();

    void clear();

    void fillDown();

    void fillRight();

    /** The sum, mean and count of the selected cells, or blank. */
    ObservableValue<String> sum();

    /** The start of a context menu. */
    default List<MenuItem> menu(Runnable copy) {
        return List.of(
                Parts.item("Cut", this::cut),
                Parts.item("Copy", copy),
                Parts.item("Paste", this::paste),
                Parts.item("Clear", this::clear),
                new SeparatorMenuItem(),
                Parts.item("Fill down", this::fillDown),
                Parts.item("Fill right", this::fillRight),
                new SeparatorMenuItem());
    }

    /** The words of the status bar, with the total as its table would write it. */
    static String sumWords(String written, double total, int count) {
        return "Sum " + written + "   Mean " + Numbers.significant(total / count, 6) + "   Count "
                + Numbers.rounded(count, 0);
    }

    /** Enters typed text, worked out first if it is a sum, and says what that came to. False if it is refused. */
    static boolean enterWorkedOut(Workspace workspace, String typed, Predicate<String> enter) {
        String worked;
        try {
            worked = Arithmetic.resolve(typed, Numbers.notation());
        } catch (DataException e) {
            workspace.refuse(e.problems().get(0).message());
            return false;
        }
        boolean entered = enter.test(worked);
        if (entered && !worked.equals(typed)) {
            workspace.inform(typed.strip().replaceFirst("^=", "") + " = " + worked);
        }
        return entered;
    }
}
