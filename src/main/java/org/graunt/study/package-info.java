/**
 * The document, its edits and its results: the one way in for the window and the commands.
 */
@NullMarked
package org.graunt.study;

import org.jspecify.annotations.NullMarked;
