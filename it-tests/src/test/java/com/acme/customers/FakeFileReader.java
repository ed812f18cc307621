package com.acme.customers;

import java.io.FileDescriptor;
import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** A file reader whose text comes from memory. */
class FakeFileReader extends FileReader {
    private Reader text;

    @SuppressWarnings("DefaultCharset") // the superclass never reads
    FakeFileReader(String content) {
        super(FileDescriptor.in);
        setContent(content);
    }

    final void setContent(String content) {
        text = new StringReader(content);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        return text.read(buffer, offset, length);
    }

    @Override
    public void close() {}
}
