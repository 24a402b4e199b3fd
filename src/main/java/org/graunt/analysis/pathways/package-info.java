/** Runs the analyses of paths through states on a study, with the options that it keeps for them. Internal. */
@NullMarked
package org.graunt.analysis.pathways;

import org.jspecify.annotations.NullMarked;
