package com.acme.bench;

import java.io.FileOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import net.sf.surrogate.internal.io.IoGuard;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The shortest work that passes the guard's hooks, on a thread that is not guarded. */
@State(Scope.Thread)
public class RealIo {
    @Param({"false", "true"})
    public boolean hooked;

    private Path file;
    private ServerSocket server;

    @Setup
    public void open() throws IOException {
        if (hooked) {
            IoGuard.requireHooks();
        }
        file = Files.createTempFile("bench", ".txt");
        server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    }

    @TearDown
    public void close() throws IOException {
        Files.delete(file);
        server.close();
    }

    @Benchmark
    public int file() throws IOException {
        try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
            out.flush();
        }
        return Files.readAllBytes(file).length;
    }

    @Benchmark
    public int socket() throws IOException {
        try (Socket client = new Socket(server.getInetAddress(), server.getLocalPort());
                Socket accepted = server.accept()) {
            // A reset leaves no port waiting.
            accepted.setSoLinger(true, 0);
            return client.getLocalPort();
        }
    }
}
