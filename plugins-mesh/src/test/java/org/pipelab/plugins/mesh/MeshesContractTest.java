package org.pipelab.plugins.mesh;

import java.util.stream.Stream;
import org.pipelab.testkit.Contract;
import org.pipelab.testkit.ContractTest;

class MeshesContractTest extends ContractTest {
    @Override
    protected Stream<Contract> contracts() {
        return Stream.of(
                Contract.of(new Uniform()),
                Contract.of(new Gartland()),
                Contract.of(new Gartland()).with("scaling", "none"),
                Contract.of(new Shishkin()),
                Contract.of(new BakhvalovShishkin()),
                Contract.of(new Bakhvalov()),
                Contract.of(new DuranLombardi()));
    }
}
