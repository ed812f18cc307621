package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.matching;
import static net.sf.surrogate.core.Args.sameAs;
import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.Mockito;

/** Arguments that the code changes after it has passed them. */
class ChangedArgumentsTest {
    @MockMethodOf(type = Legacy.class, name = "show")
    MockMethod show;

    private static void showAndClear(List<?> rows) {
        List<?> pending = new ArrayList<>(rows);
        Legacy.show(pending);
        pending.clear();
    }

    @Test
    void aListMatchesAsItWasOrAsItIsAndIsShownAsItWas() {
        showAndClear(Arrays.asList("tea"));

        assertThat(show).wasCalledWith(Arrays.asList("tea")).wasCalledWith(Arrays.asList());
        assertThatThrownBy(() -> assertThat(show).withArgs(Arrays.asList("tea")).wasNeverCalled())
                .hasMessageContaining("1. ([\"tea\"])");
    }

    @Test
    void theHistoryGivesTheObjectItself() {
        List<String> pending = new ArrayList<>(Arrays.asList("tea"));
        Legacy.show(pending);
        pending.clear();

        assertThat(show.calls().get(0).<Object>arg(0)).isSameAs(pending);
        assertThat(show).wasCalledWith(sameAs(pending));
    }

    static Stream<Collection<DayOfWeek>> collections() {
        return Stream.of(
                new HashSet<>(),
                new ArrayDeque<>(),
                new TreeSet<>(Comparator.reverseOrder()),
                new PriorityQueue<>(Comparator.reverseOrder()),
                new PriorityBlockingQueue<>(1, Comparator.reverseOrder()),
                new ArrayBlockingQueue<>(2),
                new ConcurrentLinkedQueue<>(),
                new CopyOnWriteArrayList<>(),
                EnumSet.noneOf(DayOfWeek.class));
    }

    @ParameterizedTest
    @MethodSource
    void collections(Collection<DayOfWeek> days) {
        Collections.addAll(days, DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        Set<DayOfWeek> passed = new HashSet<>(days);
        Legacy.show(days);
        days.clear();

        assertThat(show)
                .wasCalledWith(matching(days.getClass(), seen -> passed.equals(new HashSet<>((Collection<?>) seen))));
    }

    static Stream<Map<? super DayOfWeek, ? super String>> maps() {
        return Stream.of(
                new HashMap<>(),
                new LinkedHashMap<>(),
                new TreeMap<DayOfWeek, String>(Comparator.reverseOrder()),
                new ConcurrentHashMap<>(),
                new Properties(),
                new EnumMap<DayOfWeek, String>(DayOfWeek.class));
    }

    @ParameterizedTest
    @MethodSource
    void maps(Map<DayOfWeek, String> menu) {
        menu.put(DayOfWeek.MONDAY, "tea");
        Legacy.show(menu);
        menu.put(DayOfWeek.MONDAY, "soup");

        assertThat(show).wasCalledWith(mapOf(DayOfWeek.MONDAY, "tea"));
    }

    @Test
    void aReusedBufferAndAListOverAnArray() {
        byte[] buffer = {1};
        String[] words = {"tea"};
        Legacy.show(buffer);
        Legacy.show(Arrays.asList(words));
        buffer[0] = 2;
        words[0] = "soup";

        assertThat(show).wasCalledWith(new byte[] {1}).wasCalledWith(Arrays.asList("tea"));
    }

    @Test
    void aListAmongVarargs(@MockMethodOf(type = Legacy.class, name = "join") MockMethod join) {
        List<String> pending = new ArrayList<>(Arrays.asList("tea"));
        Legacy.join("head", 1, pending);
        pending.clear();

        assertThat(join).wasCalledWith("head", 1, Arrays.asList("tea"));
    }

    @Test
    void aMatcherNeedsToSuitOnlyOneOfTheTwoStates() {
        showAndClear(Arrays.asList("tea"));
        showAndClear(Arrays.asList("soup"));
        List<String> filledLater = new ArrayList<>();
        Legacy.show(filledLater);
        filledLater.add("tea");

        assertThat(show)
                .withArgs(matching(List.class, rows -> rows.get(0).equals("tea")))
                .wasCalledTimes(2);
    }

    @Test
    void aCallRunsNoCodeOfTheElementsOrOfAWrappedList() {
        AtomicInteger asked = new AtomicInteger();
        record Key(AtomicInteger asked) {
            @Override
            public int hashCode() {
                return asked.incrementAndGet();
            }
        }
        Set<Key> keys = new HashSet<>(Arrays.asList(new Key(asked)));
        List<Integer> lazy = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return asked.incrementAndGet();
            }

            @Override
            public int size() {
                return asked.incrementAndGet();
            }
        };
        asked.set(0);

        Legacy.show(keys);
        Legacy.show(lazy);
        Legacy.show(Collections.unmodifiableList(lazy));

        assertThat(asked).hasValue(0);
    }

    @Test
    void aMockOfMockitosAndABlankInstanceAreLeftAlone() {
        Properties mock = Mockito.mock(Properties.class);
        Properties blank = Whitebox.newInstance(Properties.class);

        Legacy.show(mock);
        Legacy.show(blank);

        Mockito.verifyNoInteractions(mock);
        assertThat(show).wasCalledWith(sameAs(blank));
    }

    @Test
    void aThousandElementsAreKeptOfOneArgumentAndAMillionByOneMock() {
        List<String> tooMany = Collections.nCopies(1_001, "tea");
        List<String> thousand = Collections.nCopies(1_000, "tea");
        showAndClear(tooMany);
        for (int call = 0; call < 1_001; call++) {
            showAndClear(thousand);
        }

        assertThat(show).withArgs(tooMany).wasNeverCalled();
        assertThat(show).withArgs(thousand).wasCalledTimes(1_000);

        show.clearCalls();
        showAndClear(thousand);
        assertThat(show).wasCalledWith(thousand);
    }
}
