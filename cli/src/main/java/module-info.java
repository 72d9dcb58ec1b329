import org.jspecify.annotations.NullMarked;

/** The exactsys command. It exports nothing: its contract is its flags and its JSON keys. */
@NullMarked
@SuppressWarnings("requires-automatic") // mfl-core and the plotting libraries have no descriptors.
module org.exactsys.cli {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires VectorGraphics2D;
  requires java.desktop;
  requires org.exactsys.examples;
  requires org.knowm.xchart;
  requires us.hebi.matlab.mat.mfl.core;

  opens org.exactsys.cli to
      info.picocli;
}
