package org.exactsys.cli.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lines up cells of text. */
public final class Columns {
  private Columns() {}

  /** Returns indented lines. A row of one cell is a remark, which takes no part in the widths. */
  public static List<String> align(List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() && row.size() > 1; i++) {
        widths.merge(i, row.get(i).length(), Math::max);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i);
        line.append("  ")
            .append(cell)
            .append(" ".repeat(Math.max(widths.getOrDefault(i, 0) - cell.length(), 0)));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
