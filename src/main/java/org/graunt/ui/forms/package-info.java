/** The dialogs that start a study, or change its settings and its figures as a whole. */
@NullMarked
package org.graunt.ui.forms;

import org.jspecify.annotations.NullMarked;
