package org.exactsys.io.firmware;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.core.BigRational;
import org.exactsys.io.syntax.Code;
import org.exactsys.io.syntax.Token;
import org.exactsys.io.value.Budget;
import org.exactsys.io.value.Clue;
import org.exactsys.io.value.Contents;
import org.exactsys.io.value.Fidelity;
import org.exactsys.io.value.Grid;
import org.exactsys.io.value.Numbers;
import org.exactsys.io.value.Remedy;

/** Reads the constant arrays and scalars of C, C++, Java, JavaScript and Rust. Mutable. */
public final class Declarations {
  private final Code code;
  private final Preprocessor preprocessor;
  private final Types types;
  private final Budget budget = new Budget();
  private final Contents contents =
      new Contents(Fidelity.TYPED).mark(Contents.Trait.DISCRETE_FILTERS);
  private final Map<String, Constant> constants = new LinkedHashMap<>();
  private final Set<String> changed = new HashSet<>();
  private final Map<String, Declaration> arrays = new LinkedHashMap<>();

  private Declarations(Code code) {
    this.code = code;
    this.preprocessor = new Preprocessor(code);
    this.types = new Types(code, preprocessor);
  }

  /** Takes the text with its comments too, since those are evidence. */
  public static Optional<Contents> read(String written, Code code) {
    return new Declarations(code).run(written);
  }

  private Optional<Contents> run(String written) {
    List<Declaration> all = Declaration.all(preprocessor.tokens());
    Set<String> used =
        Stream.concat(
                all.stream()
                    .filter(each -> each.list().isPresent())
                    .flatMap(each -> each.value().stream()),
                preprocessor.macros().values().stream().flatMap(List::stream).flatMap(List::stream))
            .filter(Token::isName)
            .map(Token::text)
            .collect(Collectors.toSet());
    all.forEach(this::take);
    preprocessor
        .macros()
        .forEach(
            (name, bodies) -> {
              if (all.stream().noneMatch(each -> each.value().get(0).is(name))) {
                bodies.forEach(
                    body ->
                        take(
                            new Declaration(name, List.of(), List.of(), body.get(0), body),
                            bodies.size() > 1));
              }
            });
    constants.forEach(
        (name, constant) -> {
          if (!arrays.containsKey(name)) {
            contents.put(name, () -> Grid.row(List.of(constant.value())));
            if (used.contains(name)
                || (constant.type() == Constant.Type.INTEGER
                    && !name.matches("(?i)(?:.*[_.])?[ab]\\d|ts"))) {
              contents.mark(name, Clue.INCIDENTAL);
            }
          }
        });
    new FirmwareClues(code, contents, arrays, types, this::scalar)
        .find(written, preprocessor.tokens());
    return contents.names().isEmpty() ? Optional.empty() : Optional.of(contents);
  }

  private void take(Declaration declaration) {
    take(declaration, false);
  }

  private void take(Declaration given, boolean doubtful) {
    Declaration declaration = expanded(given);
    String name = declaration.name();
    if (declaration.isChange() && !declaration.sign().equals(declaration.value().get(0))) {
      spoil(name, declaration);
    } else if (declaration.list().isPresent()) {
      List<Token> list =
          declaration.value().subList(declaration.list().getAsInt(), declaration.value().size());
      if (!fields(declaration, list)) {
        array(declaration, list);
      }
    } else if (arrays.containsKey(name) && declaration.type().isEmpty()) {
      spoil(name, declaration);
    } else {
      Optional<Constant> value =
          scalar(declaration.value(), hasIntegers(declaration))
              .filter(any -> !doubtful && changed.add(name))
              .flatMap(
                  constant ->
                      tried(
                          () ->
                              types.isKnown(declaration.type())
                                  ? constant.as(types.narrowing(declaration.type()))
                                  : constant));
      value.ifPresentOrElse(
          constant -> constants.put(name, constant), () -> constants.remove(name));
      changed.add(name);
    }
  }

  /** A macro may stand for a whole list. */
  private Declaration expanded(Declaration given) {
    List<Token> value =
        given.value().size() == 1
            ? tried(() -> preprocessor.expand(given.value())).orElse(given.value())
            : given.value();
    return new Declaration(given.name(), given.type(), given.sizes(), given.sign(), value);
  }

  private void spoil(String name, Declaration change) {
    constants.remove(name);
    changed.add(name);
    if (arrays.containsKey(name)) {
      contents.putUnreadable(name, () -> code.span(change.sign()).error("changed here"));
    }
  }

  /** Takes "{.b0 = 1, .a = {…}}" and JavaScript's "{b: […]}" as the fields of a struct. */
  private boolean fields(Declaration struct, List<Token> list) {
    boolean designated = list.size() > 4 && list.get(1).is(".") && list.get(3).is("=");
    if (!list.get(0).is("{")
        || !(designated || (list.size() > 3 && list.get(2).is(":")))
        || struct.name().chars().filter(c -> c == '.').count() > 8) {
      return false;
    }
    int skipped = designated ? 1 : 0;
    for (List<Token> field : Code.split(list.subList(1, list.size() - 1), ",")) {
      if (field.size() > 2 + skipped) {
        take(
            new Declaration(
                struct.name() + "." + field.get(skipped).text(),
                struct.type(),
                List.of(),
                field.get(1 + skipped),
                field.subList(2 + skipped, field.size())));
      }
    }
    return true;
  }

  private void array(Declaration declaration, List<Token> list) {
    String name = declaration.name();
    List<Token> words =
        Stream.concat(
                declaration.type().stream(),
                declaration.value().subList(0, declaration.value().size() - list.size()).stream()
                    .filter(Token::isName))
            .toList();
    boolean blank =
        list.stream()
            .noneMatch(
                token ->
                    token.isName()
                        || (token.kind() == Token.Kind.NUMBER
                            && !code.span(token).toString().matches("[0.]++[a-zA-Z]*+")));
    if (list.stream().anyMatch(token -> token.kind() == Token.Kind.STRING)
        || Types.shown(words).matches(".*_inst.*")
        || (blank && !name.matches("(?i)[a-d]|num|den"))) {
      // A text, a buffer, or the struct that ties a filter's arrays together.
      return;
    }
    arrays.put(name, new Declaration(name, words, declaration.sizes(), declaration.sign(), list));
    contents
        .mark(name, Clue.FIRMWARE)
        .put(
            name,
            () -> {
              boolean suffixed =
                  list.stream()
                      .anyMatch(
                          token -> token.kind() == Token.Kind.NUMBER && !token.text().isEmpty());
              if (!types.isKnown(words) && !Types.shown(words).isEmpty() && !suffixed) {
                contents.note(
                    "the file does not say what '"
                        + Types.shown(words)
                        + "' holds; if it is a float, add "
                        + Remedy.ROUNDING.of("FLOAT"));
              }
              return new Initializer(
                      context(hasIntegers(declaration)), preprocessor, types.narrowing(words))
                  .read(list, sizes(declaration.sizes()));
            });
  }

  private static boolean hasIntegers(Declaration declaration) {
    return declaration.type().isEmpty() || !Types.shown(declaration.type()).matches("|number");
  }

  /** Takes [N * N] for a square matrix, row by row. In [5 * STAGES], equal factors are chance. */
  private List<Integer> sizes(List<List<Token>> written) {
    List<List<Token>> factors = written.size() == 1 ? Code.split(written.get(0), "*") : List.of();
    boolean square =
        factors.size() == 2
            && factors.stream().allMatch(factor -> factor.size() == 1 && size(factor) > 1)
            && code.span(factors.get(0)).toString().equals(code.span(factors.get(1)).toString());
    return (square ? factors : written).stream().map(this::size).toList();
  }

  private int size(List<Token> tokens) {
    return scalar(tokens)
        .filter(size -> size.isInteger() && size.signum() > 0)
        .map(size -> size.numerator().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue())
        .orElse(0);
  }

  private Optional<BigRational> scalar(List<Token> tokens) {
    return scalar(tokens, true).flatMap(constant -> Numbers.rational(constant.value()));
  }

  private Optional<Constant> scalar(List<Token> tokens, boolean integers) {
    return tokens.isEmpty()
        ? Optional.empty()
        : tried(() -> ConstantParser.evaluate(context(integers), preprocessor.expand(tokens)));
  }

  private ConstantParser.Context context(boolean integers) {
    return new ConstantParser.Context(code, types, constants, budget, integers);
  }

  private static <T> Optional<T> tried(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (ParseException e) {
      return Optional.empty();
    }
  }
}
