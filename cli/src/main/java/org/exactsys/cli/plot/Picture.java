package org.exactsys.cli.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.internal.chartpart.Chart;

/** Charts side by side. */
public record Picture(List<? extends Chart<?, ?>> panels) {
  public byte[] encode(boolean svg) throws IOException {
    int width = panels.stream().mapToInt(Chart::getWidth).sum();
    int height = panels.get(0).getHeight();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (svg) {
      VectorGraphics2D graphics = new VectorGraphics2D();
      paint(graphics);
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(width, height))
          .writeTo(bytes);
      return described(bytes.toString(StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    paint(image.createGraphics());
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  /** XChart draws letters as outlines, so the words are repeated for those who cannot see them. */
  private String described(String svg) {
    String words =
        panels.stream()
            .map(
                panel ->
                    panel.getTitle()
                        + " against "
                        + panel.getXAxisTitle()
                        + ": "
                        + String.join(", ", panel.getSeriesMap().keySet()))
            .collect(Collectors.joining(". "));
    int inside = svg.indexOf('>', svg.indexOf("<svg")) + 1;
    return svg.substring(0, inside)
        + "<desc>"
        + words.replace("&", "&amp;").replace("<", "&lt;")
        + "</desc>"
        + svg.substring(inside);
  }

  private void paint(Graphics2D graphics) {
    for (Chart<?, ?> panel : panels) {
      panel.paint(graphics, panel.getWidth(), panel.getHeight());
      graphics.translate(panel.getWidth(), 0);
    }
  }
}
