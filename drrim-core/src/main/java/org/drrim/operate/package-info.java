/** Real time on a schedule that is held: from the meters' readings to set points. */
@NullMarked
package org.drrim.operate;

import org.jspecify.annotations.NullMarked;
