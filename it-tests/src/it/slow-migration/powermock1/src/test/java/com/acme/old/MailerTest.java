package com.acme.old;

import static org.junit.Assert.assertEquals;
import static org.mockito.Matchers.anyInt;
import static org.mockito.Matchers.anyString;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.when;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.invocation.InvocationOnMock;
import org.mockito.stubbing.Answer;
import org.powermock.api.mockito.PowerMockito;
import org.powermock.core.classloader.annotations.PrepareForTest;
import org.powermock.modules.junit4.PowerMockRunner;

@RunWith(PowerMockRunner.class)
@PrepareForTest(Mailer.class)
public class MailerTest {
    @Test
    public void anyStringMatchesNull() {
        PowerMockito.mockStatic(Mailer.class);
        when(Mailer.send(anyString(), anyInt())).thenAnswer(new Answer<String>() {
            @Override
            public String answer(InvocationOnMock invocation) {
                return "port " + invocation.getArgumentAt(1, Integer.class);
            }
        });

        assertEquals("port 25", Mailer.send(null, 25));
        PowerMockito.verifyStatic(times(1));
        Mailer.send(null, 25);
    }
}
