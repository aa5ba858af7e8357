package org.pipelab.plugins.time;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipelab.testkit.Contract;
import org.pipelab.testkit.ContractTest;

class SteppersContractTest extends ContractTest {
    @Override
    protected Stream<Contract> contracts() {
        return Stream.concat(
                IntStream.rangeClosed(1, 5)
                        .mapToObj(stages -> Contract.of(new RadauIia()).with("stages", stages)),
                Stream.of(new ImplicitEuler(), new CrankNicolson(), new Bdf2(), new Sdirk2())
                        .map(Contract::of));
    }
}
