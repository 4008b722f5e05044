package beanlings.runner.instrument;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * Keeps the instances of an application from sharing a monitor, as separate JVMs would. Their class loaders part their
 * own objects, but both can reach an interned String, a small Integer or a library's Class. Such an object belongs to
 * the instance that locks it first, and any other locks a stand-in.
 */
public final class Monitors extends MethodVisitor {
    private static final String SELF = Type.getInternalName(Monitors.class);
    /** For each object that was locked, what each instance locks in its place. */
    private static final Map<Object, Map<String, Object>> STAND_INS = new IdentityHashMap<>();

    private final String instance;

    Monitors(MethodVisitor next, String instance) {
        super(SpringAsmInfo.ASM_VERSION, next);
        this.instance = instance;
    }

    public static synchronized Object of(Object lock, String instance) {
        if (lock == null) {
            return null;
        }
        return STAND_INS.computeIfAbsent(lock, first -> new HashMap<>(Map.of(instance, lock)))
                .computeIfAbsent(instance, other -> new Object());
    }

    public static synchronized void forget() {
        STAND_INS.clear();
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.MONITORENTER || opcode == Opcodes.MONITOREXIT) {
            super.visitLdcInsn(instance);
            String type = "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;";
            super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "of", type, false);
        }
        super.visitInsn(opcode);
    }
}
