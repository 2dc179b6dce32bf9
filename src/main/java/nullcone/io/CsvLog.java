package nullcone.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import nullcone.error.InputException;

/** A CSV file that grows row by row, and holds only whole rows even when the disk fills up. */
public final class CsvLog implements AutoCloseable {
    /** Rows are gathered for at most this long, so that a user can watch the file. */
    private static final long FLUSH_NANOS = 1_000_000_000;

    private static final int FLUSH_CHARACTERS = 1 << 16;

    private final Path file;
    private final FileChannel channel;
    private final StringBuilder pending = new StringBuilder();
    private long length;
    private long lastFlush = System.nanoTime();

    /** Keeps the first keptBytes of the file, which is 0 to start afresh, and appends from there. */
    public CsvLog(Path file, long keptBytes) {
        this.file = file;
        length = keptBytes;
        if (file.toFile().length() < keptBytes) {
            throw new InputException(file
                    + " is shorter than when the checkpoint was written; put it back, or start again from run.toml");
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.truncate(keptBytes);
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** The first row also gives the header. */
    public void append(Map<String, Double> row) {
        if (length == 0 && pending.isEmpty()) {
            pending.append(String.join(",", row.keySet())).append('\n');
        }
        pending.append(Table.line(row.values()));
        if (pending.length() > FLUSH_CHARACTERS || System.nanoTime() - lastFlush > FLUSH_NANOS) {
            flush();
        }
    }

    /** Puts every row on the disk, and returns the length of the file. */
    public long sync() {
        flush();
        try {
            channel.force(false);
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
        return length;
    }

    private void flush() {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(pending.toString());
        pending.setLength(0);
        lastFlush = System.nanoTime();
        try {
            try {
                while (bytes.hasRemaining()) {
                    channel.write(bytes, length + bytes.position());
                }
                length += bytes.limit();
            } finally {
                channel.truncate(length);
            }
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    @Override
    public void close() {
        try (channel) {
            flush();
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
