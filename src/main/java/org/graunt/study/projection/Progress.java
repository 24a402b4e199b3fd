package org.graunt.study.projection;

/** Follows a long run, and can stop it. It is called in the background. */
@FunctionalInterface
public interface Progress {
    Progress NONE = unusedShare -> true;

    /** Takes the share that is done, and says whether to go on. */
    boolean reached(double share);
}
