/** Times whole builds of the sample systems. */
@NullMarked
package org.drrim.benchmark;

import org.jspecify.annotations.NullMarked;
