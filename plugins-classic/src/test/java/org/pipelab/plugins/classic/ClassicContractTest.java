package org.pipelab.plugins.classic;

import java.util.stream.Stream;
import org.pipelab.testkit.Contract;
import org.pipelab.testkit.ContractTest;

class ClassicContractTest extends ContractTest {
    @Override
    protected Stream<Contract> contracts() {
        return Stream.of(
                        Stream.of(Contract.of(new Upwind()), Contract.of(new ScharfetterGummel())),
                        Stream.of(0, 1, 2, 8)
                                .map(degree -> Contract.of(new Dg()).with("degree", degree)),
                        Stream.of(1, 2, 3, 8)
                                .map(degree -> Contract.of(new Supg()).with("degree", degree)))
                .flatMap(contracts -> contracts);
    }
}
