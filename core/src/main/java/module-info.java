import org.jspecify.annotations.NullMarked;

/** Fields, exact numbers and rounding formats. */
@NullMarked
@SuppressWarnings("module") // The modules that share the internals are compiled after this one.
module org.exactsys.core {
  requires static transitive org.jspecify;

  exports org.exactsys.core;
  exports org.exactsys.core.internal to
      org.exactsys.algebra,
      org.exactsys.stability;
}
