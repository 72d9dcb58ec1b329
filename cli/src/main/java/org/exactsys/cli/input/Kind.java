package org.exactsys.cli.input;

/** What a table of numbers stands for. */
public enum Kind {
  POLYNOMIAL,
  MATRIX,
  SOS,
  BIVARIATE
}
