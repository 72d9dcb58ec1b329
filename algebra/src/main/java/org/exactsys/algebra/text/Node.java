package org.exactsys.algebra.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.exactsys.core.BigRational;

/** A node of a formula's syntax tree. */
sealed interface Node {
  /** Returns where the node starts in the text. */
  int offset();

  default List<Node> children() {
    return List.of();
  }

  /** A number as written. It stays a decimal until its size is known to be within the limits. */
  record Literal(int offset, BigDecimal value) implements Node {}

  /** A number that did not come from digits, or was rounded. */
  record Exact(int offset, BigRational value) implements Node {}

  record Symbol(int offset, String name) implements Node {}

  record ImaginaryUnit(int offset) implements Node {}

  record Sum(int offset, List<Node> children) implements Node {}

  record Product(int offset, List<Node> children) implements Node {}

  /** A node with one operand. */
  sealed interface Unary extends Node {
    Node operand();

    Node with(Node replacement);

    @Override
    default List<Node> children() {
      return List.of(operand());
    }
  }

  record Negation(int offset, Node operand) implements Unary {
    @Override
    public Node with(Node replacement) {
      return new Negation(offset, replacement);
    }
  }

  /** A factor that stands after a division sign. */
  record Divisor(int offset, Node operand) implements Unary {
    @Override
    public Node with(Node replacement) {
      return new Divisor(offset, replacement);
    }
  }

  record Power(int offset, Node operand, int exponent) implements Unary {
    @Override
    public Node with(Node replacement) {
      return new Power(offset, replacement, exponent);
    }
  }

  record SquareRoot(int offset, Node operand) implements Unary {
    @Override
    public Node with(Node replacement) {
      return new SquareRoot(offset, replacement);
    }
  }

  /** Visits the nodes below this one from left to right, and then this one. */
  default void visit(Consumer<Node> visitor) {
    for (Node child : children()) {
      child.visit(visitor);
    }
    visitor.accept(this);
  }

  /** Returns whether this node or one below it passes a test. */
  default boolean holds(Predicate<Node> test) {
    for (Node child : children()) {
      if (child.holds(test)) {
        return true;
      }
    }
    return test.test(this);
  }

  /** Returns whether this is one number, perhaps with a sign. */
  default boolean isNumber() {
    return this instanceof Literal
        || this instanceof Exact
        || (this instanceof Negation negation && negation.operand().isNumber());
  }

  default Node withDecimals(UnaryOperator<BigDecimal> change) {
    if (this instanceof Literal literal) {
      return new Literal(offset(), change.apply(literal.value()));
    }
    if (this instanceof Unary unary) {
      return unary.with(unary.operand().withDecimals(change));
    }
    List<Node> changed = children().stream().map(child -> child.withDecimals(change)).toList();
    return this instanceof Sum
        ? new Sum(offset(), changed)
        : this instanceof Product ? new Product(offset(), changed) : this;
  }
}
