package nullcone.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Keeps a packed file of text from taking all the time or all the memory, when it is read in blocks. */
final class LimitedLines extends FilterInputStream {
    private static final int LONGEST_LINE = 16 << 20;

    private final long mostBytes;
    private long total;
    private int inLine;

    LimitedLines(InputStream in, long mostBytes) {
        super(in);
        this.mostBytes = mostBytes;
    }

    @Override
    public int read(byte[] block, int offset, int length) throws IOException {
        int count = in.read(block, offset, length);
        for (int n = offset; n < offset + count; n++) {
            inLine = block[n] == '\n' || block[n] == '\r' ? 0 : inLine + 1;
        }
        total += Math.max(count, 0);
        if (total > mostBytes) {
            throw new IOException(
                    String.format(Locale.ROOT, "it unpacks to more than the limit of %,d bytes", mostBytes));
        } else if (inLine > LONGEST_LINE) {
            throw new IOException(
                    String.format(Locale.ROOT, "one line is longer than the limit of %,d bytes", LONGEST_LINE));
        }
        return count;
    }
}
