package org.freshet.e2e.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Prints the table of {@code docs/benchmarks.md}: the groups of rows that are named, or all. */
public final class Benchmarks {
  /** Some measurements, each handed over as soon as it is made. */
  public interface Group {
    void measure(Consumer<Row> table) throws Exception;
  }

  private Benchmarks() {}

  private static Map<String, Group> groups() {
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("posterior", Baseline::posterior);
    groups.put("assessment", Assessments::ofSixtyFloods);
    groups.put("analyse", Baseline::analyse);
    groups.put("rivers", Assessments::ofRealRecords);
    groups.put("floods", Growth::withTheFloods);
    groups.put("record", Growth::withTheRecord);
    groups.put("three-variables", Assessments::ofThreeVariables);
    groups.put("designs", Designs::measure);
    groups.put("copulas", Copulas::measure);
    groups.put("vines", Vines::measure);
    groups.put("kernels", Kernels::measure);
    groups.put("start", ServiceRows::start);
    groups.put("kafka", ServiceRows::kafka);
    groups.put("country", ServiceRows::country);
    return groups;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Group> groups = groups();
    List<String> chosen = args.length == 0 ? new ArrayList<>(groups.keySet()) : List.of(args);
    if (!groups.keySet().containsAll(chosen)) {
      System.err.println("The groups are: " + String.join(" ", groups.keySet()));
      System.exit(2);
    }
    System.out.println(Machine.description() + "\n\n" + Row.HEADER);
    for (String name : chosen) {
      groups.get(name).measure(row -> System.out.println(row.markdown()));
    }
    System.exit(0);
  }
}
