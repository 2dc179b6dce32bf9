package nullcone.numerics;

import static nullcone.numerics.Simd.splat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class SimdTest {
    @Property(seed = "1")
    void expAgreesWithTheStandardLibrary(@ForAll @DoubleRange(min = -690, max = 690) @Scale(12) double x) {
        assertThat(Simd.exp(splat(x)).lane(0)).isCloseTo(StrictMath.exp(x), within(3 * Math.ulp(StrictMath.exp(x))));
    }

    @Property(seed = "2")
    void logAgreesWithTheStandardLibrary(@ForAll @DoubleRange(min = -690, max = 690) @Scale(12) double exponent) {
        for (double x : new double[] {Math.exp(exponent), Math.exp(exponent / 1000)}) {
            assertThat(Simd.log(splat(x)).lane(0))
                    .isCloseTo(StrictMath.log(x), within(3 * Math.ulp(StrictMath.log(x))));
        }
    }
}
