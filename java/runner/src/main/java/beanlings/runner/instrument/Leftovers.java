package beanlings.runner.instrument;

import beanlings.runner.Run;
import java.util.Set;
import java.util.Timer;
import java.util.concurrent.ExecutorService;
import java.util.regex.Pattern;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * Watches for what a run could leave behind. Pools are noted, to be closed with the run. A call that may change a
 * library's static state cannot be undone, so it costs the JVM.
 */
public final class Leftovers extends MethodVisitor {
    private static final String SELF = Type.getInternalName(Leftovers.class);
    private static final Pattern MAKES_POOL = Pattern.compile(
            ".*/(HikariDataSource|DruidDataSource|\\w*ThreadPoolExecutor|Timer)\\.<init>"
                    + "|java/util/concurrent/Executors\\.new\\w+|.*DataSourceBuilder\\.build");
    /** A static method without a result is called for its effect. These keep theirs to their arguments or thread. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(beanlings/|java/util/(Arrays|Collections|concurrent/locks/\\w+)\\.|java/lang/Thread\\.(?!setDefault)).*"
                    + "|java/lang/System\\.(arraycopy|gc|setOut|setErr|setIn)|java/util/(Locale|TimeZone)\\.setDefault"
                    + "|.*/(Assert|MDC|\\w*ContextHolder|TransactionSynchronizationManager)\\..*"
                    + "|org/springframework/.*Utils\\..*");
    /** Ways to reach the JVM's or a library's state that look like any other call. */
    private static final Pattern REACHES_GLOBALS = Pattern.compile(
            ".*\\.(addShutdownHook|startVirtualThread|ofVirtual|newVirtualThreadPerTaskExecutor|getObjectMapper"
                    + "|getSharedInstance|getShutdownHandlers)|java/util/logging/Logger\\.(set|add).*"
                    + "|java/security/Security\\..*|sun/misc/Unsafe\\..*");

    private final Set<String> ownClasses;
    private int unconstructed;

    Leftovers(MethodVisitor next, Set<String> ownClasses) {
        super(SpringAsmInfo.ASM_VERSION, next);
        this.ownClasses = ownClasses;
    }

    public static void track(Object made) {
        if (made instanceof ExecutorService executor) {
            Run.current().closeAfterRun(executor::shutdownNow);
        } else if (made instanceof Timer timer) {
            Run.current().closeAfterRun(timer::cancel);
        } else if (made instanceof AutoCloseable pool) {
            Run.current().closeAfterRun(pool);
        }
    }

    public static void spoil() {
        Run.current().spoilJvm();
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        unconstructed += opcode == Opcodes.NEW ? 1 : 0;
        super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
        if (opcode == Opcodes.PUTSTATIC && isLibrary(owner)) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "spoil", "()V", false);
        }
        super.visitFieldInsn(opcode, owner, name, type);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
        String method = owner + "." + name;
        spoilIfGlobal(opcode == Opcodes.INVOKESTATIC, owner, name, type);
        super.visitMethodInsn(opcode, owner, name, type, isInterface);
        // A constructor that no `new` awaits is super(…) or this(…), and leaves nothing on the stack.
        boolean leavesObject = !name.equals("<init>") || unconstructed > 0;
        unconstructed -= name.equals("<init>") && leavesObject ? 1 : 0;
        if (leavesObject && isLibrary(owner) && MAKES_POOL.matcher(method).matches()) {
            super.visitInsn(Opcodes.DUP);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "track", "(Ljava/lang/Object;)V", false);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... args) {
        for (Object constant : args) {
            if (constant instanceof Handle method) {
                boolean isStatic = method.getTag() == Opcodes.H_INVOKESTATIC;
                spoilIfGlobal(isStatic, method.getOwner(), method.getName(), method.getDesc());
            }
        }
        super.visitInvokeDynamicInsn(name, type, bootstrap, args);
    }

    private void spoilIfGlobal(boolean isStatic, String owner, String name, String type) {
        String method = owner + "." + name;
        boolean isForEffect = isStatic && type.endsWith(")V")
                && !HARMLESS.matcher(method).matches() && !RedirectedCalls.isRedirected(owner, name, type);
        if (isLibrary(owner) && (isForEffect || REACHES_GLOBALS.matcher(method).matches())) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "spoil", "()V", false);
        }
    }

    private boolean isLibrary(String owner) {
        return !ownClasses.contains(owner.replace('/', '.'));
    }
}
