package org.graunt.ui.model;

import java.util.List;
import java.util.stream.Stream;

/** Takes the user to a place in the study. */
public interface Navigator {
    /** The parts of the side bar. */
    enum Group {
        ACCOUNT("The account"),
        ANALYSIS("Analysis"),
        TOOLS("Tools");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public List<Destination> pages() {
            return Stream.of(Destination.values())
                    .filter(page -> page.group == this)
                    .toList();
        }
    }

    /** The pages of the window, in the order of the side bar, each with its place in the manual. */
    enum Destination {
        ACCOUNT("Account", Group.ACCOUNT, "window.md#the-matrix"),
        FIGURES("Figures", Group.ACCOUNT, "figures.md"),
        PREPARE("Prepare", Group.ACCOUNT, "preparing.md"),
        CONSTRAINTS("Constraints", Group.ACCOUNT, "balancing.md#constraints"),
        CHECKS("Checks", Group.ACCOUNT, "balancing.md#trusting-the-answer"),
        LIFE_TABLE("Life table", Group.ANALYSIS, "life-tables.md"),
        PROJECTION("Projection", Group.ANALYSIS, "projections.md"),
        LONG_RUN("Long run", Group.ANALYSIS, "long-run.md"),
        PATHWAYS("Pathways", Group.ANALYSIS, "pathways.md"),
        COMPONENTS("Components", Group.TOOLS, "closed-accounts.md"),
        REGISTER("Register", Group.TOOLS, "registers.md");

        private final String title;
        private final Group group;
        private final String manual;

        Destination(String title, Group group, String manual) {
            this.title = title;
            this.group = group;
            this.manual = manual;
        }

        public String title() {
            return title;
        }

        public String manual() {
            return manual;
        }

        /** Its keys, or blank after the ninth page. */
        public String keys() {
            return ordinal() < 9 ? "Shortcut+" + (ordinal() + 1) : "";
        }
    }

    void show(Destination page);

    /** Selects a row of the figures: its cell in the matrix if it has one there, or else the row itself. */
    void showRow(int row);

    /** Selects an identity's discrepancy in the matrix, or for a sum its figure. */
    void showIdentity(int identity);
}
