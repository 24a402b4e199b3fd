package org.graunt.ui.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.view.Subject;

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
            return Destination.ALL.stream().filter(page -> page.group == this).toList();
        }
    }

    /**
     * A page of the window.
     *
     * @param manual its place in the manual
     * @param subject the views that it shows, unless it is a page of its own kind
     */
    record Destination(String title, Group group, String manual, Optional<Subject> subject) {
        public static final Destination ACCOUNT = new Destination("Account", Group.ACCOUNT, "window.md#the-matrix");
        public static final Destination FIGURES = new Destination("Figures", Group.ACCOUNT, "figures.md");
        public static final Destination PREPARE = new Destination("Prepare", Group.ACCOUNT, "preparing.md");
        public static final Destination CONSTRAINTS =
                new Destination("Constraints", Group.ACCOUNT, "balancing.md#constraints");
        public static final Destination CHECKS =
                new Destination("Checks", Group.ACCOUNT, "balancing.md#trusting-the-answer");
        public static final Destination REGISTER = new Destination("Register", Group.TOOLS, "registers.md");

        /** In the order of the side bar. */
        public static final List<Destination> ALL = Stream.of(
                        Stream.of(ACCOUNT, FIGURES, PREPARE, CONSTRAINTS, CHECKS),
                        Catalogue.SUBJECTS.stream().map(Destination::of),
                        Stream.of(REGISTER))
                .flatMap(pages -> pages)
                .sorted(Comparator.comparing(Destination::group))
                .toList();

        private Destination(String title, Group group, String manual) {
            this(title, group, manual, Optional.empty());
        }

        public static Destination of(Subject subject) {
            return new Destination(
                    subject.title(),
                    subject.isTool() ? Group.TOOLS : Group.ANALYSIS,
                    subject.manual(),
                    Optional.of(subject));
        }

        /** Its name among the user's preferences. */
        public String name() {
            return title.toUpperCase(Locale.ROOT).replace(' ', '_');
        }

        public int place() {
            return ALL.indexOf(this);
        }

        /** Its keys, or blank after the ninth page. */
        public String keys() {
            return place() < 9 ? "Shortcut+" + (place() + 1) : "";
        }
    }

    void show(Destination page);

    /** Selects a row of the figures: its cell in the matrix if it has one there, or else the row itself. */
    void showRow(int row);

    /** Selects an identity's discrepancy in the matrix, or for a sum its figure. */
    void showIdentity(int identity);
}
