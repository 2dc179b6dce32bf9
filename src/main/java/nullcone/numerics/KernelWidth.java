package nullcone.numerics;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Whether the kernels run wide, on vectors, or narrow, on one number at a time. Each is written once, for vectors, and
 * the build derives its narrow twin, which gives the same bits. Vectors are several times faster once they are compiled,
 * but that takes seconds, and until then they are a hundred times slower.
 */
public final class KernelWidth {
    /** From this many zone-stages on, vectors win back the time that they take to compile. */
    private static final double WORTH_VECTORS = 8e6;

    /** Java emulates some operations on shorter vectors, at more than their gain. */
    private static final int FEWEST_LANES = 4;

    /** Without it Java computes a fused multiply-add in decimal. */
    static final boolean HAS_FMA = hasFma();

    public static final boolean CAN_WIDEN = HAS_FMA && Simd.LANES >= FEWEST_LANES;

    /** Not volatile, because every kernel reads it. It changes only between steps, while the workers wait. */
    private static boolean isNarrow = !CAN_WIDEN;

    private KernelWidth() {}

    public static boolean isNarrow() {
        return isNarrow;
    }

    /** Only for a process with one evolution at a time, since the width must not change under another's step. */
    public static void startNarrow() {
        isNarrow = true;
    }

    /** Called between steps, with the work that the whole evolution is likely to take. */
    public static void expect(double zoneStages) {
        if (isNarrow && CAN_WIDEN && zoneStages > WORTH_VECTORS) {
            isNarrow = false;
        }
    }

    private static boolean hasFma() {
        try {
            HotSpotDiagnosticMXBean java = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return java == null
                    || Boolean.parseBoolean(java.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException notHotSpot) {
            return true;
        }
    }
}
