package net.sf.surrogate.it.time;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.junit5.MockTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Every way of reading the time, under one clock. */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone", "unused"})
class TimeSourcesTest {
    private static final Instant START = Instant.parse("2024-02-29T23:30:00.123Z");
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final Clock OLDER_THAN_THE_TEST = Clock.systemUTC();

    @MockTime("2024-02-29T23:30:00.123Z")
    MockClock clock;

    private static List<Method> nowMethodsOfTheJdk() throws IOException, ClassNotFoundException {
        if (JRE.JAVA_8.isCurrentVersion()) {
            try (FileSystem jar = FileSystems.newFileSystem(
                    Paths.get(System.getProperty("java.home"), "lib", "rt.jar"), (ClassLoader) null)) {
                return nowMethodsUnder(jar.getPath("/"));
            }
        }
        return nowMethodsUnder(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base"));
    }

    private static List<Method> nowMethodsUnder(Path root) throws IOException, ClassNotFoundException {
        List<Method> methods = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root.resolve("java/time"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).collect(Collectors.toList())) {
                Class<?> type = Class.forName(
                        root.relativize(file).toString().replace(".class", "").replace('/', '.'));
                Stream.of(type.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(type.getModifiers() & method.getModifiers())
                                && !method.isSynthetic()
                                && method.getName().matches("now|dateNow"))
                        .forEach(methods::add);
            }
        }
        return methods;
    }

    private static String callOf(Method method) {
        Class<?> type = method.getDeclaringClass();
        String target = Modifier.isStatic(method.getModifiers())
                ? type.getName()
                : type.isInterface() ? "java.time.chrono.Chronology.of(\"Minguo\")" : type.getName() + ".INSTANCE";
        return target + "." + method.getName();
    }

    @Test
    void everyNowOfTheJdkAgrees(@TempDir Path folder) throws Exception {
        List<Method> methods = nowMethodsOfTheJdk();
        StringBuilder source = new StringBuilder("import java.time.*; public class Readers {"
                + " public static void read(Instant start, ZoneId zone, java.util.Map<String, Object[]> results) {");
        for (Method method : methods) {
            String argument = method.getParameterCount() == 0
                    ? ""
                    : method.getParameterTypes()[0] == Clock.class ? "Clock.system(zone)" : "zone";
            String fixed = "Clock.fixed(start, " + (argument.isEmpty() ? "ZoneId.systemDefault()" : "zone") + ")";
            String call = callOf(method);
            source.append("results.put(\"" + method + "\", new Object[] {" + call + "(" + argument + "), " + call + "("
                    + fixed + ")});");
        }
        new Jvm(folder).compile("Readers", source + "}}");
        Map<String, Object[]> results = new HashMap<>();

        URL[] classes = {folder.resolve("test-classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
            Whitebox.invokeMethod(loader.loadClass("Readers"), "read", START, TOKYO, results);
        }

        assertThat(results).hasSameSizeAs(methods).hasSizeGreaterThan(50);
        results.forEach((method, pair) -> assertThat(pair[0]).as(method).isEqualTo(pair[1]));
    }

    @Test
    void theOlderClassesAgree() {
        TimeZone tokyo = TimeZone.getTimeZone(TOKYO);
        Locale thai = Locale.forLanguageTag("th-TH");
        LongSupplier reference = System::currentTimeMillis;
        Supplier<Date> maker = Date::new;

        assertThat(Arrays.asList(
                        System.currentTimeMillis(),
                        reference.getAsLong(),
                        new Date().getTime(),
                        maker.get().getTime()))
                .containsOnly(START.toEpochMilli());
        assertThat(Arrays.asList(
                        Calendar.getInstance(),
                        Calendar.getInstance(tokyo),
                        Calendar.getInstance(thai),
                        Calendar.getInstance(tokyo, thai),
                        GregorianCalendar.getInstance(),
                        new GregorianCalendar(),
                        new GregorianCalendar(tokyo),
                        new GregorianCalendar(thai),
                        new GregorianCalendar(tokyo, thai)))
                .extracting(Calendar::toInstant)
                .containsOnly(START);
        assertThat(new GregorianCalendar(tokyo).get(Calendar.HOUR_OF_DAY)).isEqualTo(8);
        assertThat(Calendar.getInstance(thai).get(Calendar.YEAR)).isEqualTo(2567);
    }

    @Test
    void systemClocksAgreeWheneverTheyWereMade() {
        Supplier<Instant> reference = OLDER_THAN_THE_TEST::instant;

        for (Clock source : Arrays.asList(
                OLDER_THAN_THE_TEST,
                OLDER_THAN_THE_TEST.withZone(TOKYO),
                Clock.systemDefaultZone(),
                Clock.tick(Clock.system(TOKYO), Duration.ofMillis(1)),
                clock.withZone(TOKYO))) {
            assertThat(source.instant()).as("%s", source).isEqualTo(START);
            assertThat(source.millis()).as("%s", source).isEqualTo(START.toEpochMilli());
        }
        assertThat(reference.get()).isEqualTo(START);
        assertThat(ZonedDateTime.now()).isEqualTo(ZonedDateTime.now(clock));
    }

    @Test
    void clocksThatAreDerivedFromASystemClockFollow() {
        Clock earlier = Clock.offset(Clock.tickMinutes(TOKYO), Duration.ofHours(-1));

        assertThat(Clock.tickSeconds(TOKYO).instant()).isEqualTo("2024-02-29T23:30:00Z");
        assertThat(LocalDateTime.now(earlier)).isEqualTo("2024-03-01T07:30");
    }

    static class Stopwatch {
        long millis() {
            return 7;
        }
    }

    @Test
    void whatDoesNotReadTheSystemsTimeStaysAsItIs() {
        Clock fixed = Clock.fixed(Instant.EPOCH, TOKYO);

        assertThat(Arrays.asList(
                        fixed.instant(),
                        Instant.now(fixed),
                        Clock.tick(fixed, Duration.ofSeconds(1)).instant(),
                        new Date(0).toInstant()))
                .containsOnly(Instant.EPOCH);
        assertThat(new GregorianCalendar(1999, Calendar.MAY, 1).get(Calendar.YEAR))
                .isEqualTo(1999);
        assertThat(new Stopwatch().millis()).isEqualTo(7);
    }

    @Test
    @SuppressWarnings("NullAway")
    void theJdkStillRefusesANullZone() {
        assertThatThrownBy(() -> LocalDate.now((ZoneId) null)).isInstanceOf(NullPointerException.class);
    }
}
