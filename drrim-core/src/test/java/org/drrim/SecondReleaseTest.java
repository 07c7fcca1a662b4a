package org.drrim;

/** Commit 958ea61. */
class SecondReleaseTest extends EarlierRelease {
  SecondReleaseTest() {
    super("second-release", "Margins");
  }
}
