package nullcone.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import nullcone.error.InputException;

/** Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends, and plain or packed by gzip. */
public final class TextFile {
    private static final int HEAD_BYTES = 4096;

    private TextFile() {}

    /** The text, with LF line ends. {@code what} names the kind of file in a message. */
    public static String read(Path file, String what, int mostBytes) {
        byte[] bytes = bytes(file, what, mostBytes + 1);
        if (bytes.length > mostBytes) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: the file has %,d bytes or more%s, and the limit for %s is %,d",
                    file,
                    Math.max(size(file), bytes.length),
                    size(file) < bytes.length ? " once it is unpacked" : "",
                    what,
                    mostBytes));
        }
        String text = requireText(bytes, file, what);
        return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** 0 if it cannot be told. Unlike File.length, this also works inside a zip archive. */
    public static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            return 0;
        }
    }

    /** The lines of a long file. Reading fails beyond that many unpacked bytes, and in a line that does not end. */
    public static BufferedReader open(Path file, String what, long mostBytes) {
        byte[] head = bytes(file, what, HEAD_BYTES);
        requireText(head, file, what);
        try {
            return new BufferedReader(
                    new InputStreamReader(new LimitedLines(unpacked(file), mostBytes), encoding(head)));
        } catch (IOException e) {
            throw unreadable(file, what, e);
        }
    }

    private static String requireText(byte[] bytes, Path file, String what) {
        String text = new String(bytes, encoding(bytes));
        if (text.indexOf('\0') >= 0) {
            if (text.startsWith("7zXZ", 1) || text.startsWith("BZh") || text.startsWith("PK")) {
                throw new InputException(file + ": this is packed, and not by gzip; unpack it first");
            }
            String kind = text.startsWith("HDF", 1) ? "a binary HDF5 file" : "a binary file";
            throw new InputException(file + ": this is " + kind + ", and " + what + " must be text");
        }
        return text;
    }

    /** The first bytes, up to that many. */
    private static byte[] bytes(Path file, String what, int count) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; give the path of " + what);
        }
        try (InputStream in = unpacked(file)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw unreadable(file, what, e);
        }
    }

    private static InputStream unpacked(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(2);
            boolean isPacked = in.read() + (in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return isPacked ? new GZIPInputStream(in, HEAD_BYTES) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static InputException unreadable(Path file, String what, IOException cause) {
        return new InputException(file + ": cannot read " + what + ": " + reason(cause), cause);
    }

    private static Charset encoding(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        // A legacy code page can spoil only comments and names: keys and numbers are ASCII in all of them.
        return StandardCharsets.UTF_8;
    }

    /** Why a file operation failed, without the path that the exception's own message repeats. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof ZipException || e instanceof EOFException) {
            return "it is packed, and damaged or cut off; fetch it again";
        } else if (e instanceof FileSystemException failure) {
            return Objects.requireNonNullElse(failure.getReason(), "a file of that name is in the way");
        }
        return Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    }
}
