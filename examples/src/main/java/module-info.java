import org.jspecify.annotations.NullMarked;

/** The worked examples of the sources, checked against their printed figures. */
@NullMarked
@SuppressWarnings("module") // The command is compiled after this module.
module org.exactsys.examples {
  requires transitive org.exactsys.realization;

  exports org.exactsys.examples to
      org.exactsys.cli;
}
