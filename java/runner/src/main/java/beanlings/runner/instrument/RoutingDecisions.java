package beanlings.runner.instrument;

import beanlings.runner.Run;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** Reports the key that a router's {@code determineCurrentLookupKey} gives, without asking the router again. */
public final class RoutingDecisions extends MethodVisitor {
    RoutingDecisions(MethodVisitor next) {
        super(SpringAsmInfo.ASM_VERSION, next);
    }

    static boolean isLookUp(int access, String name, String type) {
        return !Modifier.isStatic(access) && (name + type).equals("determineCurrentLookupKey()Ljava/lang/Object;");
    }

    public static void decided(Object key, Object router) {
        if (router instanceof AbstractRoutingDataSource routing) {
            report(key, targetsOf(routing));
        }
    }

    /** The next connection that this thread uses was chosen by this key. */
    public static void report(Object key, Set<?> knownKeys) {
        List<String> names = knownKeys.stream().map(String::valueOf).sorted().toList();
        boolean isKnown = key != null && knownKeys.contains(key);
        Run.current().bridge().ask("route", Object.class, key == null ? null : key.toString(), isKnown, names);
    }

    /** A router that was never initialized has none, and is about to say so itself. */
    private static Set<?> targetsOf(AbstractRoutingDataSource router) {
        try {
            return router.getResolvedDataSources().keySet();
        } catch (IllegalStateException e) {
            return Set.of();
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.ARETURN) {
            super.visitInsn(Opcodes.DUP);
            super.visitVarInsn(Opcodes.ALOAD, 0);
            String self = Type.getInternalName(RoutingDecisions.class);
            super.visitMethodInsn(
                    Opcodes.INVOKESTATIC, self, "decided", "(Ljava/lang/Object;Ljava/lang/Object;)V", false);
        }
        super.visitInsn(opcode);
    }
}
