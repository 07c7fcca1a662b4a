/** Results and their JSON, rules on them, and comparisons between them. */
@NullMarked
package org.drrim.result;

import org.jspecify.annotations.NullMarked;
