package nullcone.twins;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives every compiled kernel its narrow twin. A helper that takes or returns vectors gains an overload for numbers. Any
 * other method that uses vectors or their length becomes
 *
 * <pre>KernelWidth.isNarrow() ? narrow$method(...) : wide$method(...)</pre>
 */
public final class NarrowTwins {
    private static final String NARROW = "narrow$";
    private static final String WIDE = "wide$";

    /** A field that tells a class that has been rewritten, since a build may meet it twice. */
    private static final String MARK = "has$twins";

    private NarrowTwins() {}

    /** Rewrites the classes in a folder. */
    public static void main(String[] args) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                Optional<byte[]> twinned = withTwins(Files.readAllBytes(file));
                if (twinned.isPresent()) {
                    Files.write(file, twinned.get());
                }
            }
        }
    }

    /** Empty if the class has no kernel, or has its twins already. */
    static Optional<byte[]> withTwins(byte[] compiled) {
        ClassNode type = new ClassNode();
        new ClassReader(compiled).accept(type, ClassReader.EXPAND_FRAMES);
        List<MethodNode> kernels =
                type.methods.stream().filter(NarrowTwins::isKernel).toList();
        if (kernels.isEmpty() || type.fields.stream().anyMatch(field -> field.name.equals(MARK))) {
            return Optional.empty();
        }
        for (MethodNode kernel : kernels) {
            boolean isHelper = Narrowing.hasVectors(kernel.desc);
            type.methods.add(Narrowing.twinOf(type.name, kernel, isHelper ? kernel.name : NARROW + kernel.name));
            if (!isHelper) {
                type.methods.add(chooser(type, kernel));
                kernel.name = WIDE + kernel.name;
                kernel.access |= ACC_SYNTHETIC;
            }
        }
        type.visitField(ACC_PUBLIC | ACC_STATIC | ACC_FINAL | ACC_SYNTHETIC, MARK, "Z", null, null);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.accept(writer);
        return Optional.of(writer.toByteArray());
    }

    /** Constructors keep the processor's length, which is room enough for both widths. */
    private static boolean isKernel(MethodNode method) {
        return !method.name.startsWith("<")
                && (Narrowing.hasVectors(method.desc)
                        || Stream.of(method.instructions.toArray()).anyMatch(NarrowTwins::dependsOnWidth));
    }

    private static boolean dependsOnWidth(AbstractInsnNode instruction) {
        return (instruction instanceof MethodInsnNode call && Narrowing.hasVectors(call.owner + call.desc))
                || (instruction instanceof FieldInsnNode field && Narrowing.isLanes(field.owner, field.name));
    }

    private static MethodNode chooser(ClassNode owner, MethodNode kernel) {
        MethodNode chooser = new MethodNode(
                kernel.access, kernel.name, kernel.desc, kernel.signature, kernel.exceptions.toArray(String[]::new));
        Label wide = new Label();
        chooser.visitMethodInsn(INVOKESTATIC, "nullcone/numerics/KernelWidth", "isNarrow", "()Z", false);
        chooser.visitJumpInsn(IFEQ, wide);
        passOn(chooser, owner, NARROW + kernel.name);
        chooser.visitLabel(wide);
        passOn(chooser, owner, WIDE + kernel.name);
        return chooser;
    }

    private static void passOn(MethodNode from, ClassNode owner, String to) {
        boolean isStatic = (from.access & ACC_STATIC) != 0;
        int slot = 0;
        if (!isStatic) {
            from.visitVarInsn(ALOAD, slot++);
        }
        for (Type parameter : Type.getArgumentTypes(from.desc)) {
            from.visitVarInsn(parameter.getOpcode(ILOAD), slot);
            slot += parameter.getSize();
        }
        from.visitMethodInsn(
                isStatic ? INVOKESTATIC : INVOKESPECIAL,
                owner.name,
                to,
                from.desc,
                (owner.access & ACC_INTERFACE) != 0);
        from.visitInsn(Type.getReturnType(from.desc).getOpcode(IRETURN));
    }
}
