package org.freshet.statistics.copula.internals.extreme;

import static org.freshet.statistics.copula.internals.Logs.logMix;
import static org.freshet.statistics.copula.internals.Logs.logOnePlusExp;
import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.archimedean.Independence;
import org.freshet.statistics.numeric.Elementary;

/** l = (1 - θ₁)x + (1 - θ₂)y + G, with G = ((θ₁x)^θ₃ + (θ₂y)^θ₃)^(1/θ₃). */
public final class Tawn extends ExtremeValue {
  private final Probability first;
  private final Probability second;
  private final double power;
  private final double logPowerLessOne;

  private Tawn(Probability first, Probability second, double power) {
    this.first = first;
    this.second = second;
    this.power = power;
    this.logPowerLessOne = Elementary.log(power - 1);
  }

  public static Form of(double first, double second, double power) {
    return Math.min(first, second) < Probability.LEAST
        ? Independence.FORM
        : new Tawn(new Probability(first, 1 - first), new Probability(second, 1 - second), power);
  }

  @Override
  Tail tail(double z) {
    double offset = z - ridge();
    double shared = logOnePlusExp(-power * Math.abs(offset)) / power;
    // ln(G / θ₁x) and ln(G / θ₂y)
    double overX = Math.max(offset, 0) + shared;
    double overY = Math.max(-offset, 0) + shared;
    return new Tail(
        log1p(second.complement() * Elementary.exp(z) + first.value() * expm1(overX)),
        logMix(first, (1 - power) * overX),
        logMix(second, (1 - power) * overY),
        second.log() + logPowerLessOne - power * overX + (1 - power) * overY);
  }

  @Override
  double ridge() {
    return first.log() - second.log();
  }

  @Override
  public boolean exchangeable() {
    return false;
  }

  @Override
  public Form transposed() {
    return new Tawn(second, first, power);
  }
}
