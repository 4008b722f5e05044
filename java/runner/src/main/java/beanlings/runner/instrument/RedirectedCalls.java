package beanlings.runner.instrument;

import java.util.Arrays;
import java.util.Map;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** Sends calls that read the clock, sleep or end the JVM to their stand-ins, also from method references. */
final class RedirectedCalls extends MethodVisitor {
    private static final String STAND_INS = Type.getInternalName(StandIns.class);
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("java/lang/System.currentTimeMillis()J", "currentTimeMillis"),
            Map.entry("java/lang/System.nanoTime()J", "nanoTime"),
            Map.entry("java/lang/System.exit(I)V", "exit"),
            Map.entry("java/lang/Runtime.exit(I)V", "exit"),
            Map.entry("java/lang/Runtime.halt(I)V", "exit"),
            Map.entry("java/lang/Thread.sleep(J)V", "sleep"),
            Map.entry("java/lang/Thread.sleep(Ljava/time/Duration;)V", "sleep"),
            Map.entry("java/util/concurrent/TimeUnit.sleep(J)V", "sleep"),
            Map.entry("java/time/Clock.systemUTC()Ljava/time/Clock;", "clock"),
            Map.entry("java/time/Clock.systemDefaultZone()Ljava/time/Clock;", "clock"),
            Map.entry("java/time/Instant.now()Ljava/time/Instant;", "instant"),
            Map.entry("java/time/LocalDate.now()Ljava/time/LocalDate;", "localDate"),
            Map.entry("java/time/LocalDateTime.now()Ljava/time/LocalDateTime;", "localDateTime"),
            Map.entry("java/time/OffsetDateTime.now()Ljava/time/OffsetDateTime;", "offsetDateTime"),
            Map.entry("java/time/ZonedDateTime.now()Ljava/time/ZonedDateTime;", "zonedDateTime"));

    RedirectedCalls(MethodVisitor next) {
        super(SpringAsmInfo.ASM_VERSION, next);
    }

    static boolean isRedirected(String owner, String name, String type) {
        return NAMES.containsKey(owner + "." + name + type);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
        String standIn = NAMES.get(owner + "." + name + type);
        if (standIn != null) {
            String asStatic = opcode == Opcodes.INVOKESTATIC ? type : "(L" + owner + ";" + type.substring(1);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, STAND_INS, standIn, asStatic, false);
        } else if ("java/util/Date.<init>()V".equals(owner + "." + name + type)) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, STAND_INS, "currentTimeMillis", "()J", false);
            super.visitMethodInsn(opcode, owner, name, "(J)V", false);
        } else {
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... args) {
        super.visitInvokeDynamicInsn(
                name, type, bootstrap, Arrays.stream(args).map(RedirectedCalls::redirect).toArray());
    }

    private static Object redirect(Object constant) {
        if (constant instanceof Handle method && method.getTag() == Opcodes.H_INVOKESTATIC) {
            String standIn = NAMES.get(method.getOwner() + "." + method.getName() + method.getDesc());
            return standIn == null ? method : new Handle(method.getTag(), STAND_INS, standIn, method.getDesc(), false);
        }
        return constant;
    }
}
