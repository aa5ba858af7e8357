package org.pipelab.plugins.hdg;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipelab.testkit.Contract;
import org.pipelab.testkit.ContractTest;

class HdgContractTest extends ContractTest {
    @Override
    protected Stream<Contract> contracts() {
        return IntStream.rangeClosed(0, 8)
                .mapToObj(degree -> Contract.of(new Hdg()).with("degree", degree))
                .flatMap(paper -> Stream.of(paper, paper.with("variant", "symmetric")));
    }
}
