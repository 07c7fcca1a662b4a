/** Evaluates the part of MATLAB that MATPOWER's case files use. Nothing is ever executed. */
@NullMarked
package org.drrim.table.matlab;

import org.jspecify.annotations.NullMarked;
