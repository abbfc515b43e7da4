package org.freshet.statistics.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.statistics.Progress;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.partition.shares.FamilyShares;

/**
 * A design in which each part of the model has two factors: its family, and its parameters.
 * Parameters mean different things in different families, so their levels are that family's draws
 * at low, middle and high quantiles of what the part does to the response. Subsampling puts factors
 * with different numbers of levels on an equal footing.
 */
final class FamilyDesign {
  /** A family with fewer of the pooled draws has no dependable 10% and 90% points. */
  private static final int LEAST_DRAWS = 20;

  private static final int MOST_FAMILIES = 3;

  private final List<String> names = new ArrayList<>();
  private final List<String> groups = new ArrayList<>();
  private final List<Integer> counts = new ArrayList<>();
  private final Map<String, List<String>> families = new LinkedHashMap<>();
  private final List<Choices> choices = new ArrayList<>();

  private FamilyDesign() {}

  static Optional<FamilyShares> of(
      List<Part> parts, List<CandidateDraws> candidates, Response response, Effort effort) {
    Levels levels = effort == Effort.DIRECT ? Levels.SUBSAMPLING : Levels.SUBSAMPLING.outer();
    FamilyDesign design = new FamilyDesign();
    for (int i = 0; i < parts.size(); i++) {
      Map<String, List<Draw>> draws = byFamily(parts.get(i), i, candidates);
      if (draws.isEmpty()) {
        return Optional.empty();
      }
      design.add(parts.get(i), draws, levels);
    }
    return design.families.isEmpty()
        ? Optional.empty()
        : design.analyse(candidates.get(0).draws().estimate(), response);
  }

  /** The draws of a part's weightiest families, each in the order of the part's summary. */
  private static Map<String, List<Draw>> byFamily(
      Part part, int position, List<CandidateDraws> candidates) {
    Map<String, List<Draw>> all = new LinkedHashMap<>();
    for (CandidateDraws candidate : candidates) {
      List<Draw> draws =
          all.computeIfAbsent(part.family(candidate.draws().estimate()), id -> new ArrayList<>());
      for (int i = 0; i < candidate.draws().size(); i++) {
        draws.add(new Draw(candidate.draws().draw(i), candidate.summaries()[position][i]));
      }
    }
    all.values().forEach(draws -> draws.sort(Comparator.comparingDouble(Draw::summary)));
    Map<String, List<Draw>> kept = new LinkedHashMap<>();
    all.entrySet().stream()
        .filter(family -> family.getValue().size() >= LEAST_DRAWS)
        .sorted(Comparator.comparingInt(family -> -family.getValue().size()))
        .limit(MOST_FAMILIES)
        .forEachOrdered(family -> kept.put(family.getKey(), family.getValue()));
    return kept;
  }

  private void add(Part part, Map<String, List<Draw>> draws, Levels levels) {
    List<List<JointModel>> donors = new ArrayList<>();
    for (List<Draw> family : draws.values()) {
      donors.add(
          levels.probabilities().stream()
              .map(level -> family.get((int) Math.round(level * (family.size() - 1))).model())
              .toList());
    }
    if (draws.size() > 1) {
      families.put(part.name() + ".family", List.copyOf(draws.keySet()));
      addFactor(part, ".family", draws.size());
    }
    choices.add(new Choices(part, names.size(), donors));
    addFactor(part, ".parameters", levels.count());
  }

  private void addFactor(Part part, String suffix, int levels) {
    names.add(part.name() + suffix);
    groups.add(part.name());
    counts.add(levels);
  }

  private Optional<FamilyShares> analyse(JointModel base, Response response) {
    int[] levels = counts.stream().mapToInt(Integer::intValue).toArray();
    Grid grid = Grid.of(levels, at -> response.at(model(base, at)), Progress.SILENT);
    ShareTally tally = TwoLevelDesigns.all(grid);
    if (tally.count() == 0) {
      return Optional.empty();
    }
    Factors factors = new Factors(names, groups);
    return Optional.of(
        new FamilyShares(
            factors.byName(tally.means()),
            factors.byGroup(tally.means()),
            families,
            TwoLevelDesigns.count(grid),
            tally.constant() + tally.invalid()));
  }

  private JointModel model(JointModel base, int[] at) {
    JointModel model = base;
    for (Choices choice : choices) {
      int family = choice.donors().size() > 1 ? at[choice.factor() - 1] : 0;
      model = choice.part().replace(model, choice.donors().get(family).get(at[choice.factor()]));
    }
    return model;
  }

  private record Draw(JointModel model, double summary) {}

  /**
   * The models that a part is taken from, by family and level.
   *
   * @param factor the position of its parameters' factor, which follows its family's
   */
  private record Choices(Part part, int factor, List<List<JointModel>> donors) {}
}
