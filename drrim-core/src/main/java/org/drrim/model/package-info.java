/** The equations: one class a component, used by both stages. */
@NullMarked
package org.drrim.model;

import org.jspecify.annotations.NullMarked;
