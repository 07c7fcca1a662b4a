/** The files of a new study project. */
@NullMarked
package org.drrim.init;

import org.jspecify.annotations.NullMarked;
