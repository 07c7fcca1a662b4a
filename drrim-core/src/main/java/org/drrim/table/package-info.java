/** Files, read into tables whose cells remember where they came from, and merged by key. */
@NullMarked
package org.drrim.table;

import org.jspecify.annotations.NullMarked;
