package org.pipelab.plugins.reference;

import java.util.stream.Stream;
import org.pipelab.plugins.reference.exact.ExactPlugin;
import org.pipelab.plugins.reference.formula.FormulaPlugin;
import org.pipelab.plugins.reference.refined.RefinedPlugin;
import org.pipelab.testkit.Contract;
import org.pipelab.testkit.ContractTest;

class ReferencesContractTest extends ContractTest {
    @Override
    protected Stream<Contract> contracts() {
        return Stream.of(
                Contract.of(new ExactPlugin()),
                Contract.of(new ExactPlugin()),
                Contract.of(new FormulaPlugin()),
                Contract.of(new RefinedPlugin()),
                Contract.of(new RefinedPlugin()).with("levels", 1));
    }
}
