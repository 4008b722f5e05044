package shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class Journal {
    final List<String> lines = new ArrayList<>();

    @AfterReturning("@annotation(shop.Audited)")
    public void write(JoinPoint joinPoint) {
        String method = joinPoint.getSignature().getName();
        String args = Arrays.stream(joinPoint.getArgs())
                .map(String::valueOf)
                .collect(Collectors.joining(","));
        lines.add(method + " " + args);
    }
}
