package nullcone.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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

    /** The columns of the header, once there is one. */
    private final List<String> columns = new ArrayList<>();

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
        if (keptBytes > 0) {
            columns.addAll(firstRow(file).keySet());
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.truncate(keptBytes);
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** The first row of a log that has one, without reading the rest. */
    public static Map<String, Double> firstRow(Path file) {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            String[] names = String.valueOf(lines.readLine()).split(",", -1);
            String[] fields = String.valueOf(lines.readLine()).split(",", -1);
            Map<String, Double> row = new LinkedHashMap<>();
            for (int n = 0; n < names.length; n++) {
                row.put(
                        names[n],
                        n < fields.length && !fields[n].isEmpty() ? Double.parseDouble(fields[n]) : Double.NaN);
            }
            return row;
        } catch (IOException | NumberFormatException e) {
            throw new InputException(
                    file + ": cannot read its first row; put it back, or start again from run.toml", e);
        }
    }

    /** The first row also gives the header. A file that an older release began keeps the columns that it has. */
    public void append(Map<String, Double> row) {
        if (columns.isEmpty()) {
            columns.addAll(row.keySet());
            pending.append(String.join(",", row.keySet())).append('\n');
        }
        pending.append(Table.line(
                columns.stream().map(name -> row.getOrDefault(name, Double.NaN)).toList()));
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
