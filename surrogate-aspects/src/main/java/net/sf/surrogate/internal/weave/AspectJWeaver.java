package net.sf.surrogate.internal.weave;

import java.io.IOException;
import java.security.ProtectionDomain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.standin.AspectJStart;
import org.aspectj.bridge.IMessageHandler;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.weaver.bcel.asm.AsmDetector;
import org.aspectj.weaver.loadtime.ClassLoaderWeavingAdaptor;
import org.aspectj.weaver.loadtime.DefaultWeavingContext;
import org.aspectj.weaver.loadtime.definition.Definition;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.tools.WeavingAdaptor;
import org.jspecify.annotations.Nullable;

/** AspectJ's weaver of a hand-written pointcut for one class loader, made to fail loudly and to hand over the classes that it generates. */
final class AspectJWeaver {
    private static final String PACKAGE = "net.sf.surrogate.internal.weave.";
    private static final String OPTIONS = "-Xlint:ignore -Xset:overWeaving=true,weaveJavaxPackages=true";

    private final MessageHandler messages = AspectJStart.prepare();
    private final Map<String, byte[]> generated = new LinkedHashMap<>();
    private final Adaptor adaptor = new Adaptor();

    /** The woven class, and the new classes that it needs, by name. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Result(byte[] bytes, Map<String, byte[]> generated) {}

    /** The definition is private, since AspectJ would merge every {@code aop.xml} on the class path. */
    AspectJWeaver(ClassLoader loader, String pointcut) {
        Definition definition = new Definition();
        definition.appendWeaverOptions(OPTIONS);
        Definition.ConcreteAspect configured =
                new Definition.ConcreteAspect(PACKAGE + "ConfiguredCalls", "net.sf.surrogate.core.SurrogateCalls");
        configured.pointcuts.add(new Definition.Pointcut("mockPointcut", pointcut));
        definition.getConcreteAspects().add(configured);
        adaptor.initialize(loader, new DefaultWeavingContext(loader) {
            @Override
            public List<Definition> getDefinitions(ClassLoader ignored, WeavingAdaptor asking) {
                return List.of(definition);
            }
        });
        AspectJStart.throwReportedError(messages);
    }

    /** Refuses text that is not exactly one pointcut. */
    static void checkSyntax(String pointcut) {
        try {
            PatternParser parser = new PatternParser(pointcut);
            parser.parsePointcut();
            parser.checkEof();
        } catch (RuntimeException failure) {
            throw Failures.badArgument(Settings.POINTCUT + " is not an AspectJ pointcut ("
                    + (failure instanceof ParserException ? "expected " : "") + failure.getMessage() + "): "
                    + Values.describe(pointcut) + ". Write one such as call(* java.lang.System.nanoTime()).");
        }
    }

    /** Null when no advice applies. */
    @Nullable
    Result weave(String name, byte[] bytes) throws IOException {
        try {
            byte[] woven = adaptor.weaveClass(name, bytes, true);
            AspectJStart.throwReportedError(messages);
            if (!AsmDetector.isAsmAround) {
                throw new IOException("AspectJ could not compute its stack maps", AsmDetector.rootCause);
            }
            if (woven != null && woven.length == 0) {
                throw new IOException("AspectJ produced an empty class");
            }
            return woven == null ? null : new Result(woven, Map.copyOf(generated));
        } finally {
            // After one failure AspectJ would leave this off, and weave nothing more.
            AsmDetector.isAsmAround = true;
            // The configured aspect stays, since every result may be the first to be defined.
            generated.keySet().removeIf(helper -> !helper.startsWith(PACKAGE));
            adaptor.flushGeneratedClasses();
        }
    }

    private final class Adaptor extends ClassLoaderWeavingAdaptor {
        @Override
        protected void createMessageHandler() {
            super.createMessageHandler();
            setMessageHandler(messages);
        }

        @Override
        protected void setMessageHandler(IMessageHandler ignored) {
            super.setMessageHandler(messages);
        }

        /** The inherited method uses {@code sun.misc.Unsafe}, of which JDK 25 warns. */
        @Override
        protected void defineClass(ClassLoader loader, String name, byte[] bytes, @Nullable ProtectionDomain domain) {
            generated.put(name, bytes);
        }
    }
}
