/** Study files, read into settings and cases. */
@NullMarked
package org.drrim.study;

import org.jspecify.annotations.NullMarked;
