package org.graunt.ui.views;

import java.util.List;
import javafx.scene.control.Tab;
import org.graunt.table.Problem;
import org.graunt.ui.tables.FigureList;

/** A tab beside a view's table, in which some of its inputs are typed. */
public abstract class EditorTab extends Tab {
    protected EditorTab(String title) {
        super(title);
    }

    public abstract FigureList list();

    /** Whether a view should open on this tab, given the problems that stand in its way, if any do. */
    public abstract boolean isNeeded(List<Problem> obstacles);
}
