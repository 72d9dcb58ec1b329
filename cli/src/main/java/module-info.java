import org.jspecify.annotations.NullMarked;

/** The exactsys command. It exports nothing: its contract is its flags and its JSON keys. */
@NullMarked
@SuppressWarnings("requires-automatic") // mfl-core has no module descriptor.
module org.exactsys.cli {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires org.exactsys.examples;
  requires us.hebi.matlab.mat.mfl.core;

  opens org.exactsys.cli to
      info.picocli;
}
