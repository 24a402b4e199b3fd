package org.graunt.ui;

import static org.graunt.ui.MenuItems.item;
import static org.graunt.ui.MenuItems.menu;
import static org.graunt.ui.MenuItems.tick;

import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.graunt.ui.grid.GridMode;
import org.graunt.ui.model.Display;

/** The View menu: what changes how a study looks, and never the study. */
final class ViewMenu {
    private static final double GROWTH = 0.05;

    private ViewMenu() {}

    static Menu of(MenuItems items, Display display, BooleanProperty light) {
        Menu menu = menu("_View");
        for (GridMode view : GridMode.values()) {
            menu.getItems()
                    .add(items.onAccount(
                            view.title(),
                            "F" + (5 + view.ordinal()),
                            page -> page.grid().view().set(view)));
        }
        menu.getItems()
                .addAll(
                        items.onAccount("Why did it move?", "F9", page -> {
                            display.inspector().set(true);
                            page.inspector().toggleCauses();
                        }),
                        items.onAccount(
                                "Flip rows and columns",
                                "Shortcut+T",
                                page -> page.grid().flip()),
                        new SeparatorMenuItem(),
                        menu(
                                "Numbers",
                                items.onAccount(
                                        "More decimals",
                                        "Shortcut+Shift+M",
                                        page -> page.grid().addDecimals(1)),
                                items.onAccount(
                                        "Fewer decimals",
                                        "Shortcut+Shift+L",
                                        page -> page.grid().addDecimals(-1)),
                                items.onAccount(
                                        "Decimals as typed",
                                        "",
                                        page -> page.grid().addDecimals(0)),
                                tick("Separate thousands", display.separators())),
                        menu(
                                "Columns",
                                items.onAccount(
                                        "Wider", "", page -> page.matrix().widenColumns()),
                                items.onAccount(
                                        "Narrower", "", page -> page.matrix().narrowColumns()),
                                items.onAccount(
                                        "Fit all", "", page -> page.matrix().fitColumns())),
                        menu(
                                "Zoom",
                                items.onAccount("In", "Shortcut+Plus", page -> display.zoomBy(1)),
                                items.onAccount("Out", "Shortcut+Minus", page -> display.zoomBy(-1)),
                                items.onAccount("Actual size", "Shortcut+0", page -> display.zoomBy(0))),
                        new SeparatorMenuItem(),
                        menu(
                                "Move to",
                                items.onStudy("Next page", "Alt+Page Down", view -> view.turn(1)),
                                items.onStudy("Previous page", "Alt+Page Up", view -> view.turn(-1)),
                                items.afterTyping("Next area", "Shortcut+F6", view -> Areas.step(view, 1)),
                                items.afterTyping("Previous area", "Shortcut+Shift+F6", view -> Areas.step(view, -1))),
                        menu(
                                "Panes",
                                items.afterTyping(
                                        "Enlarge or restore",
                                        "Shortcut+E",
                                        view -> view.panes().enlarge(view.activePart())),
                                items.afterTyping(
                                        "Hide",
                                        "Shortcut+Shift+D",
                                        view -> view.panes().hide(view.activePart())),
                                items.afterTyping(
                                        "Grow",
                                        "Shortcut+Shift+K",
                                        view -> view.panes().grow(view.activePart(), GROWTH)),
                                items.afterTyping(
                                        "Shrink",
                                        "Shortcut+Shift+J",
                                        view -> view.panes().grow(view.activePart(), -GROWTH)),
                                items.afterTyping(
                                        "Show all",
                                        "Shortcut+Shift+E",
                                        view -> view.panes().showAll()),
                                items.afterTyping(
                                        "Reset this page",
                                        "",
                                        view -> view.panes().reset()),
                                new SeparatorMenuItem(),
                                tick("Side bar", display.sideBar()),
                                tick("Inspector", display.inspector()),
                                tick("Key to the matrix", display.legend())),
                        menu("Theme", theme("Light", light, true), theme("Dark", light, false)));
        return menu;
    }

    private static MenuItem theme(String text, BooleanProperty light, boolean isLight) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setOnAction(event -> {
            light.set(isLight);
            item.setSelected(true);
        });
        light.subscribe((Boolean on) -> item.setSelected(on == isLight));
        return item;
    }
}
