package net.sf.surrogate.internal.standin;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sf.surrogate.internal.classfile.ClassFiles;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.weaver.IClassFileProvider;
import org.aspectj.weaver.IUnwovenClassFile;
import org.aspectj.weaver.IWeaveRequestor;
import org.aspectj.weaver.bcel.BcelWeaver;
import org.aspectj.weaver.bcel.BcelWorld;
import org.aspectj.weaver.bcel.UnwovenClassFile;
import org.aspectj.weaver.bcel.Utility;

/** Has AspectJ weave {@code StandInCalls} into stand-ins. It reads Surrogate's classes and the JDK's, and no others. */
final class StandInWeaver {
    static final String ASPECT = "net.sf.surrogate.internal.standin.StandInCalls";

    private final MessageHandler messages = AspectJStart.prepare();
    private final BcelWeaver weaver;

    StandInWeaver() {
        BcelWorld world = new BcelWorld(StandIn.class.getClassLoader(), messages, null);
        world.getLint().setAll("ignore");
        world.addSourceObjectType(Utility.makeJavaClass("Function.class", StandInWriter.bareFunction()), true);
        weaver = new BcelWeaver(world);
        weaver.setReweavableMode(true);
        // AspectJ inlines only the advice of an aspect that it counts as woven, as ajc has left this one.
        BcelWorld.getBcelObjectType(weaver.addLibraryAspect(ASPECT))
                .getLazyClassGen()
                .getOrCreateWeaverStateInfo(false);
        weaver.prepareForWeave();
        AspectJStart.throwReportedError(messages);
    }

    /** The woven class, and any that AspectJ adds, by binary name. */
    Map<String, byte[]> weave(String name, byte[] bytes) throws IOException {
        Job job = new Job(new UnwovenClassFile(name + ".class", name.replace('/', '.'), bytes));
        weaver.addClassFile(job.file, false);
        weaver.weave(job);
        AspectJStart.throwReportedError(messages);
        byte[] woven = job.results.get(job.file.getClassName());
        if (woven == null || !ClassFiles.contains(woven, "aspectOf")) {
            throw new IOException("AspectJ left the stand-in unchanged");
        }
        return job.results;
    }

    private static final class Job implements IClassFileProvider, IWeaveRequestor {
        final UnwovenClassFile file;
        final Map<String, byte[]> results = new LinkedHashMap<>();

        Job(UnwovenClassFile file) {
            this.file = file;
        }

        @Override
        public Iterator<UnwovenClassFile> getClassFileIterator() {
            return List.of(file).iterator();
        }

        @Override
        public IWeaveRequestor getRequestor() {
            return this;
        }

        @Override
        public boolean isApplyAtAspectJMungersOnly() {
            return false;
        }

        @Override
        public void acceptResult(IUnwovenClassFile result) {
            results.put(result.getClassName(), result.getBytes());
        }

        @Override
        public void processingReweavableState() {}

        @Override
        public void addingTypeMungers() {}

        @Override
        public void weavingAspects() {}

        @Override
        public void weavingClasses() {}

        @Override
        public void weaveCompleted() {}
    }
}
