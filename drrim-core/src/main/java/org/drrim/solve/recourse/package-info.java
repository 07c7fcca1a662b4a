/**
 * The Benders subproblem of one period: the real-time LP, its pieces, and the cuts that they give.
 */
@NullMarked
package org.drrim.solve.recourse;

import org.jspecify.annotations.NullMarked;
