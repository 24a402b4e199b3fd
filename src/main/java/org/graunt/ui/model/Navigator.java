package org.graunt.ui.model;

/** Takes the user to a place in the study. */
public interface Navigator {
    /** The pages of the window, in the order of the side bar. */
    enum Destination {
        ACCOUNT("Account"),
        FIGURES("Figures"),
        PREPARE("Prepare"),
        CONSTRAINTS("Constraints"),
        CHECKS("Checks"),
        LIFE_TABLE("Life table"),
        PROJECTION("Projection"),
        LONG_RUN("Long run"),
        PATHWAYS("Pathways"),
        REGISTER("Register"),
        COMPONENTS("Components");

        private final String title;

        Destination(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    void show(Destination page);

    /** Selects a row of the figures: its cell in the matrix if it has one there, or else the row itself. */
    void showRow(int row);

    /** Selects an identity's discrepancy in the matrix, or for a sum its figure. */
    void showIdentity(int identity);
}
