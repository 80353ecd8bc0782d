package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;

/** The mistakes that are looked for. */
public final class Mistakes {
  /** Of two that propose the same edit and are as sure of it, the earlier gives the reason. */
  public static final List<Mistake> ALL =
      List.of(
          new MisspeltPredicate(),
          new PoolOrArguments(),
          new StrongNegation(),
          new WrongArity(),
          new MissingDefinition(),
          new ConstantForVariable(),
          new VariableForConstant(),
          new MisspeltValue(),
          new FactOutsideDomain(),
          new WrongUnit(),
          new ModuloFromOne(),
          new UnmetComparison(),
          new AlphabeticOrder(),
          new CommaInHead(),
          new AndForOr(),
          new BothForEither(),
          new PoolAsAlternative(),
          new RuleForChoice(),
          new ExactBound(),
          new BoundOutOfReach(),
          new LocalForGlobal(),
          new GlobalForLocal(),
          new EqualTuples(),
          new CountForSum(),
          new MissingInequality(),
          new LooseVariable(),
          new EquationForAll(),
          new LastStep(),
          new EveryForSome(),
          new MissingInertia(),
          new EndlessInertia(),
          new MissingBaseCase(),
          new SelfNegation(),
          new MissingException(),
          new SignedDistance(),
          new MissingCase(),
          new WrongRelation(),
          new WrongTerm(),
          new WrongStep(),
          new WrongLiteral());

  private Mistakes() {}
}
