package net.sf.surrogate.it.io;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import net.sf.surrogate.it.kit.Jvm;

/** What a test of the guard may harm if the guard fails: a folder, servers on the loopback address, and names that lead there. */
final class Scratch implements AutoCloseable {
    final Path folder = Files.createTempDirectory(Paths.get(System.getProperty("scratch")), "of-test");
    final Path existing = Files.write(folder.resolve("existing"), new byte[1]);
    final Path added = folder.resolve("added");
    final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    final DatagramSocket mailbox = new DatagramSocket(0, InetAddress.getLoopbackAddress());

    Scratch() throws IOException {}

    /** Returns a JVM that has a temporary folder of its own, so that the scratch folder is none, and that asks no name server. */
    static Jvm jvm(Path project, Path scratch) throws IOException {
        Path hosts = Files.write(project.resolve("hosts"), Arrays.asList("127.0.0.1 localhost shop.test"));
        return new Jvm(project)
                .with(Scratch.class, RealIo.class)
                .options(
                        "-Dscratch=" + scratch,
                        "-Djava.io.tmpdir=" + Files.createDirectories(project.resolve("tmp")),
                        "-Djdk.net.hosts.file=" + hosts)
                // JDK 8 reads no hosts file, so its name server is the loopback address.
                .options(
                        "-Dsun.net.spi.nameservice.provider.1=dns,sun",
                        "-Dsun.net.spi.nameservice.nameservers=127.0.0.1");
    }

    InetSocketAddress address() {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), server.getLocalPort());
    }

    void assertUntouched() throws IOException {
        assertThat(folder.toFile().list()).containsExactly("existing");
        assertThat(existing).hasSize(1);
        server.setSoTimeout(1);
        mailbox.setSoTimeout(1);
        assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        assertThatThrownBy(() -> mailbox.receive(new DatagramPacket(new byte[1], 1)))
                .isInstanceOf(SocketTimeoutException.class);
    }

    @Override
    public void close() throws IOException {
        server.close();
        mailbox.close();
    }
}
