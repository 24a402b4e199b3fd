/** What follows from a study's prepared figures. Nothing here can reach the study itself, or its raw figures. */
@NullMarked
package org.graunt.analysis;

import org.jspecify.annotations.NullMarked;
