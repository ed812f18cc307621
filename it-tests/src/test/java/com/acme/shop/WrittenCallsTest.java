package com.acme.shop;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.mockStaticMethods;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;

import com.acme.jobs.NightlyJob;
import java.io.File;
import java.nio.file.Path;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;

@Surrogate
class WrittenCallsTest {
    // @start region="when-called"
    @Test
    void stubsAndVerifiesByWritingTheCall() {
        whenCalled(() -> Rates.of("EUR", anyInt())).willReturn(0.5);
        mockMethod(Checkout.class, "shipping").willReturn(25);

        assertThat(new Checkout().inEuros(10)).isEqualTo(5.0);
        assertThat(new Checkout().total(100)).isEqualTo(125);
        assertThatCall(() -> Rates.of("EUR", 2026)).wasCalledTimes(1);
    }
    // @end

    // @start region="chain"
    @Test
    void stubsOnlyTheFileThatItNames(@TempDir Path folder) {
        String locked = folder.resolve("locked.csv").toString();
        String missing = folder.resolve("missing.csv").toString();
        whenCalled(() -> new File(locked).delete()).willThrow(new SecurityException());

        assertThatThrownBy(() -> NightlyJob.removeReport(locked)).isInstanceOf(SecurityException.class);
        assertThat(NightlyJob.removeReport(missing)).isFalse();
        assertThatCall(() -> new File(anyString()).delete()).wasCalledTimes(2);
    }
    // @end

    // @start region="captor"
    @Test
    void capturesALetter() {
        mockStaticMethods(Mailer.class);
        ArgumentCaptor<Letter> letter = ArgumentCaptor.forClass(Letter.class);

        new Checkout().thank("Ada");

        assertThatCall(() -> Mailer.send(letter.capture())).wasCalledTimes(1);
        assertThat(letter.getValue().to).isEqualTo("Ada");
    }
    // @end
}
