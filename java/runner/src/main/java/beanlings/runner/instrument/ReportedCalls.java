package beanlings.runner.instrument;

import beanlings.runner.calls.Entries;
import beanlings.runner.calls.Transactions;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ClassUtils;

/** Has an instance method tell {@link Entries} when it starts and how it ends, and any method show its transactions. */
final class ReportedCalls extends MethodVisitor implements Opcodes {
    private static final String ENTRIES = Type.getInternalName(Entries.class);
    private static final String TEMPLATE = Type.getInternalName(TransactionTemplate.class);

    private final String owner;
    private final String name;
    private final String type;
    private final boolean isReported;
    private final Label start = new Label();

    ReportedCalls(MethodVisitor next, String owner, int access, String name, String type) {
        super(SpringAsmInfo.ASM_VERSION, next);
        this.owner = owner;
        this.name = name;
        this.type = type;
        this.isReported = (access & (ACC_STATIC | ACC_SYNTHETIC)) == 0 && !name.equals("<init>");
    }

    @Override
    public void visitCode() {
        super.visitCode();
        if (isReported) {
            super.visitVarInsn(ALOAD, 0);
            super.visitLdcInsn(Type.getObjectType(owner));
            super.visitLdcInsn(name + type);
            pushArguments();
            report("enter", "(Ljava/lang/Object;Ljava/lang/Class;Ljava/lang/String;[Ljava/lang/Object;)V");
            super.visitLabel(start);
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (isReported && opcode == RETURN) {
            report("returned", "()V");
        } else if (isReported && opcode >= IRETURN && opcode <= ARETURN) {
            Type result = Type.getReturnType(type);
            super.visitInsn(result.getSize() == 2 ? DUP2 : DUP);
            box(result);
            report("returned", "(Ljava/lang/Object;)V");
        }
        super.visitInsn(opcode);
    }

    @Override
    public void visitMethodInsn(int opcode, String callee, String method, String descriptor, boolean isInterface) {
        if (opcode == INVOKEVIRTUAL && callee.equals(TEMPLATE) && method.startsWith("execute")) {
            String asStatic = "(L" + TEMPLATE + ";" + descriptor.substring(1);
            super.visitMethodInsn(INVOKESTATIC, Type.getInternalName(Transactions.class), method, asStatic, false);
        } else {
            super.visitMethodInsn(opcode, callee, method, descriptor, isInterface);
        }
    }

    /** The handler is added last, so the method's own come first. It uses no local, so its frame is always the same. */
    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        if (isReported) {
            Label handler = new Label();
            super.visitTryCatchBlock(start, handler, handler, null);
            super.visitLabel(handler);
            super.visitFrame(F_FULL, 0, null, 1, new Object[] {"java/lang/Throwable"});
            super.visitInsn(DUP);
            report("threw", "(Ljava/lang/Throwable;)V");
            super.visitInsn(ATHROW);
        }
        super.visitMaxs(maxStack, maxLocals);
    }

    private void pushArguments() {
        Type[] parameters = Type.getArgumentTypes(type);
        super.visitIntInsn(SIPUSH, parameters.length);
        super.visitTypeInsn(ANEWARRAY, "java/lang/Object");
        int slot = 1;
        for (int index = 0; index < parameters.length; index++) {
            super.visitInsn(DUP);
            super.visitIntInsn(SIPUSH, index);
            super.visitVarInsn(parameters[index].getOpcode(ILOAD), slot);
            box(parameters[index]);
            super.visitInsn(AASTORE);
            slot += parameters[index].getSize();
        }
    }

    private void box(Type value) {
        if (value.getSort() < Type.ARRAY) {
            Class<?> primitive = ClassUtils.resolvePrimitiveClassName(value.getClassName());
            Type wrapper = Type.getType(ClassUtils.resolvePrimitiveIfNecessary(primitive));
            String valueOf = Type.getMethodDescriptor(wrapper, value);
            super.visitMethodInsn(INVOKESTATIC, wrapper.getInternalName(), "valueOf", valueOf, false);
        }
    }

    private void report(String method, String descriptor) {
        super.visitMethodInsn(INVOKESTATIC, ENTRIES, method, descriptor, false);
    }
}
