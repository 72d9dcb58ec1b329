package org.exactsys.cli.input;

import org.exactsys.stability.TimeDomain;
import org.jspecify.annotations.Nullable;

/** What the options say about an input. */
public record Hints(
    @Nullable TimeDomain domain,
    boolean ascending,
    @Nullable Kind kind,
    @Nullable String variable) {}
