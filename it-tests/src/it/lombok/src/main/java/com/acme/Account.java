package com.acme;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import lombok.Builder;
import lombok.Cleanup;
import lombok.SneakyThrows;
import lombok.Value;

@Value
@Builder
public class Account {
    String owner;

    @Builder.Default
    long opened = System.currentTimeMillis();

    @SneakyThrows
    public int firstByte() {
        @Cleanup InputStream in = Files.newInputStream(Path.of("/srv/accounts", owner));
        return in.read();
    }
}
