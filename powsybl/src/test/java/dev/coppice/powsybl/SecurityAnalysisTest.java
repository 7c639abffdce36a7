package dev.coppice.powsybl;

import static org.assertj.core.api.Assertions.assertThat;

import com.powsybl.contingency.Contingency;
import com.powsybl.contingency.ContingencyContext;
import com.powsybl.ieeecdf.converter.IeeeCdfNetworkFactory;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.math.matrix.DenseMatrixFactory;
import com.powsybl.openloadflow.graph.EvenShiloachGraphDecrementalConnectivityFactory;
import com.powsybl.openloadflow.graph.GraphConnectivityFactory;
import com.powsybl.openloadflow.network.LfBranch;
import com.powsybl.openloadflow.network.LfBus;
import com.powsybl.openloadflow.sa.OpenSecurityAnalysisProvider;
import com.powsybl.security.SecurityAnalysis;
import com.powsybl.security.SecurityAnalysisParameters;
import com.powsybl.security.SecurityAnalysisRunParameters;
import com.powsybl.security.monitor.StateMonitor;
import com.powsybl.security.results.PostContingencyResult;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityAnalysisTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyOutageOfIeee118GivesTheResultsOfTheDefault(boolean isDc) {
    var expected = analyse(new EvenShiloachGraphDecrementalConnectivityFactory<>(), isDc);
    var actual = analyse(new CoppiceConnectivityFactory<>(), isDc);
    assertThat(expected)
        .hasSize(186)
        .anyMatch(
            result -> result.getConnectivityResult().getCreatedSynchronousComponentCount() > 0);
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-6, Double.class)
        .isEqualTo(expected);
  }

  private static List<PostContingencyResult> analyse(
      GraphConnectivityFactory<LfBus, LfBranch> factory, boolean isDc) {
    Network network = IeeeCdfNetworkFactory.create118();
    List<Contingency> outages =
        network.getBranchStream().map(branch -> Contingency.branch(branch.getId())).toList();
    Set<String> watched =
        network.getLineStream().limit(5).map(Identifiable::getId).collect(Collectors.toSet());
    var parameters =
        new SecurityAnalysisRunParameters()
            .setSecurityAnalysisParameters(
                new SecurityAnalysisParameters()
                    .setLoadFlowParameters(new LoadFlowParameters().setDc(isDc)))
            .setMonitors(
                List.of(new StateMonitor(ContingencyContext.all(), watched, Set.of(), Set.of())));
    return new SecurityAnalysis.Runner(
            new OpenSecurityAnalysisProvider(new DenseMatrixFactory(), factory))
        .run(network, outages, parameters)
        .getResult()
        .getPostContingencyResults();
  }
}
