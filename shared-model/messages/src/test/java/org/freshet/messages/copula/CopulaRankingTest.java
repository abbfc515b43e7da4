package org.freshet.messages.copula;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.fit.CopulaMethod;
import org.freshet.statistics.copula.fit.FamilyRanking;
import org.freshet.statistics.copula.fit.RankingPlan;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.junit.jupiter.api.Test;

class CopulaRankingTest {
  private static CopulaRanking document(RankingPlan plan) {
    double[][] pairs = CopulaFamily.GUMBEL.of(3).sample(40, Seeds.generator(1));
    RankingPlan few =
        plan.withFamilies(
            List.of(CopulaFamily.INDEPENDENCE, CopulaFamily.GUMBEL, CopulaFamily.CUADRAS_AUGE));
    return CopulaRanking.of(
        List.of("peak", "volume"), FamilyRanking.of(pairs[0], pairs[1], few, Progress.SILENT));
  }

  @Test
  void theBarestAndTheFullestDocumentsReadBackAsWritten() {
    RankingPlan full =
        RankingPlan.DEFAULTS
            .withMethod(CopulaMethod.RESIDUAL)
            .withBootstraps(20)
            .withPosterior(SamplingPlan.of(Sampler.ADAPTIVE));
    for (CopulaRanking ranking : List.of(document(RankingPlan.DEFAULTS), document(full))) {
      assertThat(Json.read(Json.write(ranking), CopulaRanking.class)).isEqualTo(ranking);
    }
  }

  @Test
  void fieldsHaveTheirPublishedNames() {
    JsonNode json =
        Json.read(Json.write(document(RankingPlan.DEFAULTS.withBootstraps(20))), JsonNode.class);
    assertThat(json.at("/fits/0").fieldNames())
        .toIterable()
        .contains(
            "family",
            "rotation",
            "parameters",
            "aic",
            "bic",
            "rmse",
            "nse",
            "logLikelihood",
            "pValue");
    assertThat(json.at("/dependence/kendall/pValue").isNumber()).isTrue();
    assertThat(json.at("/kPlot/points")).hasSize(40);
    assertThat(json.at("/chiPlot/points/0/chi").isNumber()).isTrue();
    assertThat(json.at("/unfitted/0/family").asText()).isEqualTo("cuadras-auge");
  }
}
