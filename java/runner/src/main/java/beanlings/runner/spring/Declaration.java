package beanlings.runner.spring;

import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import org.springframework.beans.factory.config.DependencyDescriptor;

/**
 * A place in the source, by its names, since a class file has no line for a class, a field or a parameter.
 *
 * @param owner the binary name of a class
 * @param member a method or, by its class's simple name, a constructor; null for the class or a field
 * @param variable a parameter of the member, or a field; may be null
 */
record Declaration(String owner, String member, String variable) {
    static Declaration of(DependencyDescriptor point) {
        Member member = point.getMember();
        String owner = member.getDeclaringClass().getName().replaceFirst("\\$\\$.*", "");
        if (point.getField() != null) {
            return new Declaration(owner, null, member.getName());
        }
        String name = member instanceof Constructor ? simpleName(owner) : member.getName();
        return new Declaration(owner, name, point.getMethodParameter().getParameter().getName());
    }

    static String simpleName(String binaryName) {
        return binaryName.substring(Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
    }
}
