package wirewrap.rtl.hdl;

import java.util.ArrayList;
import java.util.List;
import wirewrap.rtl.hdl.Choice.Arm;
import wirewrap.rtl.hdl.Choice.Value;
import wirewrap.rtl.internal.netlist.Bits;

/**
 * A decoder. A pattern has a character for each bit of the key, the most significant first: {@code 0}, {@code 1}, or
 * {@code ?} for either; {@code _} and spaces are ignored. The first row that matches decides.
 */
public final class Table {
    private final Signal key;
    private final int width;
    private final List<Arm> rows;

    Table(Signal key, int width, List<Arm> rows) {
        this.key = key;
        this.width = width;
        this.rows = rows;
    }

    public Table row(String pattern, long value) {
        return with(pattern, new Value(null, value));
    }

    public Table row(String pattern, Signal value) {
        return with(pattern, new Value(value, 0));
    }

    public Signal otherwise(long value) {
        return finish(new Value(null, value));
    }

    public Signal otherwise(Signal value) {
        return finish(new Value(value, 0));
    }

    private Signal finish(Value last) {
        return Choice.chain(key.make(), rows, last, Operations.checkedWidth(key.workshop, key::path, width));
    }

    private Table with(String pattern, Value value) {
        String bits = pattern.replaceAll("[_ ]", "");
        if (bits.length() != key.width() || !bits.matches("[01?]+")) {
            key.make()
                    .problem(
                            key.path(),
                            "has " + Bits.count(key.width()) + ", each of which needs a 0, 1 or ? in the pattern '"
                                    + pattern + "'");
            return this;
        }
        long cared = Long.parseUnsignedLong(bits.replace('0', '1').replace('?', '0'), 2);
        long wanted = Long.parseUnsignedLong(bits.replace('?', '0'), 2);
        List<Arm> longer = new ArrayList<>(rows);
        longer.add(new Arm((bits.contains("?") ? key.and(cared) : key).eq(wanted), value));
        return new Table(key, width, longer);
    }
}
