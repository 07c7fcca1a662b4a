/** JSON, numbers and names as text, the same on every JDK and in every locale. */
@NullMarked
package org.drrim.text;

import org.jspecify.annotations.NullMarked;
