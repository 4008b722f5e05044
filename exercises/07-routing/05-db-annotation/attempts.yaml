mistakes:
  - name: matches only annotated methods
    caughtBy: "@Db on a class holds for its methods"
    says: had no key
    edits:
      - { find: " || @within(Db)", replace: "" }
    java:
      - { find: " || @within(shop.Db)", replace: "" }
  - name: looks at the class first
    caughtBy: a method's @Db beats its class's
    says: ran on archive
    edits:
      - { find: onMethod ?? onClass, replace: onClass ?? onMethod }
    java:
      - { find: "onMethod != null ? onMethod : onClass", replace: "onClass != null ? onClass : onMethod" }
  - name: never clears the key
    caughtBy: the key is gone after the call
    says: left it there
    edits:
      - { find: "RoutingContext.clear();", replace: "" }
    java: same
  - name: always routes to the archive
    caughtBy: "@Db on a method picks the database"
    edits:
      - { find: db.value, replace: '"archive"' }
    java:
      - { find: "set(keyFor(joinPoint))", replace: 'set("archive")' }
  - name: clears the key only after a return
    caughtBy: the key is gone after the call
    says: after a method that threw
    edits:
      - find: "return joinPoint.proceed();"
        replace: "const result = joinPoint.proceed(); RoutingContext.clear(); return result;"
      - { find: "finally {\n      RoutingContext.clear();", replace: "finally {" }
    java:
      - find: "return joinPoint.proceed();"
        replace: "Object result = joinPoint.proceed(); RoutingContext.clear(); return result;"
      - { find: "finally {\n            RoutingContext.clear();", replace: "finally {" }
  - name: does not keep the annotation until run time
    caughtBy: "@Db on a method picks the database"
    says: Reflection finds no @Db
    edits: { impossible: "an annotation of the kit is always kept" }
    java:
      - { file: Db.java, find: "@Retention(RetentionPolicy.RUNTIME)\n", replace: "" }
alternatives:
  - name: asks the declaring type
    edits:
      - { find: "joinPoint.getTarget()", replace: "joinPoint.getSignature().getDeclaringType()" }
    java:
      - { find: "joinPoint.getTarget().getClass()", replace: "signature.getDeclaringType()" }
  - name: asks Spring's AnnotationUtils
    java:
      - find: "type.getAnnotation(Db.class)"
        replace: "org.springframework.core.annotation.AnnotationUtils.findAnnotation(type, Db.class)"
      - { find: "@annotation(shop.Db) || @within(shop.Db)", replace: "@annotation(Db) || @within(Db)" }
  - name: binds the annotation, in advice before and after
    java:
      - file: RoutingAspect.java
        text: |
          package shop;

          import org.aspectj.lang.annotation.After;
          import org.aspectj.lang.annotation.Aspect;
          import org.aspectj.lang.annotation.Before;
          import org.springframework.stereotype.Component;

          @Aspect
          @Component
          public class RoutingAspect {
              @Before("@annotation(db)")
              public void byMethod(Db db) {
                  RoutingContext.set(db.value());
              }

              @Before("@within(db) && !@annotation(shop.Db)")
              public void byClass(Db db) {
                  RoutingContext.set(db.value());
              }

              @After("@annotation(shop.Db) || @within(shop.Db)")
              public void clear() {
                  RoutingContext.clear();
              }
          }
