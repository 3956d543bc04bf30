package wirewrap.waveforms.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines that {@link TextFiles} reads, one at a time as they are asked for. */
public final class TextLines implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 22;

    private final Path file;
    private final InputStream bytes;
    private final char[] buffer = new char[8192];
    private final StringBuilder line = new StringBuilder();
    private @Nullable Reader reader;
    private boolean wide;
    private boolean afterReturn;
    private int position;
    private int limit;
    private int number;

    private TextLines(Path file, InputStream bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    public static TextLines open(Path file) {
        try {
            return new TextLines(file, new BufferedInputStream(Files.newInputStream(file)));
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    /** The next line, or null at the end. No-break spaces arrive as spaces. */
    public @Nullable String next() {
        line.setLength(0);
        for (int c = read(); c != '\r'; c = read()) {
            boolean endsPair = afterReturn && c == '\n';
            afterReturn = false;
            if (c < 0) {
                return line.isEmpty() ? null : finished();
            } else if (c == 0) {
                throw refusal("this is not a text file");
            } else if (c != '\n') {
                if (appendPlainRun().length() > LONGEST_LINE) {
                    throw refusal("this line is too long: the limit is " + LONGEST_LINE + " characters");
                }
            } else if (!endsPair) {
                return finished();
            }
        }
        afterReturn = true;
        return finished();
    }

    /** The number of the last line, from 1. */
    public int number() {
        return number;
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    /** Takes the character just read, and those after it in the buffer that end no line. */
    private StringBuilder appendPlainRun() {
        int first = position - 1;
        while (position < limit && buffer[position] > '\r') {
            position++;
        }
        return line.append(new String(buffer, first, position - first));
    }

    private int read() {
        try {
            if (reader == null) {
                Charset charset = skipMark(bytes);
                wide = !charset.equals(ISO_8859_1);
                reader = new InputStreamReader(bytes, charset);
            }
            if (position == limit) {
                position = 0;
                limit = Math.max(0, reader.read(buffer));
            }
            return limit == 0 ? -1 : buffer[position++];
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    private String finished() {
        number++;
        String text = wide ? line.toString() : decoded(line.toString().getBytes(ISO_8859_1));
        // Control-Z is how DOS editors end a file. A byte-order mark is left inside where files were joined.
        return text.replace('\u00a0', ' ').replace("\u001a", "").replace("\ufeff", "");
    }

    /** What is not UTF-8 is taken as Windows saves it in the West, where a micro sign is one byte. */
    private static String decoded(byte[] raw) {
        String text = new String(raw, UTF_8);
        boolean valid = text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(UTF_8), raw);
        return valid ? text : new String(raw, Charset.forName("windows-1252"));
    }

    private BadInputException refusal(String cause) {
        return BadInputException.atLine(file.toString(), number + 1, cause);
    }

    /** Without a mark of UTF-16, bytes pass as they are, to be decoded a line at a time. */
    private static Charset skipMark(InputStream bytes) throws IOException {
        bytes.mark(3);
        int firstTwo = bytes.read() << 8 | bytes.read();
        if (firstTwo == 0xFFFE) {
            return UTF_16LE;
        }
        if (firstTwo == 0xFEFF) {
            return UTF_16BE;
        }
        if (firstTwo != 0xEFBB || bytes.read() != 0xBF) {
            bytes.reset();
        }
        return ISO_8859_1;
    }
}
