import org.jspecify.annotations.NullMarked;

/** Exact stability verdicts and the tables that explain them. */
@NullMarked
module org.exactsys.stability {
  requires transitive org.exactsys.algebra;

  exports org.exactsys.stability;
}
