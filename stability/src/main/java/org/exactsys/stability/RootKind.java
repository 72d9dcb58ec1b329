package org.exactsys.stability;

import org.exactsys.stability.count.Census;

/** What the counted numbers are called, and the reason for a verdict in those words. */
enum RootKind {
  ROOT("root", "simple", "repeated"),
  POLE("pole", "simple", "repeated"),
  EIGENVALUE("eigenvalue", "semisimple", "in a Jordan block");

  private final String noun;
  private final String harmless;
  private final String harmful;

  RootKind(String noun, String harmless, String harmful) {
    this.noun = noun;
    this.harmless = harmless;
    this.harmful = harmful;
  }

  String explain(Census census, TimeDomain domain) {
    if (census.unstable() > 0) {
      return lie(census.unstable()) + domain.unstablePlace();
    }
    if (census.boundary() == 0) {
      return census.stable() == 0
          ? "there are no " + noun + "s"
          : "every " + noun + " lies " + domain.stablePlace();
    }
    String onBoundary = lie(census.boundary()) + domain.boundaryPlace();
    if (census.repeatedOnBoundary()) {
      return onBoundary + ", at least one of them " + harmful;
    }
    return onBoundary
        + (census.boundary() == 1 ? " and is " : " and are ")
        + harmless
        + "; none lies "
        + domain.unstablePlace();
  }

  private String lie(int count) {
    return count + " " + noun + (count == 1 ? " lies " : "s lie ");
  }
}
