package org.exactsys.cli.output;

/** Whom an answer is written for. */
public enum Style {
  TEXT,
  JSON,
  LATEX
}
