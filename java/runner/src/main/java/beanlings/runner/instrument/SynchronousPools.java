package beanlings.runner.instrument;

import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * Takes HikariPool's work off its background threads, so that no verdict depends on how far they have come. It opens no
 * spare connections, closes one on the thread that evicts it, and lends through {@link Loans}.
 */
final class SynchronousPools extends MethodVisitor {
    private static final String LOANS = Type.getInternalName(Loans.class);

    private final String method;

    SynchronousPools(String method, MethodVisitor next) {
        super(SpringAsmInfo.ASM_VERSION, next);
        this.method = method;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
        boolean isExecutor = owner.equals("java/util/concurrent/ThreadPoolExecutor");
        if (isExecutor && name.equals("submit")) {
            // The executor stays on the stack in place of the Future, which Hikari drops.
            super.visitInsn(Opcodes.POP);
        } else if (isExecutor && name.equals("execute") && method.equals("closeConnection")) {
            super.visitMethodInsn(Opcodes.INVOKEINTERFACE, "java/lang/Runnable", "run", "()V", true);
            super.visitInsn(Opcodes.POP);
        } else if (owner.endsWith("/ConcurrentBag") && name.equals("borrow")) {
            super.visitVarInsn(Opcodes.ALOAD, 0);
            String borrow = "(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;Ljava/lang/Object;)Ljava/lang/Object;";
            super.visitMethodInsn(Opcodes.INVOKESTATIC, LOANS, "borrow", borrow, false);
        } else {
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
        }
    }
}
