package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.junit5.SurrogateMock;
import org.easymock.EasyMock;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class EasyMockTest {
    @SurrogateMock
    Fines fines;

    @BeforeMethod
    public void makeTheObject() {
        fines = EasyMock.mock(Fines.class);
    }

    @Test
    public void itsObjectStandsInForNew() {
        EasyMock.expect(fines.forDays(3)).andReturn(5);
        EasyMock.replay(fines);

        assertThat(new Library().fineFor(3)).isEqualTo(5);
        EasyMock.verify(fines);
    }
}
