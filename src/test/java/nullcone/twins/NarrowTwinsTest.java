package nullcone.twins;

import static nullcone.numerics.Simd.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

class NarrowTwinsTest {
    @Test
    void aKernelGainsBothWidthsAndAHelperAnOverload() throws IOException {
        assertThat(methods(NarrowTwins.withTwins(compiled(Squares.class)).orElseThrow()))
                .contains("square([D)V", "wide$square([D)V", "narrow$square([D)V", "squareLanes(D)D");
    }

    @Test
    void theBuildHasTwinnedTheProgramAndWouldNotDoSoTwice() throws IOException {
        assertThat(methods(compiled(Rows.class))).contains("narrow$add([DI[DII)V");
        assertThat(NarrowTwins.withTwins(compiled(Rows.class))).isEmpty();
    }

    @Test
    void anOperationWithoutANarrowFormStopsTheBuild() {
        assertThatThrownBy(() -> NarrowTwins.withTwins(compiled(Powers.class)))
                .hasMessageContainingAll("Powers.cube", "pow", "OneLane");
    }

    private static List<String> methods(byte[] compiled) {
        ClassNode type = new ClassNode();
        new ClassReader(compiled).accept(type, 0);
        return type.methods.stream().map(method -> method.name + method.desc).toList();
    }

    private static byte[] compiled(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }

    static final class Squares {
        void square(double[] row) {
            squareLanes(load(row, 0)).intoArray(row, 0);
        }

        DoubleVector squareLanes(DoubleVector x) {
            return x.mul(x);
        }
    }

    static final class Powers {
        void cube(double[] row) {
            load(row, 0).pow(3).intoArray(row, 0);
        }
    }
}
