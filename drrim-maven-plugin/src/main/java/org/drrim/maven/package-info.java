/** The Maven goals. They use the Java API alone. */
@NullMarked
package org.drrim.maven;

import org.jspecify.annotations.NullMarked;
