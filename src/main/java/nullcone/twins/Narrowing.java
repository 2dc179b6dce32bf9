package nullcone.twins;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.numerics.OneLane;
import nullcone.numerics.Simd;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.MethodNode;

/** Copies the code of one kernel, with a double for each vector, a boolean for each mask, and 1 for {@code LANES}. */
final class Narrowing extends MethodVisitor {
    private static final String API = "jdk/incubator/vector/";
    private static final String SIMD = Type.getInternalName(Simd.class);

    private static final Map<String, Type> LANE_TYPES = Map.of(
            API + "DoubleVector", Type.DOUBLE_TYPE,
            API + "LongVector", Type.LONG_TYPE,
            API + "VectorMask", Type.BOOLEAN_TYPE);

    /** Calls that are one instruction, or none. */
    private static final Map<String, Integer> INSTRUCTIONS = Map.ofEntries(
            Map.entry("add(DD)D", DADD),
            Map.entry("sub(DD)D", DSUB),
            Map.entry("mul(DD)D", DMUL),
            Map.entry("div(DD)D", DDIV),
            Map.entry("neg(D)D", DNEG),
            Map.entry("or(JJ)J", LOR),
            Map.entry("fromArray([DI)D", DALOAD),
            Map.entry("load([DI)D", DALOAD),
            Map.entry("broadcast(D)D", NOP),
            Map.entry("splat(D)D", NOP),
            Map.entry("anyTrue(Z)Z", NOP),
            Map.entry("allTrue(Z)Z", NOP),
            Map.entry("trueCount(Z)I", NOP));

    private final String name;

    /** The twin's slot for each slot of a parameter, and last the first that is free. A double takes two. */
    private final int[] slots;

    /** Knows the types in the kernel before each instruction. */
    private final AnalyzerAdapter kernel;

    /** The operator that the next call of the API takes, such as LE. */
    private String operator = "";

    private Narrowing(String owner, MethodNode wide, MethodNode twin) {
        super(ASM9, twin);
        name = owner + "." + wide.name;
        slots = slotsOf(wide);
        kernel = new AnalyzerAdapter(owner, wide.access, wide.name, wide.desc, this);
    }

    static MethodNode twinOf(String owner, MethodNode wide, String name) {
        MethodNode twin = new MethodNode(wide.access | ACC_SYNTHETIC, name, narrowed(wide.desc), null, null);
        wide.instructions.resetLabels();
        wide.accept(new Narrowing(owner, wide, twin).kernel);
        wide.instructions.resetLabels();
        return twin;
    }

    static boolean hasVectors(String descriptor) {
        return descriptor.contains(API);
    }

    static boolean isLanes(String owner, String field) {
        return owner.equals(SIMD) && field.equals("LANES");
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        Type lane = opcode == ALOAD ? laneType(kernel.locals.get(slot)) : opcode == ASTORE ? laneTypeOnStack() : null;
        super.visitVarInsn(lane == null ? opcode : lane.getOpcode(opcode == ALOAD ? ILOAD : ISTORE), moved(slot));
    }

    @Override
    public void visitIincInsn(int slot, int increment) {
        super.visitIincInsn(moved(slot), increment);
    }

    @Override
    public void visitInsn(int opcode) {
        Type lane = laneTypeOnStack();
        if (lane != null && opcode == ARETURN) {
            super.visitInsn(lane.getOpcode(IRETURN));
        } else if (lane != null && lane.getSize() == 2 && (opcode == DUP || opcode == POP)) {
            super.visitInsn(opcode == DUP ? DUP2 : POP2);
        } else {
            super.visitInsn(opcode);
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
        if (isLanes(owner, field)) {
            super.visitInsn(ICONST_1);
        } else if (owner.equals(API + "VectorOperators")) {
            operator = field;
        } else if (!hasVectors(descriptor)) {
            super.visitFieldInsn(opcode, owner, field, descriptor);
        } else if (!descriptor.endsWith("VectorSpecies;")) {
            throw new IllegalStateException(
                    name + " uses vectors in the field " + field + "; keep them in local variables");
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean isInterface) {
        String receiver = hasVectors(owner) && opcode != INVOKESTATIC ? "L" + owner + ";" : "";
        // The API declares its second operands as plain vectors.
        String narrow = narrowed("(" + receiver + descriptor.substring(1).replace("L" + API + "Vector;", receiver));
        Integer instruction = hasVectors(owner) || owner.equals(SIMD) ? INSTRUCTIONS.get(method + narrow) : null;
        if (instruction != null) {
            if (instruction != NOP) {
                super.visitInsn(instruction);
            }
        } else if (hasVectors(owner)) {
            replaceCall(method + operator, narrow);
            operator = "";
        } else {
            super.visitMethodInsn(opcode, owner, method, narrow, isInterface);
        }
    }

    private void replaceCall(String method, String descriptor) {
        switch (method) {
            case "abs", "sqrt" -> call(Math.class, method, descriptor);
            case "reinterpretAsLongs" -> call(Double.class, "doubleToRawLongBits", descriptor);
            case "reinterpretAsDoubles" -> call(Double.class, "longBitsToDouble", descriptor);
            case "intoArray" -> {
                // The value goes from under the array and the index to above them.
                super.visitInsn(DUP2_X2);
                super.visitInsn(POP2);
                super.visitInsn(DASTORE);
            }
            default -> call(OneLane.class, method, descriptor);
        }
    }

    private void call(Class<?> owner, String method, String descriptor) {
        if (Stream.of(owner.getMethods())
                .noneMatch(known -> known.getName().equals(method)
                        && Type.getMethodDescriptor(known).equals(descriptor))) {
            throw new IllegalStateException(
                    name + " needs " + method + descriptor + " for a single lane; add it to OneLane");
        }
        super.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), method, descriptor, false);
    }

    @Override
    public void visitFrame(int type, int localCount, Object[] locals, int stackCount, Object[] stack) {
        // The twin's frames are computed anew.
    }

    @Override
    public void visitLocalVariable(String local, String descriptor, String signature, Label from, Label to, int slot) {
        // Their types and slots no longer hold.
    }

    private int moved(int slot) {
        int parameters = slots.length - 1;
        return slot < parameters ? slots[slot] : slots[parameters] + 2 * (slot - parameters);
    }

    private static int[] slotsOf(MethodNode wide) {
        IntStream.Builder slots = IntStream.builder();
        int next = 0;
        if ((wide.access & ACC_STATIC) == 0) {
            slots.add(next++);
        }
        for (Type parameter : Type.getArgumentTypes(wide.desc)) {
            IntStream.range(next, next + parameter.getSize()).forEach(slots);
            next += narrowed(parameter).getSize();
        }
        return slots.add(next).build().toArray();
    }

    private @Nullable Type laneTypeOnStack() {
        return kernel.stack.isEmpty() ? null : laneType(kernel.stack.get(kernel.stack.size() - 1));
    }

    private static @Nullable Type laneType(Object frameType) {
        return frameType instanceof String className ? LANE_TYPES.get(className) : null;
    }

    /** Species and operators are dropped. */
    private static String narrowed(String method) {
        return Type.getMethodDescriptor(
                narrowed(Type.getReturnType(method)),
                Stream.of(Type.getArgumentTypes(method))
                        .map(Narrowing::narrowed)
                        .filter(type -> !hasVectors(type.getDescriptor()))
                        .toArray(Type[]::new));
    }

    private static Type narrowed(Type type) {
        return LANE_TYPES.getOrDefault(type.getInternalName(), type);
    }
}
