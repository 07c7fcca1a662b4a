/**
 * The entry point. {@link org.drrim.Study} loads and solves one study in memory, and {@link
 * org.drrim.StudyProject} does all that the Maven goals do. This package and {@link
 * org.drrim.result} are the Java API; every other package may change in any release.
 */
@NullMarked
package org.drrim;

import org.jspecify.annotations.NullMarked;
