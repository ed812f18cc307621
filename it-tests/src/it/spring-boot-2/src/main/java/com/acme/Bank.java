package com.acme;

import java.util.Locale;
import java.util.Random;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Bank {
    @Component
    public static class Statements {
        public String header() {
            return branch() + " at " + System.currentTimeMillis();
        }

        public int pin() {
            return new Random().nextInt();
        }

        static String branch() {
            return "head office";
        }
    }

    @Aspect
    @Component
    public static class Capitals {
        @Around("execution(String com.acme.Bank.Statements.header())")
        public Object shout(ProceedingJoinPoint call) throws Throwable {
            return String.valueOf(call.proceed()).toUpperCase(Locale.ROOT);
        }
    }
}
