package org.pipelab.plugins.hdg;

import java.util.stream.Stream;
import org.pipelab.testkit.Contract;
import org.pipelab.testkit.ContractTest;

class LdgHContractTest extends ContractTest {
    @Override
    protected Stream<Contract> contracts() {
        return Stream.of(0, 1, 2, 3, 8).map(degree -> Contract.of(new LdgH()).with("degree", degree));
    }
}
