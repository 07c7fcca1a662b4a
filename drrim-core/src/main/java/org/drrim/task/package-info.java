/** The work of each goal, behind the Java API. */
@NullMarked
package org.drrim.task;

import org.jspecify.annotations.NullMarked;
