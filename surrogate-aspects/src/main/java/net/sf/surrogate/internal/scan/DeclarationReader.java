package net.sf.surrogate.internal.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.bytecode.TypeInfo;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.TimeSources;
import net.sf.surrogate.internal.plan.MemberSelector;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.project.TypeNames;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Reads one class's annotations, and its {@code new MockMethod(..)} expressions with constant arguments. */
final class DeclarationReader {
    private static final String PACKAGE = "Lnet/sf/surrogate/junit5/";
    private static final String MOCK_METHOD = "net/sf/surrogate/core/MockMethod";

    private final Findings findings;
    private final ClassLoader loader;
    private final TypeIndex types;
    private boolean annotated;

    private DeclarationReader(ClassLoader loader, TypeIndex types, Findings findings) {
        this.loader = loader;
        this.types = types;
        this.findings = findings;
    }

    /** Adds what the class declares to the findings, and tells whether it has any of Surrogate's annotations. */
    static boolean read(ConstantPool pool, ClassLoader loader, TypeIndex types, Findings findings) {
        int skippedOfCode = mayDeclareInCode(pool) ? ClassReader.SKIP_FRAMES : ClassReader.SKIP_CODE;
        int skipped = ClassReader.SKIP_DEBUG | skippedOfCode;
        ClassNode type = ClassTrees.parseWrittenCode(new ClassReader(pool.file()), skipped);
        DeclarationReader reader = new DeclarationReader(loader, types, findings);
        reader.read(type);
        MocksUses.read(type, findings);
        findings.selectors.addAll(FieldUses.in(type, loader));
        return reader.annotated;
    }

    private static boolean mayDeclareInCode(ConstantPool pool) {
        return pool.methodNamesOn(MOCK_METHOD).contains(MockedMember.CONSTRUCTOR)
                || FieldUses.mayBeIn(pool)
                || MocksUses.mayBeIn(pool);
    }

    private void read(ClassNode type) {
        readAll(type.visibleAnnotations, null);
        for (FieldNode field : type.fields) {
            readAll(field.visibleAnnotations, Type.getType(field.desc));
        }

        for (MethodNode method : type.methods) {
            if (method.visibleParameterAnnotations != null) {
                readParameters(method);
            }
            readAll(method.visibleAnnotations, null);
            readConstructions(method);
        }
    }

    /** Reads the parameters' annotations. Their list may leave out the outer instance that a constructor takes first. */
    private void readParameters(MethodNode method) {
        Type[] types = Type.getArgumentTypes(method.desc);
        int listed = method.visibleAnnotableParameterCount > 0 ? method.visibleAnnotableParameterCount : types.length;
        for (int i = 0; i < listed; i++) {
            readAll(method.visibleParameterAnnotations[i], types[types.length - listed + i]);
        }
    }

    private void readAll(@Nullable List<AnnotationNode> annotations, @Nullable Type variableType) {
        if (annotations == null) {
            return;
        }
        for (AnnotationNode annotation : annotations) {
            annotated |= annotation.desc.startsWith(PACKAGE);
            switch (annotation.desc) {
                case PACKAGE + "MockMethodOf;" -> readMockMethodOf(annotation);
                case PACKAGE + "MockAllOf;" -> readMockAllOf(annotation);
                case PACKAGE + "SurrogateMock;" -> readSurrogateMock(annotation, Objects.requireNonNull(variableType));
                case PACKAGE + "MockObject;" -> findings.addMockObjectOf(Objects.requireNonNull(variableType));
                case PACKAGE + "SuppressStaticInit;" -> {
                    findings.suppressed.addAll(namesIn(annotation, "value"));
                    findings.suppressed.addAll(namesIn(annotation, "names"));
                }
                case PACKAGE + "MockTime;" ->
                    findings.selectors.add(new MemberSelector.Exactly(PlannedMember.allOf(
                            TimeSources.all(Boolean.TRUE.equals(value(annotation, "skipSleeps"))))));
                case PACKAGE + "FreshStatics;" -> {
                    for (String element : Lists.of("value", "names")) {
                        for (String type : namesIn(annotation, element)) {
                            findings.selectors.add(new MemberSelector.FreshState(type));
                        }
                    }
                }
                case PACKAGE + "SuppressConstructor;" -> {
                    for (String type : namesIn(annotation, "value")) {
                        findings.selectors.add(new MemberSelector.SkippedConstructors(type));
                    }
                }

                default -> {}
            }
        }
    }

    private void readMockMethodOf(AnnotationNode annotation) {
        String parameters = null;
        if (value(annotation, "params") instanceof List<?> params) {
            StringBuilder descriptor = new StringBuilder("(");
            for (Object param : params) {
                descriptor.append(((Type) param).getDescriptor());
            }
            parameters = descriptor.append(')').toString();
        }
        String name = (String) Objects.requireNonNull(value(annotation, "name"));
        for (String type : typesIn(annotation)) {
            findings.selectors.add(new MemberSelector.Named(type, name, parameters));
        }
    }

    private void readMockAllOf(AnnotationNode annotation) {
        String pattern = (String) Backports.orElse(value(annotation, "name"), "*");
        boolean staticOnly = Boolean.TRUE.equals(value(annotation, "staticOnly"));
        boolean inherited = Boolean.TRUE.equals(value(annotation, "inherited"));
        for (String type : typesIn(annotation)) {
            findings.selectors.add(new MemberSelector.Matching(type, pattern, staticOnly, inherited));
        }
    }

    private void readSurrogateMock(AnnotationNode annotation, Type fieldType) {
        List<String> replaced = namesIn(annotation, "value");
        if (replaced.isEmpty()) {
            // Which of these apply depends on whether the field's class is test code. Weaving all changes no result.
            TypeInfo declared = types.get(fieldType.getInternalName());
            replaced.add(declared.name());
            if (!declared.jdk()) {
                replaced.addAll(declared.parents());
            }
        }
        replaced.removeAll(Lists.of("java/lang/Object", "java/lang/String"));
        for (String type : replaced) {
            findings.selectors.add(new MemberSelector.Named(type, MockedMember.CONSTRUCTOR, null));
            findings.selectors.add(new MemberSelector.Returning(type, type, true));
            for (String factory : namesIn(annotation, "returnedBy")) {
                findings.selectors.add(new MemberSelector.Returning(factory, type, false));
            }
        }
    }

    /**
     * Reads each {@code new MockMethod(..)} of the method. Constant arguments stand right after "new, dup": first the
     * class, and then the name, if there is one.
     */
    private void readConstructions(MethodNode method) {
        Deque<AbstractInsnNode> pending = new ArrayDeque<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof TypeInsnNode creation
                    && creation.getOpcode() == Opcodes.NEW
                    && creation.desc.equals(MOCK_METHOD)) {
                pending.push(creation);
                findings.makesMocks = true;
            } else if (instruction instanceof MethodInsnNode call
                    && call.owner.equals(MOCK_METHOD)
                    && call.name.equals(MockedMember.CONSTRUCTOR)
                    && !pending.isEmpty()) {
                readConstruction(pending.pop(), call.desc.contains("Ljava/lang/String;"));
            }
        }
    }

    private void readConstruction(AbstractInsnNode creation, boolean hasName) {
        AbstractInsnNode first = next(next(creation));
        Object constant = first instanceof LdcInsnNode load ? load.cst : null;
        AbstractInsnNode second = next(first);
        // Kotlin has no literal for the class that holds a file's top-level functions.
        if (constant instanceof String name && isCall(second, "java/lang/Class", "forName")) {
            constant = Type.getObjectType(name.replace('.', '/'));
            second = afterKotlinNullCheck(next(second));
        }
        if (constant instanceof Type type) {
            if (!hasName) {
                findings.selectors.add(
                        new MemberSelector.Named(type.getInternalName(), MockedMember.CONSTRUCTOR, null));
            } else if (second instanceof LdcInsnNode load && load.cst instanceof String name) {
                findings.selectors.add(new MemberSelector.Named(type.getInternalName(), name, null));
            }
        }
    }

    private static AbstractInsnNode afterKotlinNullCheck(AbstractInsnNode start) {
        if (start.getOpcode() == Opcodes.DUP
                && isCall(next(next(start)), "kotlin/jvm/internal/Intrinsics", "checkNotNull")) {
            return next(next(next(start)));
        }
        return start;
    }

    private static boolean isCall(AbstractInsnNode instruction, String owner, String namePrefix) {
        return instruction instanceof MethodInsnNode call
                && call.owner.equals(owner)
                && call.name.startsWith(namePrefix);
    }

    private static AbstractInsnNode next(AbstractInsnNode instruction) {
        return Objects.requireNonNull(ClassTrees.after(instruction));
    }

    /** Returns the types that the annotation names: one, unless it is wrong, which its test reports. */
    private List<String> typesIn(AnnotationNode annotation) {
        List<String> names = namesIn(annotation, "type");
        names.addAll(namesIn(annotation, "typeName"));
        return names;
    }

    /** Returns the classes in an element, whether it holds one or several, and as literals or by name. */
    private List<String> namesIn(AnnotationNode annotation, String element) {
        List<String> names = new ArrayList<>();
        Object value = value(annotation, element);
        List<?> values = value instanceof List<?> several ? several : Collections.singletonList(value);
        for (Object type : values) {
            String name = type instanceof String typed ? TypeNames.fileOf(typed, loader) : null;
            if (type instanceof Type literal) {
                names.add(literal.getInternalName());
            } else if (name != null) {
                names.add(name);
            }
        }
        return names;
    }

    /** Returns the value of an annotation's element, or null if it is left at its default. */
    private static @Nullable Object value(AnnotationNode annotation, String element) {
        for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
            if (annotation.values.get(i).equals(element)) {
                return annotation.values.get(i + 1);
            }
        }
        return null;
    }
}
