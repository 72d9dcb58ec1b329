import org.jspecify.annotations.NullMarked;

/** Polynomials, rational functions and matrices over any field, and their text forms. */
@NullMarked
module org.exactsys.algebra {
  requires transitive org.exactsys.core;

  exports org.exactsys.algebra;
  exports org.exactsys.algebra.text;
}
