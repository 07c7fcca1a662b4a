package org.drrim;

/** Commit f0b9c79. */
class FirstReleaseTest extends EarlierRelease {
  FirstReleaseTest() {
    super("first-release", "Budget");
  }
}
