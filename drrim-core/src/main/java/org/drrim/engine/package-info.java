/** Runs one case: solves it, analyses the schedule, and lays the findings out as a result. */
@NullMarked
package org.drrim.engine;

import org.jspecify.annotations.NullMarked;
