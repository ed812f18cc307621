package net.sf.surrogate.it.objects;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCallsOn;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

/** Chains that make their own links. */
@Surrogate(strict = true)
class LinkObjectsTest {
    @MockObject
    Connection connection;

    private boolean hasRows(String sql) throws SQLException {
        return connection.prepareStatement(sql).executeQuery().next();
    }

    @Test
    void chainsThatBeginAlikeShareTheirObjects() throws SQLException {
        whenCalled(() -> connection
                        .prepareStatement(anyValue(String.class))
                        .executeQuery()
                        .next())
                .willReturn(true, false);
        whenCalled(() -> connection
                        .prepareStatement(anyValue(String.class))
                        .executeQuery()
                        .getInt(1))
                .willReturn(7);

        PreparedStatement query = connection.prepareStatement("a");
        query.setInt(1, 5);
        ResultSet rows = query.executeQuery();

        assertThat(Arrays.<Object>asList(rows.next(), rows.getInt(1), rows.next()))
                .containsExactly(true, 7, false);
        assertThat(connection.prepareStatement("b")).isSameAs(query);
        assertThatCall(() -> connection.prepareStatement(anyValue(String.class)).setInt(1, 5))
                .wasCalledTimes(1);
        assertThatCall(() -> connection.prepareStatement("a").executeQuery().close())
                .wasNeverCalled();
    }

    @Test
    void chainsWithOtherLiteralsKeepApart() throws SQLException {
        whenCalled(() -> connection.prepareStatement("a").executeQuery().next()).willReturn(true);
        whenCalled(() -> connection.prepareStatement("b").executeQuery().next()).willReturn(false);

        assertThat(Arrays.asList(hasRows("a"), hasRows("b"), hasRows("a"))).containsExactly(true, false, true);
        assertThat(connection.prepareStatement("c")).isNull();
    }

    @Test
    @Surrogate
    void aLiteralGetsAnObjectOfItsOwnBesideAMatcher() throws SQLException {
        whenCalled(() -> connection.prepareStatement("a").executeQuery().next()).willReturn(true);
        whenCalled(() -> connection
                        .prepareStatement(anyValue(String.class))
                        .executeQuery()
                        .getInt(1))
                .willReturn(7);
        whenCalled(() -> connection.prepareStatement("c").executeQuery().next()).willReturn(true);

        assertThat(Arrays.asList(hasRows("a"), hasRows("c"), hasRows("b"))).containsExactly(true, true, false);
        assertThat(connection.prepareStatement("a").executeQuery().getInt(1)).isEqualTo(7);
    }

    @Test
    void aLinkThatIsStubbedStaysAsItIs(@MockObject PreparedStatement own) throws SQLException {
        whenCalled(() -> connection.prepareStatement("a")).willReturn(own);
        whenCalled(() -> connection
                        .prepareStatement(anyValue(String.class))
                        .executeQuery()
                        .next())
                .willReturn(true);

        assertThat(connection.prepareStatement("a")).isSameAs(own);
        assertThat(Arrays.asList(hasRows("a"), hasRows("b"))).containsExactly(true, true);
    }

    @Test
    void aLinkGetsTheTypeThatItIsCastTo(@MockObject URL url) throws IOException {
        whenCalled(() -> ((HttpURLConnection) url.openConnection()).getResponseCode())
                .willReturn(404);

        assertThat(((HttpURLConnection) url.openConnection()).getResponseCode()).isEqualTo(404);
    }

    @Test
    void theLinkOfAnyMockWithNoOutcomeGetsAnObject(
            @MockAllOf(type = DriverManager.class, name = "getConnection") MockGroup driver) throws SQLException {
        whenCalled(() -> DriverManager.getConnection("jdbc:none").getCatalog()).willReturn("shop");

        assertThat(DriverManager.getConnection("jdbc:none").getCatalog()).isEqualTo("shop");
        assertThat(driver).wasCalledTimes(1);
    }

    @Test
    void aLinkThatCanHaveNoMockObjectIsRefused() {
        assertThatThrownBy(() -> whenCalled(() -> connection.getCatalog().length()))
                .hasMessageContainingAll("Connection.getCatalog() has no outcome", "End the lambda at that link");
    }

    @Test
    void anAssertionDoesNotSeeALinkThatTheCodeNeverCalled() throws SQLException {
        whenCalled(() -> connection.prepareStatement(anyValue(String.class)).executeUpdate())
                .willReturn(1);
        connection.prepareStatement("INSERT").executeUpdate();

        assertThatCall(() -> connection.prepareStatement("DROP").executeUpdate())
                .wasNeverCalled();
        assertThatCall(() -> connection.prepareStatement("INSERT").executeUpdate())
                .wasCalledTimes(1);
        assertThatCallsOn(connection).hadNoOtherCalls();
    }

    @Test
    void aChainMayEndInToString(@MockObject Path path) {
        whenCalled(() -> path.getFileName().toString()).willReturn("a.txt");

        assertThat(String.valueOf(path.getFileName())).isEqualTo("a.txt");
    }

    @Test
    void aChainThroughAnEmptyOptionalIsRefused(@MockObject Stream<String> names) {
        assertThatThrownBy(() -> whenCalled(() -> names.findFirst().isPresent()))
                .hasMessageContaining("All code shares the empty Optional");
    }
}
