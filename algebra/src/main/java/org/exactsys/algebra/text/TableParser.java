package org.exactsys.algebra.text;

import java.util.ArrayList;
import java.util.List;

/** Reads rows of entries: bare, in one pair of brackets, or as nested lists. */
final class TableParser {
  private final Lexer lexer;
  private final FormulaParser entries;
  private final List<List<Expression>> rows = new ArrayList<>();
  private boolean rowsMarked;

  private TableParser(Lexer lexer, boolean spacesSeparate) {
    this.lexer = lexer;
    this.entries = new FormulaParser(lexer, true, spacesSeparate);
  }

  static ExpressionTable parse(String text, int from, int to) {
    boolean symbols = false;
    boolean commas = false;
    boolean punctuated = false;
    Lexer scan = new Lexer(text, from, to);
    if (scan.kind() == Lexer.Kind.END) {
      throw scan.error("the input is empty");
    }
    for (; scan.kind() != Lexer.Kind.END; scan.advance()) {
      symbols |= scan.kind() == Lexer.Kind.NAME && FormulaParser.isSymbol(scan.token());
      commas |= scan.at(',');
      punctuated |= scan.at(',') || scan.at(';') || scan.at('[') || scan.at('{');
    }
    if (symbols && !punctuated) {
      return new ExpressionTable(List.of(List.of(Expression.parse(text, from, to))), false);
    }
    return new TableParser(new Lexer(text, from, to), !(symbols && commas)).table();
  }

  private ExpressionTable table() {
    boolean bracketed = atOpening();
    if (bracketed) {
      bracket(true);
    } else {
      flatRows();
    }
    if (lexer.kind() != Lexer.Kind.END) {
      throw lexer.expected("the end of the input");
    }
    return new ExpressionTable(rows, bracketed && !rowsMarked && rows.size() > 1);
  }

  private void bracket(boolean outer) {
    int opening = lexer.offset();
    char closing = lexer.at('[') ? ']' : '}';
    lexer.advance();
    if (!outer) {
      rows.add(row(false));
    } else if (atOpening()) {
      rowsMarked = true;
      while (atOpening()) {
        bracket(false);
        if (!lexer.accept(',')) {
          lexer.accept(';');
        }
      }
    } else {
      flatRows();
    }
    if (lexer.kind() == Lexer.Kind.END) {
      throw new ParseException("this bracket is never closed", lexer.text(), opening);
    }
    if (!lexer.accept(closing)) {
      throw lexer.expected("'" + closing + "'");
    }
  }

  private void flatRows() {
    while (!atClosing()) {
      List<Expression> row = row(true);
      if (!row.isEmpty()) {
        rows.add(row);
      }
      rowsMarked |= lexer.accept(';');
    }
  }

  private List<Expression> row(boolean endsWithLine) {
    List<Expression> row = new ArrayList<>();
    int firstSpace = -1;
    boolean commas = false;
    while (!atClosing() && !lexer.at(';')) {
      row.add(new Expression(lexer.text(), entries.formula()));
      boolean comma = lexer.accept(',');
      commas |= comma;
      if (endsWithLine && lexer.afterLineEnd()) {
        break;
      }
      if (!comma && !atClosing() && !lexer.at(';')) {
        if (!lexer.afterSpace()) {
          throw lexer.expected("an operator, a comma or a space");
        }
        firstSpace = firstSpace < 0 ? lexer.offset() : firstSpace;
      }
    }
    requireClearSeparators(row, commas, firstSpace);
    return List.copyOf(row);
  }

  private void requireClearSeparators(List<Expression> row, boolean commas, int firstSpace) {
    if (commas && firstSpace >= 0) {
      throw new ParseException(
          "both commas and spaces separate this row; use one of them, and write decimal commas as"
              + " points",
          lexer.text(),
          firstSpace);
    }
    for (Expression entry : commas ? List.<Expression>of() : row) {
      if (entry.root() instanceof Node.Sum sum
          && sum.children().stream().allMatch(Node::isNumber)
          && !isInParentheses(sum)) {
        throw entry.error(
            "this may be one entry or two; write '1 -2' for two, or separate the entries with"
                + " commas");
      }
    }
  }

  private boolean isInParentheses(Node node) {
    return node.offset() > 0 && lexer.text().charAt(node.offset() - 1) == '(';
  }

  private boolean atOpening() {
    return lexer.at('[') || lexer.at('{');
  }

  private boolean atClosing() {
    return lexer.at(']') || lexer.at('}') || lexer.kind() == Lexer.Kind.END;
  }
}
