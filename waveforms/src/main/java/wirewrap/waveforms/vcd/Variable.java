package wirewrap.waveforms.vcd;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wirewrap.waveforms.internal.FourState;

/** One signal of a dump, and its latest value. */
final class Variable {
    enum Kind {
        DIGITAL,
        ANALOG,
        TEXT
    }

    /** Without {@code $} and {@code #}, so that no code looks like a keyword or a time. */
    private static final String CODE_DIGITS =
            "!\"%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~";

    /** Analog values are written to the picovolt. */
    private static final long PICOVOLTS = 1_000_000_000_000L;

    private static final double LARGEST_FIXED_POINT = 1e6;

    final Kind kind;
    final List<String> path;
    final int width;

    private final long mask;
    private final byte[] code;
    private final Map<Long, byte[]> states = new HashMap<>();

    private long value;
    private long unknown;
    private double volts = Double.NaN;
    private String text = "";

    Variable(int id, Kind kind, List<String> path, int width) {
        this.kind = kind;
        String[] names = path.toArray(String[]::new);
        Arrays.setAll(names, i -> Escapes.name(names[i]));
        this.path = List.of(names);
        this.width = width;
        mask = -1L >>> (Long.SIZE - width);
        value = mask;
        unknown = mask;
        StringBuilder digits = new StringBuilder();
        for (int rest = id; rest >= 0; rest = rest / CODE_DIGITS.length() - 1) {
            digits.append(CODE_DIGITS.charAt(rest % CODE_DIGITS.length()));
        }
        code = digits.toString().getBytes(US_ASCII);
    }

    void nameStates(Map<Long, String> names) {
        names.forEach(
                (state, name) -> states.put(state & mask, Escapes.text(name).getBytes(US_ASCII)));
    }

    boolean isString() {
        return kind == Kind.TEXT || !states.isEmpty();
    }

    boolean isVector() {
        return kind == Kind.DIGITAL && !isString() && width > 1;
    }

    String declaration() {
        String type = isString() ? "string 1" : kind == Kind.ANALOG ? "real 64" : "wire " + width;
        return "$var " + type + " " + new String(code, US_ASCII) + " " + path.get(path.size() - 1)
                + (isVector() ? " " + range() : "") + " $end\n";
    }

    String label() {
        // A pin such as IN means little without its part.
        return String.join("/", path.subList(path.size() > 2 ? path.size() - 2 : path.size() - 1, path.size()))
                + (isVector() ? range() : "");
    }

    String nameInViewer() {
        return String.join(".", path) + (isVector() ? range() : "");
    }

    private String range() {
        return "[" + (width - 1) + ":0]";
    }

    /** Each {@code set} tells whether the value is new. */
    boolean set(long newValue, long newUnknown) {
        boolean changed = (((newValue ^ value) | (newUnknown ^ unknown)) & mask) != 0;
        value = newValue & mask;
        unknown = newUnknown & mask;
        return changed;
    }

    boolean set(double newVolts) {
        double rounded = isFixedPoint(newVolts) ? Math.round(newVolts * PICOVOLTS) / (double) PICOVOLTS : newVolts;
        boolean changed = Double.compare(rounded, volts) != 0;
        volts = rounded;
        return changed;
    }

    boolean set(String newText) {
        boolean changed = !newText.equals(text);
        text = newText;
        return changed;
    }

    /** The line that sets one bit to 0, for {@link LineOutput#bitLines}. */
    long lineOfZero() {
        long line = '\n';
        for (int i = code.length - 1; i >= 0; i--) {
            line = line << Byte.SIZE | code[i];
        }
        return line << Byte.SIZE | '0' | (long) (code.length + 2) << LineOutput.LENGTH_BIT;
    }

    void writeValue(LineOutput out) {
        if (kind == Kind.ANALOG) {
            writeVolts(out);
        } else if (kind == Kind.TEXT) {
            out.put('s').put(Escapes.text(text)).put(' ');
        } else if (isString()) {
            writeState(out);
        } else if (width == 1) {
            out.put(bit(0));
        } else {
            writeBits(out.put('b'));
        }
        out.put(code).endLine();
    }

    private void writeState(LineOutput out) {
        byte[] name = unknown == 0 ? states.get(value) : null;
        out.put('s');
        if (name != null) {
            out.put(name).put(' ');
        } else if (unknown == 0) {
            out.put(Long.toUnsignedString(value)).put(' ');
        } else {
            writeBits(out);
        }
    }

    private void writeBits(LineOutput out) {
        int top = Long.SIZE - 1 - Long.numberOfLeadingZeros(value | unknown | 1);
        // Readers extend a leading x or z to the left, so one zero must stay in front of it.
        if (top < width - 1 && (unknown >>> top) != 0) {
            top++;
        }
        for (int i = top; i >= 0; i--) {
            out.put(bit(i));
        }
        out.put(' ');
    }

    private char bit(int index) {
        return FourState.symbol(value, unknown, index);
    }

    private void writeVolts(LineOutput out) {
        out.put('r');
        if (!isFixedPoint(volts)) {
            out.put(Double.toString(volts)).put(' ');
            return;
        }
        if (volts < 0) {
            out.put('-');
        }
        long picovolts = Math.round(Math.abs(volts) * PICOVOLTS);
        out.decimal(picovolts / PICOVOLTS);
        long fraction = picovolts % PICOVOLTS;
        if (fraction != 0) {
            out.put('.');
        }
        while (fraction != 0) {
            fraction *= 10;
            out.put((char) ('0' + fraction / PICOVOLTS));
            fraction %= PICOVOLTS;
        }
        out.put(' ');
    }

    private static boolean isFixedPoint(double volts) {
        return Math.abs(volts) < LARGEST_FIXED_POINT;
    }
}
