package net.sf.surrogate.internal.io;

import java.io.File;
import java.io.FileOutputStream;
import java.io.RandomAccessFile;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import net.sf.surrogate.internal.guard.HookRequest;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;

/** The table of the JDK's methods through which real I/O passes. They are matched by name, since their parameters vary. */
final class IoHooks {
    static final HookRequest REQUEST =
            new HookRequest("The guard against real I/O", table -> new IoHooks(table).addAll());

    /** The bit of {@code RandomAccessFile}'s mode that opens a file for writing. */
    private static final int READ_AND_WRITE = 2;

    private final HookTable table;

    /** What a hook has the guard check. */
    private interface Check {
        void run(IoGuard guard, Operands operands);
    }

    /** The receiver of a hooked method, at index 0, and its arguments. */
    private static final class Operands {
        private final @Nullable Object[] all;

        Operands(@Nullable Object[] all) {
            this.all = all;
        }

        /** Returns the first that is of the type, or null if there is none. */
        <T> @Nullable T first(Class<T> type) {
            for (Object operand : all) {
                if (type.isInstance(operand)) {
                    return type.cast(operand);
                }
            }
            return null;
        }

        /** Shows the action the path at an index, unless there is none, as the JDK will then say itself. */
        void withPath(int index, Consumer<Path> action) {
            Object given = all[index] instanceof File file ? file.getPath() : all[index];
            try {
                given = given instanceof String text ? Paths.get(text) : given;
            } catch (InvalidPathException unusable) {
                return;
            }
            if (given instanceof Path path && path.getFileSystem() == FileSystems.getDefault()) {
                action.accept(path);
            }
        }

        Object at(int index) {
            return Objects.requireNonNull(all[index]);
        }
    }

    private IoHooks(HookTable table) {
        this.table = table;
    }

    private void addAll() throws ReflectiveOperationException {
        // Files are also opened while a class is loading, when these could not be loaded.
        var unused =
                Lists.of(new Operands(new Object[0]), StandardOpenOption.WRITE, Optional.ofNullable(IoGuard.current()));
        addConnections();
        addNames();
        addFiles();
        addPaths();
        on(
                HookTable.type("java.lang.ProcessImpl"),
                "start",
                (guard, operands) -> guard.start(((String[]) operands.at(1))[0]));
        for (String method : Lists.of("exit", "halt")) {
            on(Runtime.class, method, (guard, operands) -> guard.exit((Integer) operands.at(1)));
        }
    }

    private void on(Class<?> owner, String method, Check check) {
        table.add(MethodHook.onEntry(owner, method, operands -> {
            IoGuard guard = IoGuard.current();
            if (guard != null) {
                check.run(guard, new Operands(operands));
            }
        }));
    }

    private void addConnections() throws ReflectiveOperationException {
        on(HookTable.type("sun.nio.ch.Net"), "connect", to("connect to"));
        HookTable.present("java.net.AbstractPlainSocketImpl").forEach(type -> on(type, "doConnect", to("connect to")));
        HookTable.present("sun.nio.ch.WindowsAsynchronousSocketChannelImpl")
                .forEach(type -> on(type, "implConnect", to("connect to")));
        for (Class<?> type : HookTable.present("sun.nio.ch.UnixDomainSockets")) {
            on(type, "connect", (guard, operands) -> operands.withPath(2, guard::reachSocketAt));
        }
        on(
                InetAddress.class,
                "isReachable",
                (guard, operands) -> guard.reach("ping", Endpoint.of((InetAddress) operands.at(0), Endpoint.ANY_PORT)));
        on(HookTable.type("sun.nio.ch.DatagramChannelImpl"), "send", to("send a datagram to"));
        on(DatagramSocket.class, "send", IoHooks::sendPacket);
        on(HookTable.type("sun.nio.ch.DatagramSocketAdaptor"), "send", IoHooks::sendPacket);
        // Both clients may get past the socket's hook: by a connection that they have kept, or on a thread of their
        // own.
        on(HookTable.type("sun.net.www.protocol.http.HttpURLConnection"), "plainConnect", (guard, operands) -> {
            URL url = ((URLConnection) operands.at(0)).getURL();
            guard.reach(
                    "connect to", Endpoint.of(url.getHost(), url.getPort() < 0 ? url.getDefaultPort() : url.getPort()));
        });
        for (Class<?> client : HookTable.present("jdk.internal.net.http.HttpClientImpl")) {
            Class<?> request = HookTable.type("java.net.http.HttpRequest");
            Method uriOf = request.getMethod("uri");
            on(client, "sendAsync", (guard, operands) -> {
                Object sent = operands.first(request);
                if (sent != null && Access.call(uriOf, sent) instanceof URI uri) {
                    int usual = "https".equalsIgnoreCase(uri.getScheme()) ? 443 : 80;
                    guard.reach("connect to", Endpoint.of(uri.getHost(), uri.getPort() < 0 ? usual : uri.getPort()));
                }
            });
        }
    }

    /** Returns the check of a method that takes an address and a port, apart or as one. */
    private static Check to(String action) {
        return (guard, operands) -> {
            InetSocketAddress both = operands.first(InetSocketAddress.class);
            InetAddress address = both == null ? operands.first(InetAddress.class) : both.getAddress();
            if (address != null) {
                int port = both == null ? Objects.requireNonNull(operands.first(Integer.class)) : both.getPort();
                guard.reach(action, Endpoint.of(address, port));
            }
        };
    }

    private static void sendPacket(IoGuard guard, Operands operands) {
        DatagramSocket socket = (DatagramSocket) operands.at(0);
        DatagramPacket packet = operands.first(DatagramPacket.class);
        if (packet != null && packet.getAddress() != null) {
            guard.reach("send a datagram to", Endpoint.of(packet.getAddress(), packet.getPort()));
        } else if (socket.getInetAddress() != null) {
            guard.reach("send a datagram to", Endpoint.of(socket.getInetAddress(), socket.getPort()));
        }
    }

    private void addNames() throws ReflectiveOperationException {
        Object system = table.field(InetAddress.class, "impl").get(null);
        Method ownName = table.method(system.getClass(), "getLocalHostName");
        on(InetAddress.class, "getAllByName0", (guard, operands) -> {
            String name = (String) operands.at(1);
            if (!name.equalsIgnoreCase((String) Access.call(ownName, system))) {
                guard.lookUp(Endpoint.of(name, Endpoint.ANY_PORT));
            }
        });
        table.add(MethodHook.onReturn(InetAddress.class, "getAllByName0", (found, operands) -> {
            IoGuard guard = IoGuard.current();
            if (guard != null && operands[1] instanceof String name && found instanceof InetAddress[] addresses) {
                guard.noteResolved(name, addresses);
            }
            return found;
        }));
        on(InetAddress.class, "getHostFromNameService", (guard, operands) -> {
            InetAddress address = (InetAddress) operands.at(1);
            if (!isOwn(address)) {
                guard.lookUp(Endpoint.of(address, Endpoint.ANY_PORT));
            }
        });
    }

    private static boolean isOwn(InetAddress address) {
        try {
            return NetworkInterface.getByInetAddress(address) != null;
        } catch (SocketException unknown) {
            return false;
        }
    }

    private void addFiles() {
        on(FileOutputStream.class, "open", changes("write", 1));
        Check write = changes("write", 1);
        on(RandomAccessFile.class, "open", (guard, operands) -> {
            if (((Integer) operands.at(2) & READ_AND_WRITE) != 0) {
                write.run(guard, operands);
            }
        });
        on(File.class, "createNewFile", changes("write", 0));
        on(File.class, "delete", changes("delete", 0));
        on(File.class, "deleteOnExit", changes("delete", 0));
        on(File.class, "mkdir", (guard, operands) -> operands.withPath(0, guard::makeFolder));
        on(File.class, "renameTo", moves(0, 1));
        on(File.class, "createTempFile", (guard, operands) -> {
            if (operands.first(File.class) != null) {
                operands.withPath(
                        3, folder -> guard.change("write", folder.resolve(operands.first(String.class) + "...")));
            }
        });
    }

    private void addPaths() throws ReflectiveOperationException {
        // That of macOS extends the one for Unix, as that of Linux does.
        List<Class<?>> providers =
                HookTable.present("sun.nio.fs.UnixFileSystemProvider", "sun.nio.fs.WindowsFileSystemProvider");
        if (providers.isEmpty()) {
            throw new ClassNotFoundException("sun.nio.fs.UnixFileSystemProvider");
        }
        for (Class<?> provider : providers) {
            for (String method : Lists.of("newByteChannel", "newFileChannel", "newAsynchronousFileChannel")) {
                on(provider, method, ifWriting(changes("write", 1)));
            }
            on(provider, "implDelete", changes("delete", 1));
            on(provider, "createDirectory", (guard, operands) -> operands.withPath(1, guard::makeFolder));
            on(provider, "move", moves(1, 2));
            on(provider, "copy", changes("write", 2));
            on(provider, "createLink", changes("make the link", 1));
            on(provider, "createSymbolicLink", changes("make the link", 1));
        }
        for (Class<?> stream : HookTable.present("sun.nio.fs.UnixSecureDirectoryStream")) {
            Field entries = table.field(stream, "ds");
            Method folderOf = table.method(entries.getType(), "directory");
            Function<Object, Path> folder =
                    open -> (Path) Objects.requireNonNull(Access.call(folderOf, PrivateFields.read(entries, open)));
            on(stream, "implDelete", changesIn(folder, "delete", 0));
            on(stream, "newByteChannel", ifWriting(changesIn(folder, "write", 0)));
            on(stream, "move", changesIn(folder, "move", 0));
            on(stream, "move", changesIn(folder, "write", 2));
        }
    }

    private static Check changes(String action, int index) {
        return (guard, operands) -> operands.withPath(index, path -> guard.change(action, path));
    }

    /** Returns the check of a name within the open folder at an index. The name is the next operand. */
    private static Check changesIn(Function<Object, Path> folder, String action, int index) {
        return (guard, operands) -> operands.withPath(
                index + 1,
                name -> guard.change(action, folder.apply(operands.at(index)).resolve(name)));
    }

    private static Check moves(int from, int to) {
        return (guard, operands) -> {
            changes("move", from).run(guard, operands);
            changes("write", to).run(guard, operands);
        };
    }

    private static Check ifWriting(Check check) {
        return (guard, operands) -> {
            Set<?> options = operands.first(Set.class);
            if (options != null
                    && (options.contains(StandardOpenOption.WRITE)
                            || options.contains(StandardOpenOption.APPEND)
                            || options.contains(StandardOpenOption.DELETE_ON_CLOSE))) {
                check.run(guard, operands);
            }
        };
    }
}
