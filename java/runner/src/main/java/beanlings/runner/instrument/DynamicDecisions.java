package beanlings.runner.instrument;

import beanlings.runner.Run;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/** Reports the key by which dynamic-datasource's router is about to choose, and where the thread's key is kept. */
public final class DynamicDecisions extends MethodVisitor {
    private static final String ROUTER = "com.baomidou.dynamic.datasource.DynamicRoutingDataSource";
    private static final String HOLDER = "com.baomidou.dynamic.datasource.toolkit.DynamicDataSourceContextHolder";

    DynamicDecisions(MethodVisitor next) {
        super(SpringAsmInfo.ASM_VERSION, next);
    }

    public static void deciding(Object router) {
        if (!ClassUtils.resolveClassName(ROUTER, null).isInstance(router)) {
            return;
        }
        Class<?> holder = ClassUtils.resolveClassName(HOLDER, null);
        Set<Object> knownKeys = new HashSet<>(((Map<?, ?>) Libraries.call(router, "getDataSources")).keySet());
        knownKeys.addAll(((Map<?, ?>) Libraries.call(router, "getGroupDataSources")).keySet());
        Object key = Libraries.call(holder, "peek");
        Run.current().bridge().tell("keyHolder", holder);
        RoutingDecisions.report("".equals(key) ? null : key, knownKeys);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
        if (name.equals("determineDataSource")) {
            super.visitInsn(Opcodes.DUP);
            String self = Type.getInternalName(DynamicDecisions.class);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, self, "deciding", "(Ljava/lang/Object;)V", false);
        }
        super.visitMethodInsn(opcode, owner, name, type, isInterface);
    }
}
