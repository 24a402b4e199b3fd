package org.graunt.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** A page of several others, of which only the one in view is computed. */
public final class TabbedPage implements Page {
    private final PageContext context;
    private final TabPane tabs = new TabPane();
    private final List<Page> pages = new ArrayList<>();

    public TabbedPage(PageContext context) {
        this.context = context;
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add("dense");
    }

    public TabbedPage with(String title, Function<PageContext, Page> make) {
        Tab tab = new Tab(title);
        Page page = make.apply(context.within(tab.selectedProperty()));
        tab.setContent(page.node());
        pages.add(page);
        tabs.getTabs().add(tab);
        return this;
    }

    /** Shows a tab, from 0, unless what is being typed is refused. */
    public void select(int index) {
        if (finishEditing()) {
            tabs.getSelectionModel().select(index);
            focus();
        }
    }

    @Override
    public Node node() {
        return tabs;
    }

    @Override
    public void focus() {
        current().focus();
    }

    @Override
    public boolean finishEditing() {
        return current().finishEditing();
    }

    @Override
    public void copy() {
        current().copy();
    }

    private Page current() {
        return pages.get(tabs.getSelectionModel().getSelectedIndex());
    }
}
