package com.acme;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Writes each test's result to a file. In the woven run, spies are live throughout. */
public class Recorder implements TestExecutionListener {
    private final String run = System.getProperty("run");
    private final List<String> results = new ArrayList<>();
    private final List<MockMethod> spies = new ArrayList<>();

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        if (run.equals("woven")) {
            try {
                spies.add(new MockMethod(StringUtils.class, "isEmpty"));
                spies.add(new MockMethod(NumberUtils.class, "createNumber"));
                spies.add(new MockMethod(Objects.class, "requireNonNull", Object.class, String.class));
                spies.add(new MockMethod(String.class, "substring", int.class, int.class));
                spies.add(new MockMethod(List.class, "add", Object.class));
                spies.add(new MockMethod(ArrayList.class));
            } catch (NoSuchMethodException missing) {
                throw new IllegalStateException(missing);
            }
            spies.forEach(
                    spy -> SurrogateManager.getInstance().addMockMethod(spy).willCallReal());
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        results.add(test.getUniqueId() + " " + result.getStatus());
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        try {
            Files.write(Path.of(run + ".results"), results);
            Files.write(
                    Path.of(run + ".spied"),
                    spies.stream().map(spy -> spy.calls().size() + " " + spy).toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
