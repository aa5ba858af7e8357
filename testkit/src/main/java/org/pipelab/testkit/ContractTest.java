package org.pipelab.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;

/** Extend this to run a plugin's contract in JUnit 5, with one test for each property. */
@ConsumerType
public abstract class ContractTest {
    /** The contracts to meet, such as {@code Stream.of(1, 2).map(k -> Contract.of(plugin).with("degree", k))}. */
    protected abstract Stream<Contract> contracts();

    @TestFactory
    public final Stream<DynamicNode> meetsItsContract() {
        List<Contract> contracts = contracts().toList();
        Assertions.assertFalse(contracts.isEmpty(), "contracts() names no contract");
        return contracts.stream()
                .map(contract -> DynamicContainer.dynamicContainer(
                        contract.toString(), contract.check().stream().map(finding -> test(contract, finding))));
    }

    private static DynamicTest test(Contract contract, Finding finding) {
        return DynamicTest.dynamicTest(finding.property(), () -> {
            Assumptions.assumeTrue(finding.isApplicable(), finding.remark());
            if (finding.isFailure()) {
                Assertions.fail(contract + ": " + finding, finding.cause().orElse(null));
            }
        });
    }
}
