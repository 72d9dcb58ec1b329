import org.jspecify.annotations.NullMarked;

/** Arbitraries, laws and assertions for testing numerical code against exact truth. */
@NullMarked
module org.exactsys.testkit {
  requires transitive net.jqwik.api;
  requires transitive org.exactsys.realization;

  exports org.exactsys.testkit;
}
