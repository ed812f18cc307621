package com.acme;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class Brackets {
    @Around("execution(* com.acme.Quotes.latest())")
    public Object enclose(ProceedingJoinPoint call) throws Throwable {
        return "[" + call.proceed() + "]" + mark();
    }

    static String mark() {
        return "";
    }
}
