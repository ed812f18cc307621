package net.sf.surrogate.internal.weave.pointcut;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.settings.Settings;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.weaver.World;
import org.aspectj.weaver.bcel.BcelWeaver;
import org.aspectj.weaver.bcel.Utility;
import org.aspectj.weaver.bcel.asm.AsmDetector;
import org.aspectj.weaver.loadtime.ConcreteAspectCodeGen;
import org.aspectj.weaver.loadtime.DefaultWeavingContext;
import org.aspectj.weaver.loadtime.definition.Definition;
import org.aspectj.weaver.ltw.LTWWorld;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.tools.WeavingAdaptor;
import org.jspecify.annotations.Nullable;

/**
 * AspectJ's weaver of a hand-written pointcut for one class loader, made to fail loudly and to hand over the classes
 * that it generates.
 */
final class AspectJWeaver {
    private static final String PACKAGE = "net.sf.surrogate.internal.weave.";
    private static final String ASPECT = PACKAGE + "ConfiguredCalls";

    private final MessageHandler messages = AspectJStart.prepare();
    private final Map<String, byte[]> generated = new LinkedHashMap<>();
    private final Adaptor adaptor;

    /** The woven class, and the new classes that it needs, by name. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Result(byte[] bytes, Map<String, byte[]> generated) {}

    AspectJWeaver(ClassLoader loader, String pointcut) {
        adaptor = new Adaptor(loader);
        try {
            adaptor.addAspect(pointcut);
        } catch (ReflectiveOperationException | IOException failure) {
            throw new IllegalStateException(
                    "AspectJ made no aspect of it (" + failure + ")." + AspectJVersion.advice(), failure);
        }
    }

    /** Refuses text that is not exactly one pointcut, and an AspectJ that cannot write classes for Java 17. */
    static void checkSyntax(String pointcut) {
        if (AspectJVersion.isBefore("1.9.7")) {
            throw Failures.badArgument(Settings.POINTCUT + " needs AspectJ 1.9.7 or later." + AspectJVersion.advice());
        }
        try {
            PatternParser parser = new PatternParser(pointcut);
            parser.parsePointcut();
            parser.checkEof();
        } catch (RuntimeException failure) {
            String expected = failure instanceof ParserException ? "expected " : "";
            throw Failures.badArgument(Settings.POINTCUT + " is not an AspectJ pointcut ("
                    + expected + failure.getMessage() + "): "
                    + Values.describe(pointcut) + ". Write one such as call(* java.lang.System.nanoTime()).");
        }
    }

    /** Weaves one class. Returns null when no advice applies. */
    @Nullable
    Result weave(String name, byte[] bytes) throws IOException {
        try {
            byte[] woven = adaptor.weaveClass(name, bytes, true);
            AspectJStart.throwReportedError(messages);
            if (!AsmDetector.isAsmAround) {
                throw new IOException("AspectJ could not compute its stack maps." + AspectJVersion.advice());
            }
            if (woven != null && woven.length == 0) {
                throw new IOException("AspectJ produced an empty class");
            }
            return woven == null ? null : new Result(woven, new HashMap<>(generated));
        } finally {
            // After one failure AspectJ would leave this off, and weave nothing more.
            AsmDetector.isAsmAround = true;
            // The configured aspect stays, since every result may be the first to be defined.
            generated.keySet().removeIf(helper -> !helper.startsWith(PACKAGE));
            adaptor.forgetGeneratedClasses();
        }
    }

    /**
     * An adaptor that has only the configured aspect, and defines no class. AspectJ's own adaptor for class loaders
     * would merge every {@code aop.xml} on the class path, and define classes itself: in a way that JDK 17 forbids
     * (1.9.7), or that JDK 25 warns of.
     */
    private final class Adaptor extends WeavingAdaptor {
        Adaptor(ClassLoader loader) {
            createMessageHandler();
            generatedClassHandler = (name, unwoven, woven) -> generated.put(name, woven);
            bcelWorld = new LTWWorld(loader, new DefaultWeavingContext(loader), getMessageHandler(), null);
            setMessageHandler(messages);
            bcelWorld.performExtraConfiguration("overWeaving=true,weaveJavaxPackages=true");
            bcelWorld.setBehaveInJava5Way(true);
            bcelWorld.getLint().setAll("ignore");
            bcelWorld.setAllLintIgnored();
            weaver = new BcelWeaver(bcelWorld);
            weaver.setReweavableMode(false);
        }

        void addAspect(String pointcut) throws ReflectiveOperationException, IOException {
            Definition.ConcreteAspect aspect =
                    new Definition.ConcreteAspect(ASPECT, "net.sf.surrogate.core.SurrogateCalls");
            aspect.pointcuts.add(new Definition.Pointcut("mockPointcut", pointcut));
            ConcreteAspectCodeGen writer = Access.open(ConcreteAspectCodeGen.class.getDeclaredConstructor(
                            Definition.ConcreteAspect.class, World.class))
                    .newInstance(aspect, bcelWorld);
            writer.validate();
            AspectJStart.throwReportedError(messages);
            byte[] bytes = writer.getBytes();
            bcelWorld.addSourceObjectType(Utility.makeJavaClass(ASPECT, bytes), true);
            weaver.addLibraryAspect(ASPECT);
            weaver.prepareForWeave();
            enable();
            generated.put(ASPECT, Backports.orElse(weaveClass(ASPECT, bytes, true), bytes));
            AspectJStart.throwReportedError(messages);
        }

        void forgetGeneratedClasses() {
            generatedClasses.clear();
        }
    }
}
