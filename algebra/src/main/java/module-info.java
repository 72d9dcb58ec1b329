import org.jspecify.annotations.NullMarked;

/** Polynomials, rational functions and matrices over any field, and their text forms. */
@NullMarked
@SuppressWarnings("requires-automatic") // Rings has no module descriptor.
module org.exactsys.algebra {
  requires transitive org.exactsys.core;
  requires rings;

  exports org.exactsys.algebra;
  exports org.exactsys.algebra.number;
  exports org.exactsys.algebra.symbolic;
  exports org.exactsys.algebra.text;
}
