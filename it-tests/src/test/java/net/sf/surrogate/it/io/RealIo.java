package net.sf.surrogate.it.io;

import java.io.File;
import java.io.FileOutputStream;
import java.io.RandomAccessFile;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.DatagramChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.StandardOpenOption;

/** Each way to do real I/O, with what the guard says of it. */
@SuppressWarnings({
    "ImmutableEnumChecker",
    "ReturnValueIgnored",
    "FutureReturnValueIgnored",
    "AddressSelection",
    "StreamResourceLeak",
    "SystemExitOutsideMain"
})
enum RealIo {
    SOCKET("connect to", s -> new Socket(InetAddress.getLoopbackAddress(), s.server.getLocalPort()).close()),
    CHANNEL("connect to", s -> SocketChannel.open(s.address()).close()),
    ASYNCHRONOUS_CHANNEL(
            "connect to",
            s -> AsynchronousSocketChannel.open().connect(s.address()).get()),
    URL_CONNECTION(
            "connect to",
            s -> new URL("http://127.0.0.1:" + s.server.getLocalPort())
                    .openConnection()
                    .connect()),
    PING("ping", s -> InetAddress.getLoopbackAddress().isReachable(10)),
    DATAGRAM(
            "send a datagram to",
            s -> new DatagramSocket().send(new DatagramPacket(new byte[1], 1, s.mailbox.getLocalSocketAddress()))),
    DATAGRAM_CHANNEL(
            "send a datagram to",
            s -> DatagramChannel.open().send(ByteBuffer.allocate(1), s.mailbox.getLocalSocketAddress())),
    DATAGRAM_ADAPTOR(
            "send a datagram to",
            s -> DatagramChannel.open()
                    .socket()
                    .send(new DatagramPacket(new byte[1], 1, s.mailbox.getLocalSocketAddress()))),
    NAME("look up shop.test", s -> InetAddress.getByName("Shop.Test")),
    PROCESS(
            "start the process",
            s -> new ProcessBuilder("touch", s.added.toString()).start().waitFor()),
    EXIT("end the JVM with status 3", s -> System.exit(3)),
    HALT("end the JVM with status 4", s -> Runtime.getRuntime().halt(4)),
    STREAM("write", s -> new FileOutputStream(s.added.toFile()).close()),
    RANDOM_ACCESS("write", s -> new RandomAccessFile(s.added.toFile(), "rw").close()),
    NEW_FILE("write", s -> s.added.toFile().createNewFile()),
    TEMPORARY_FILE("write", s -> File.createTempFile("abc", null, s.folder.toFile())),
    FILE_DELETE("delete", s -> s.existing.toFile().delete()),
    DELETE_ON_EXIT("delete", s -> s.existing.toFile().deleteOnExit()),
    FILE_RENAME("move", s -> s.existing.toFile().renameTo(s.added.toFile())),
    FILE_MKDIRS("make the folder", s -> s.added.resolve("below").toFile().mkdirs()),
    FILES_WRITE("write", s -> Files.write(s.existing, new byte[2])),
    FILE_CHANNEL(
            "write",
            s -> FileChannel.open(s.existing, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)
                    .close()),
    ASYNCHRONOUS_FILE(
            "write",
            s -> AsynchronousFileChannel.open(s.added, StandardOpenOption.WRITE, StandardOpenOption.CREATE)
                    .close()),
    FILES_DELETE("delete", s -> Files.deleteIfExists(s.existing)),
    FILES_MOVE("move", s -> Files.move(s.existing, s.added)),
    FILES_COPY("write", s -> Files.copy(s.existing, s.added)),
    FOLDERS("make the folder", s -> Files.createDirectories(s.added.resolve("below"))),
    LINK("make the link", s -> Files.createLink(s.added, s.existing)),
    SYMBOLIC_LINK("make the link", s -> Files.createSymbolicLink(s.added, s.existing)),
    OPEN_FOLDER(
            "delete",
            s -> ((SecureDirectoryStream<Path>) Files.newDirectoryStream(s.folder))
                    .deleteFile(s.existing.getFileName()));

    final String said;
    private final Work work;

    interface Work {
        void on(Scratch scratch) throws Exception;
    }

    RealIo(String said, Work work) {
        this.said = said;
        this.work = work;
    }

    void doQuietly(Scratch scratch) {
        try {
            work.on(scratch);
        } catch (Throwable swallowed) {
            // As legacy code does.
        }
    }
}
