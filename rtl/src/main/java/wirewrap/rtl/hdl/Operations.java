package wirewrap.rtl.hdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import wirewrap.rtl.electrical.Delay;
import wirewrap.rtl.internal.elaborate.Draft;
import wirewrap.rtl.internal.elaborate.Node;
import wirewrap.rtl.internal.elaborate.Place;
import wirewrap.rtl.internal.netlist.Bits;
import wirewrap.rtl.internal.netlist.Detail;
import wirewrap.rtl.internal.netlist.Op;

/** Makes the cells for one call from a designer, and checks their widths. After a mistake it carries on with zeros. */
final class Operations {
    final Workshop workshop;
    final Draft draft;
    final Place place;

    Operations(Signal subject) {
        this(subject.workshop, subject.workshop.place(subject.span.node().scope()));
    }

    Operations(Workshop workshop, Place place) {
        this.workshop = workshop;
        this.draft = workshop.draft;
        this.place = place;
    }

    static int checkedWidth(Workshop workshop, Supplier<String> path, int width) {
        if (width < 1 || width > Long.SIZE) {
            workshop.draft.problem(workshop.site(), path.get(), "a net is 1 to 64 bits wide, not " + width);
        }
        return Math.max(1, Math.min(Long.SIZE, width));
    }

    void problem(String path, String cause) {
        draft.problem(place.site(), path, cause);
    }

    void requireOwn(Workshop other, String path) {
        if (other != workshop) {
            throw new IllegalArgumentException(place.site() + ": " + path + " belongs to another circuit");
        }
    }

    Node read(Signal signal) {
        // A path is costly to spell, and only a complaint needs it.
        if (signal.workshop != workshop) {
            requireOwn(signal.workshop, signal.path());
        }
        return draft.read(place, signal.span);
    }

    /** Reads a signal that {@code user} needs at a certain width. */
    Node read(Signal signal, int width, String user) {
        Node node = read(signal);
        return hasWidth(signal, width, user) ? node : constant(0, width);
    }

    boolean hasWidth(Signal signal, int width, String user) {
        if (signal.width() != width) {
            problem(
                    user,
                    "width mismatch: this needs " + Bits.count(width) + ", but " + signal.path() + " has "
                            + signal.width());
        }
        return signal.width() == width;
    }

    Node constant(long value, int width) {
        return draft.constant(place, value, width);
    }

    Node node(Op op, int width, Node... inputs) {
        return draft.add(place, op, width, List.of(inputs));
    }

    Signal signal(Node node) {
        return new Signal(workshop, node.all());
    }

    /** An operation on operands of one width. */
    Signal combine(Op op, int width, Signal first, Signal... others) {
        List<Node> inputs = new ArrayList<>(List.of(read(first)));
        for (Signal other : others) {
            inputs.add(other.width() == first.width() ? read(other) : read(other, first.width(), first.path()));
        }
        return signal(draft.add(place, op, width, List.copyOf(inputs)));
    }

    Signal combine(Op op, int width, Signal first, long second) {
        long value = draft.fitted(place, first.path(), second, first.width());
        return signal(node(op, width, read(first), constant(value, first.width())));
    }

    Signal shift(Op op, Signal value, Signal distance) {
        return signal(node(op, value.width(), read(value), read(distance)));
    }

    Signal shift(Op op, Signal value, int distance) {
        if (distance < 0) {
            problem(value.path(), "cannot be shifted by " + distance);
        }
        int out = Math.max(0, Math.min(distance, value.width()));
        int kept = value.width() - out;
        if (out == 0) {
            return value;
        }
        if (op == Op.SHIFT_RIGHT_SIGNED) {
            return extend(value.bits(value.width() - 1, Math.min(out, value.width() - 1)), value.width(), true);
        }
        if (kept == 0) {
            return signal(constant(0, out));
        }
        return op == Op.SHIFT_LEFT
                ? signal(node(Op.CONCAT, value.width(), constant(0, out), read(value.bits(kept - 1, 0))))
                : extend(value.bits(value.width() - 1, out), value.width(), false);
    }

    Signal extend(Signal value, int requested, boolean signed) {
        int width = checkedWidth(workshop, value::path, requested);
        if (width < value.width()) {
            problem(value.path(), "has " + value.width() + " bits, so it cannot be extended to " + width);
            return signal(constant(0, width));
        }
        if (width == value.width()) {
            return value;
        }
        return signal(
                signed
                        ? node(Op.SIGN_EXTEND, width, read(value))
                        : node(Op.CONCAT, width, read(value), constant(0, width - value.width())));
    }

    Signal delay(Op op, Signal value, Delay rise, Delay fall) {
        int step = op == Op.DELAY ? 1 : value.width();
        List<Node> parts = new ArrayList<>();
        for (int low = 0; low < value.width(); low += step) {
            Node part = node(op, step, read(value.bits(low + step - 1, low)));
            part.detail = new Detail.Delays(rise, fall);
            parts.add(part);
        }
        return signal(draft.concat(place, parts));
    }

    static Signal concat(List<? extends Signal> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("concat needs at least one signal");
        }
        Operations make = new Operations(parts.get(0));
        List<Node> lowestFirst = new ArrayList<>();
        parts.forEach(part -> lowestFirst.add(0, make.read(part)));
        int width = parts.stream().mapToInt(Signal::width).sum();
        return make.signal(
                checkedWidth(make.workshop, make.place.scope()::path, width) == width
                        ? make.draft.concat(make.place, lowestFirst)
                        : make.constant(0, Long.SIZE));
    }

    static Signal select(Signal index, List<? extends Signal> options) {
        Operations make = new Operations(index);
        int width = options.isEmpty() ? 1 : options.get(0).width();
        if (index.width() > 30 || options.size() != 1 << index.width()) {
            make.problem(
                    index.path(),
                    "has " + Bits.count(index.width()) + ", so select needs an option for each of its values, not "
                            + options.size());
            return make.signal(make.constant(0, width));
        }
        List<Node> level = options.stream()
                .map(option -> make.read(option, width, options.get(0).path()))
                .toList();
        for (int bit = 0; level.size() > 1; bit++) {
            Node choice = make.read(index.bit(bit));
            List<Node> next = new ArrayList<>();
            for (int i = 0; i < level.size(); i += 2) {
                next.add(make.node(Op.SELECT, width, choice, level.get(i), level.get(i + 1)));
            }
            level = next;
        }
        return make.signal(level.get(0));
    }
}
