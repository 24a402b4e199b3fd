package org.graunt.analysis.closed;

import static org.graunt.account.balance.Components.Component.BIRTHS;
import static org.graunt.account.balance.Components.Component.CLOSING;
import static org.graunt.account.balance.Components.Component.DEATHS;
import static org.graunt.account.balance.Components.Component.IN;
import static org.graunt.account.balance.Components.Component.INFLOW;
import static org.graunt.account.balance.Components.Component.OPENING;
import static org.graunt.account.balance.Components.Component.OTHER;
import static org.graunt.account.balance.Components.Component.OUT;
import static org.graunt.account.balance.Components.Component.OUTFLOW;

import java.util.EnumSet;
import java.util.List;
import org.graunt.account.balance.Components.Component;

/** Rees's three ways of showing one account (1980, tables 1 to 3). */
enum AccountView {
    COMPONENTS(
            "components",
            "Components of change",
            "The unindented lines lead from the opening to the closing population. Births and deaths count every event.",
            List.copyOf(EnumSet.range(OPENING, CLOSING))),
    INFLOW_OUTFLOW(
            "inflow-outflow",
            "Inflows and outflows",
            "Each total is everyone who was there at some time in the interval.",
            List.of(OPENING, BIRTHS, IN, OTHER, INFLOW, CLOSING, DEATHS, OUT, OUTFLOW)),
    OPEN(
            "open",
            "Open account",
            "Each interval takes in its column and gives out its row, and hands its population on to the next.",
            List.of(OPENING, BIRTHS, IN, OTHER, INFLOW, CLOSING, DEATHS, OUT, OUTFLOW));

    /** The name in options. */
    final String key;

    final String title;
    final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
    final List<Component> lines;

    AccountView(String key, String title, String meaning, List<Component> lines) {
        this.key = key;
        this.title = title;
        this.meaning = meaning;
        this.lines = lines;
    }
}
