package com.acme.shop;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

// @start region="policy-use"
class CancellationTest implements QuietLog {
    @Test
    void needsNoLogFolder() {
        assertThatCode(() -> new Checkout().cancel("too late")).doesNotThrowAnyException();
    }

    @Test
    void logsTheReason(@MockMethodOf(type = Log.class, name = "logError") MockMethod logError) {
        List<String> lines = new ArrayList<>();
        logError.willDo(call -> lines.add(call.arg(0)));

        new Checkout().cancel("too late");

        assertThat(lines).containsExactly("too late");
    }
}
// @end
