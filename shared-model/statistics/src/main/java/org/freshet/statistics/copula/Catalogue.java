package org.freshet.statistics.copula;

import static org.freshet.statistics.copula.Definition.Signs.BOTH;
import static org.freshet.statistics.copula.Definition.Signs.NEGATIVE;
import static org.freshet.statistics.copula.Definition.Signs.POSITIVE;
import static org.freshet.statistics.copula.Definition.Signs.POSITIVE_SYMMETRIC;
import static org.freshet.statistics.copula.Definition.singular;
import static org.freshet.statistics.copula.Definition.smooth;

import org.freshet.statistics.copula.internals.algebraic.Cubic;
import org.freshet.statistics.copula.internals.algebraic.FischerHinzmann;
import org.freshet.statistics.copula.internals.algebraic.FischerKock;
import org.freshet.statistics.copula.internals.algebraic.Plackett;
import org.freshet.statistics.copula.internals.algebraic.Raftery;
import org.freshet.statistics.copula.internals.archimedean.AliMikhailHaq;
import org.freshet.statistics.copula.internals.archimedean.Bb7;
import org.freshet.statistics.copula.internals.archimedean.Bb8;
import org.freshet.statistics.copula.internals.archimedean.Clayton;
import org.freshet.statistics.copula.internals.archimedean.Frank;
import org.freshet.statistics.copula.internals.archimedean.Gumbel;
import org.freshet.statistics.copula.internals.archimedean.GumbelBarnett;
import org.freshet.statistics.copula.internals.archimedean.Independence;
import org.freshet.statistics.copula.internals.archimedean.RochAlegre;
import org.freshet.statistics.copula.internals.elliptical.Gaussian;
import org.freshet.statistics.copula.internals.elliptical.Student;
import org.freshet.statistics.copula.internals.extreme.Bb5;
import org.freshet.statistics.copula.internals.extreme.Galambos;
import org.freshet.statistics.copula.internals.extreme.MarshallOlkin;
import org.freshet.statistics.copula.internals.extreme.Tawn;

/** One entry for each family. A family that is a special case of another reuses its class. */
final class Catalogue {
  /** A parameter with no upper limit is accepted to this multiple of the end of its search. */
  private static final double HEADROOM = 5;

  private static final ParameterRange CORRELATION =
      new ParameterRange("correlation", -0.999, 0.999, -0.999999, 0.999999);
  private static final ParameterRange FREEDOM =
      new ParameterRange("degreesOfFreedom", 2, 50, 1, 10_000);
  private static final ParameterRange CLAYTON_THETA =
      new ParameterRange("theta", -0.5, 50, -0.99, 250);
  private static final ParameterRange FRANK_THETA =
      new ParameterRange("theta", -100, 100, -300, 300);
  private static final ParameterRange NELSEN_THETA = new ParameterRange("theta", 0, 100, 0, 300);
  private static final ParameterRange ODDS_RATIO =
      new ParameterRange("theta", 2e-4, 5000, 1e-6, 1e6);
  private static final ParameterRange BURR_THETA =
      new ParameterRange("theta", 0.02, 100, 0.004, 1e6);
  private static final ParameterRange MEAN_ORDER = new ParameterRange("theta2", -20, 20, -100, 100);

  private Catalogue() {}

  static Definition define(CopulaFamily family) {
    return switch (family) {
      case INDEPENDENCE -> smooth(p -> Independence.FORM, BOTH);
      case GAUSSIAN -> smooth(p -> new Gaussian(p[0]), BOTH, CORRELATION);
      case T -> smooth(p -> new Student(p[0], p[1]), BOTH, CORRELATION, FREEDOM);
      case CLAYTON -> smooth(p -> Clayton.of(p[0]), POSITIVE, CLAYTON_THETA);
      case FRANK -> smooth(p -> Frank.of(p[0]), BOTH, FRANK_THETA);
      case NELSEN -> smooth(p -> Frank.of(p[0]), POSITIVE_SYMMETRIC, NELSEN_THETA);
      case GUMBEL -> smooth(p -> Gumbel.of(p[0]), POSITIVE, from("theta", 1, 50));
      case AMH -> smooth(p -> new AliMikhailHaq(p[0]), POSITIVE, between("theta", -1, 0.999999));
      case JOE -> smooth(p -> new Bb8(p[0], 1), POSITIVE, from("theta", 1, 50));
      case FGM -> smooth(p -> new FischerKock(1, p[0]), BOTH, between("theta", -1, 1));
      case GUMBEL_BARNETT -> smooth(p -> GumbelBarnett.of(p[0]), NEGATIVE, share("theta"));
      case PLACKETT -> smooth(p -> Plackett.of(p[0]), BOTH, ODDS_RATIO);
      case CUADRAS_AUGE -> singular(p -> new FischerHinzmann(p[0], 0), POSITIVE, share("theta"));
      case RAFTERY -> smooth(p -> new Raftery(p[0]), POSITIVE, between("theta", 0, 0.995));
      case SHIH_LOUIS, LINEAR_SPEARMAN ->
          singular(p -> FischerHinzmann.linear(p[0]), BOTH, between("theta", -1, 1));
      case CUBIC -> smooth(p -> new Cubic(p[0]), BOTH, between("theta", -1, 2));
      case BURR -> smooth(p -> Clayton.of(1 / p[0]).reflected(true, true), POSITIVE, BURR_THETA);
      case GALAMBOS -> smooth(p -> new Galambos(p[0]), POSITIVE, from("theta", 0, 50));
      case MARSHALL_OLKIN ->
          singular(p -> new MarshallOlkin(p[0], p[1]), POSITIVE, share("theta1"), share("theta2"));
      case FISCHER_HINZMANN ->
          singular(p -> new FischerHinzmann(p[0], p[1]), POSITIVE, share("theta1"), MEAN_ORDER);
      case ROCH_ALEGRE ->
          smooth(
              p -> new RochAlegre(p[0]).power(p[1]),
              POSITIVE,
              from("theta1", 0.001, 20),
              from("theta2", 1, 20));
      case FISCHER_KOCK ->
          smooth(
              p -> new FischerKock(p[0], p[1]),
              BOTH,
              from("theta1", 1, 20),
              between("theta2", -1, 1));
      case BB1 ->
          smooth(
              p -> Clayton.of(p[0]).power(p[1]),
              POSITIVE,
              from("theta", 0, 10),
              from("delta", 1, 15));
      case BB5 ->
          smooth(p -> new Bb5(p[0], p[1]), POSITIVE, from("theta", 1, 15), from("delta", 0, 15));
      case TAWN ->
          smooth(
              p -> Tawn.of(p[0], p[1], p[2]),
              POSITIVE,
              share("theta1"),
              share("theta2"),
              from("theta3", 1, 20));
      case BB6 ->
          smooth(
              p -> new Bb8(p[0], 1).power(p[1]),
              POSITIVE,
              from("theta", 1, 10),
              from("delta", 1, 15));
      case BB7 ->
          smooth(p -> new Bb7(p[0], p[1]), POSITIVE, from("theta", 1, 20), from("delta", 0, 25));
      case BB8 ->
          smooth(
              p -> new Bb8(p[0], p[1]), POSITIVE, from("theta", 1, 20), between("delta", 1e-4, 1));
    };
  }

  private static ParameterRange from(String name, double lower, double searchedTo) {
    return new ParameterRange(name, lower, searchedTo, lower, HEADROOM * searchedTo);
  }

  private static ParameterRange between(String name, double lower, double upper) {
    return new ParameterRange(name, lower, upper, lower, upper);
  }

  private static ParameterRange share(String name) {
    return between(name, 0, 1);
  }
}
