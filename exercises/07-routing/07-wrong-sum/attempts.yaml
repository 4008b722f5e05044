mistakes:
  - name: keeps the previous key in a field
    caughtBy: the key comes back from three calls deep
    says: ran on archive
    edits:
      - {
          find: "export class RoutingAspect {",
          replace: "export class RoutingAspect {\n  previous: string | null = null;",
        }
      - { find: const previous, replace: this.previous }
      - { find: (previous ===, replace: (this.previous === }
      - { find: set(previous), replace: set(this.previous) }
    java:
      - { find: "String previous =", replace: "previous =" }
      - { find: "class RoutingAspect {", replace: "class RoutingAspect {\n    private String previous;" }
  - name: restores, and never clears
    caughtBy: no key is left after the outermost call
    edits:
      - { find: "RoutingContext.clear();", replace: "{}" }
    java:
      - { find: "RoutingContext.clear();", replace: "" }
  - name: restores only after a return
    caughtBy: the key comes back when the inner call throws
    edits:
      - {
          find: "return joinPoint.proceed();",
          replace: "const result = joinPoint.proceed(); if (previous) RoutingContext.set(previous); return result;",
        }
      - { find: "else RoutingContext.set(previous);", replace: "" }
    java:
      - { find: "RoutingContext.set(previous);", replace: "" }
      - find: "return joinPoint.proceed();"
        replace: "Object result = joinPoint.proceed(); RoutingContext.set(previous); return result;"
  - name: keeps one stack of keys for all threads
    caughtBy: a call on another thread is not taken for an inner call
    edits:
      - { find: "export class RoutingAspect {", replace: "export class RoutingAspect {\n  keys: string[] = [];" }
      - { find: "RoutingContext.get();", replace: "this.keys.at(-1) ?? null; this.keys.push(keyFor(joinPoint));" }
      - { find: "} finally {", replace: "} finally { this.keys.pop();" }
    java:
      - find: "class RoutingAspect {"
        replace: "class RoutingAspect {\n    private final java.util.Deque<String> keys = new java.util.ArrayDeque<>();"
      - { find: "RoutingContext.get();", replace: "keys.peek(); keys.push(keyFor(joinPoint));" }
      - { find: "} finally {", replace: "} finally { keys.pop();" }
alternatives:
  - name: always clears, then restores
    edits:
      - { find: "if (previous === null) RoutingContext.clear();", replace: "RoutingContext.clear();" }
      - { find: "else ", replace: "if (previous !== null) " }
    java:
      - { find: "if (previous == null) {", replace: "{" }
      - { find: "} else {", replace: "} if (previous != null) {" }
  - name: keeps a stack of keys for each thread
    java:
      - file: RoutingAspect.java
        text: |
          package shop;

          import org.aspectj.lang.ProceedingJoinPoint;
          import org.aspectj.lang.annotation.Around;
          import org.aspectj.lang.annotation.Aspect;
          import org.aspectj.lang.reflect.MethodSignature;
          import org.springframework.stereotype.Component;

          @Aspect
          @Component
          public class RoutingAspect {
              @Around("@annotation(shop.Db) || @within(shop.Db)")
              public Object route(ProceedingJoinPoint joinPoint) throws Throwable {
                  RoutingContext.set(keyFor(joinPoint));
                  try {
                      return joinPoint.proceed();
                  } finally {
                      RoutingContext.clear();
                  }
              }

              /** The value of the method's @Db, or else of its class's. */
              private static String keyFor(ProceedingJoinPoint joinPoint) {
                  var signature = (MethodSignature) joinPoint.getSignature();
                  Db onMethod = signature.getMethod().getAnnotation(Db.class);
                  Class<?> type = joinPoint.getTarget().getClass();
                  Db onClass = type.getAnnotation(Db.class);
                  return (onMethod != null ? onMethod : onClass).value();
              }
          }
      - file: RoutingContext.java
        text: |
          package shop;

          import java.util.ArrayDeque;
          import java.util.Deque;

          public final class RoutingContext {
              private static final ThreadLocal<Deque<String>> KEYS = ThreadLocal.withInitial(ArrayDeque::new);

              public static String get() {
                  return KEYS.get().peek();
              }

              public static void set(String key) {
                  KEYS.get().push(key);
              }

              public static void clear() {
                  KEYS.get().poll();
              }
          }
