import org.jspecify.annotations.NullMarked;

/** Exact stability verdicts, the tables that explain them, and margins. */
@NullMarked
module org.exactsys.stability {
  requires transitive org.exactsys.algebra;

  exports org.exactsys.stability;
  exports org.exactsys.stability.margin;
}
