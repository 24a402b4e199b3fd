/** The window: its frame, menus, start screen and dialogs. It computes nothing, and JavaFX stays here and below. */
@NullMarked
package org.graunt.ui;

import org.jspecify.annotations.NullMarked;
