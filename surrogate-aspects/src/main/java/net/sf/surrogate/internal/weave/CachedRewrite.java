package net.sf.surrogate.internal.weave;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.cache.CacheEntry;
import net.sf.surrogate.internal.cache.DiskCache;
import net.sf.surrogate.internal.classfile.CallInstruction;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** A {@link RewrittenClass} on disk. Each JVM numbers its gates anew, so their ids are put into the bytes as it is read. */
@SuppressWarnings("EnumOrdinal") // read only by the very build that wrote it
final class CachedRewrite {
    private final RewriteTask task;
    private final GateTable gates;
    private final CacheEntry entry;

    CachedRewrite(RewriteTask task, GateTable gates, DiskCache cache) {
        this.task = task;
        this.gates = gates;
        entry = cache.entry("class " + gates.gateName() + "." + task.description(), task.bytes());
    }

    /** Null if there is none, or a type that it rests on has changed. */
    @Nullable
    RewrittenClass read(TypeIndex types) throws IOException {
        DataInputStream in = entry.read();
        if (in == null || !types.matchesChecksums(in)) {
            return null;
        }
        byte[] bytes = in.readNBytes(in.readInt());
        if (bytes.length == 0) {
            return RewrittenClass.UNCHANGED;
        }
        ByteBuffer ids = ByteBuffer.wrap(bytes);
        int initialiser = in.readInt();
        if (initialiser > 0) {
            ids.putInt(initialiser, gates.idOfInitialisers());
        }
        List<GatedPlace> places = new ArrayList<>();
        while (in.available() > 0) {
            GatedPlace place = readPlace(in);
            ids.putInt(in.readInt(), gates.idOf(place.spec()));
            places.add(place);
        }
        return new RewrittenClass(bytes, places);
    }

    /** Saves nothing where an id could not be told from a constant of the class's own. */
    void write(RewrittenClass rewritten, TypeIndex asked) throws IOException {
        if (!entry.isKept()) {
            return;
        }
        DataOutputStream out = entry.out();
        asked.writeChecksums(out);
        byte[] bytes = rewritten.bytes();
        out.writeInt(bytes == null ? 0 : bytes.length);
        if (bytes != null) {
            out.write(bytes);
            Set<Integer> own = task.pool().integerOffsets().keySet();
            Map<Integer, Integer> offsets = new ConstantPool(bytes).integerOffsets();
            int initialiser = task.suppressible() ? gates.idOfInitialisers() : 0;
            if (task.suppressible() && own.contains(initialiser)) {
                return;
            }
            out.writeInt(task.suppressible() ? offsets.getOrDefault(initialiser, 0) : 0);
            for (GatedPlace place : rewritten.places()) {
                int id = gates.idOf(place.spec());
                Integer offset = offsets.get(id);
                if (offset == null || own.contains(id)) {
                    return;
                }
                writePlace(place, out);
                out.writeInt(offset);
            }
        }
        entry.save();
    }

    private void writePlace(GatedPlace place, DataOutputStream out) throws IOException {
        CallInstruction member = place.spec().member();
        out.writeByte(member.opcode());
        out.writeUTF(member.owner());
        out.writeUTF(member.name());
        out.writeUTF(member.descriptor());
        out.writeBoolean(member.onInterface());
        out.writeByte(place.spec().kind().ordinal());
        out.writeUTF(place.spec().key());
        out.writeBoolean(place.spec().castsAside());
        out.writeInt(place.members().size());
        for (PlannedMember planned : place.members()) {
            out.writeInt(task.members().indexOf(planned));
        }
        out.writeUTF(place.identity());
        out.writeUTF(place.methodName());
        out.writeBoolean(place.isCall());
        out.writeUTF(Objects.requireNonNullElse(place.referenceType(), ""));
    }

    private GatedPlace readPlace(DataInputStream in) throws IOException {
        CallInstruction member =
                new CallInstruction(in.readUnsignedByte(), in.readUTF(), in.readUTF(), in.readUTF(), in.readBoolean());
        GateSpec spec = new GateSpec(
                task.name(), Site.Kind.values()[in.readByte()], member, in.readUTF(), false, in.readBoolean());
        List<PlannedMember> members = new ArrayList<>(1);
        for (int count = in.readInt(); count > 0; count--) {
            members.add(task.members().get(in.readInt()));
        }
        String identity = in.readUTF();
        String method = in.readUTF();
        boolean isCall = in.readBoolean();
        String referenceType = in.readUTF();
        return new GatedPlace(identity, method, isCall, referenceType.isEmpty() ? null : referenceType, spec, members);
    }
}
