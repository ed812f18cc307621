package net.sf.surrogate.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

/** This class is in a package whose frames are hidden, so {@code Optional} stands for the user's code. */
class PlaceTest {
    @Test
    void aPlaceIsTheInnermostFrameOfTheUsersAsAClickableLine() {
        Place place = Optional.<Place>empty().orElseGet(Place::here);

        assertThat(place.line("expected"))
                .matches("\n  expected at java\\.util\\.Optional\\.orElseGet\\(Optional\\.java:\\d+\\)");
    }

    @Test
    void hiddenFramesDoNotCountAmongTheSkippedOnes() {
        Place place = Optional.of(1)
                .map(skipped -> Optional.<Place>empty().orElseGet(() -> Place.above(skipped)))
                .get();

        assertThat(place.after("at ")).startsWith("at java.util.Optional.map(");
    }

    @Test
    void aPlaceBeyondTheStackAddsNothingToAMessage() {
        assertThat(Place.above(Integer.MAX_VALUE).line("called")).isEmpty();
    }
}
