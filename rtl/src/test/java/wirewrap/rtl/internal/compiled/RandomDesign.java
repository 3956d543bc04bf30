package wirewrap.rtl.internal.compiled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import wirewrap.rtl.electrical.Delay;
import wirewrap.rtl.hdl.Bus;
import wirewrap.rtl.hdl.Component;
import wirewrap.rtl.hdl.Latch;
import wirewrap.rtl.hdl.Memory;
import wirewrap.rtl.hdl.Register;
import wirewrap.rtl.hdl.Signal;
import wirewrap.rtl.hdl.Wire;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.waveforms.time.Frequency;
import wirewrap.waveforms.time.Time;

/** Builds a circuit from a list of steps. Any shorter list is a circuit too, so a failure shrinks to a few parts. */
final class RandomDesign {
    enum Part {
        INPUT,
        CONSTANT,
        GATE,
        ARITHMETIC,
        COMPARISON,
        SHIFT,
        RESIZE,
        SELECT,
        REGISTER,
        LATCH,
        MEMORY,
        BUS,
        DELAY,
        CARRY_CHAIN,
        GATE_ARRAY,
        GATED_RANKS,
        SEQUENCER,
        MODEL,
        CONTROLLER
    }

    record Step(Part part, int seed) {}

    private static final List<Integer> WIDTHS = List.of(1, 1, 1, 2, 3, 4, 4, 8, 31, 32, 33, 63, 64);
    private static final List<BinaryOperator<Signal>> GATES =
            List.of(Signal::and, Signal::or, Signal::xor, Signal::nand, Signal::nor, Signal::xnor);
    private static final List<BinaryOperator<Signal>> ARITHMETIC =
            List.of(Signal::plus, Signal::minus, Signal::times, Signal::timesHighUnsigned, Signal::timesHighSigned);
    private static final List<BinaryOperator<Signal>> COMPARISONS = List.of(
            Signal::eq,
            Signal::lessUnsigned,
            Signal::lessSigned,
            (a, b) -> a.xor(b).parity());
    private static final List<BinaryOperator<Signal>> SHIFTS =
            List.of(Signal::shiftLeft, Signal::shiftRightUnsigned, Signal::shiftRightSigned);

    private final Component top;
    private final Random random = new Random(0);
    private final List<Signal> nets = new ArrayList<>();
    private final List<Signal> clocks = new ArrayList<>();
    private final List<Runnable> feedback = new ArrayList<>();
    private int names;

    private RandomDesign(Component top, double unevenHertz) {
        this.top = top;
        clocks.add(top.clock("fast", Frequency.hz(2.5e11)));
        clocks.add(unevenHertz == 0 ? clocks.get(0) : top.clock("uneven", Frequency.hz(unevenHertz)));
        clocks.add(top.input("byHand"));
        nets.add(top.input("word", 64));
    }

    /** There is a second clock source, unless its frequency is 0. */
    static void describe(Component top, List<Step> steps, double unevenHertz) {
        RandomDesign design = new RandomDesign(top, unevenHertz);
        steps.forEach(design::add);
        design.feedback.forEach(Runnable::run);
    }

    static List<Cell> netsOf(Netlist netlist) {
        List<Cell> nets = new ArrayList<>(netlist.cells());
        nets.removeIf(cell -> cell.op() == Op.MEMORY || cell.op() == Op.DRIVER || cell.width() == Cell.ANALOG);
        return nets;
    }

    private void add(Step step) {
        random.setSeed(step.seed() * 0x9E3779B97F4A7C15L);
        int width = oneOf(WIDTHS);
        nets.add(
                switch (step.part()) {
                    case INPUT -> top.input(name(), width);
                    case CONSTANT -> top.constant(oneOf(List.of(0L, -1L, random.nextLong() >> -width)), width);
                    case GATE -> chance(4) ? net(width).nand(net(width), net(width)) : binary(GATES, width);
                    case ARITHMETIC -> binary(ARITHMETIC, width);
                    case COMPARISON -> binary(COMPARISONS, width);
                    case SHIFT -> oneOf(SHIFTS).apply(net(width), net(oneOf(List.of(1, 3, 6, 7, 64))));
                    case RESIZE -> net(width).propagated(delay(), delay());
                    case SELECT -> Component.when(net(1), net(width)).otherwise(net(width));
                    case REGISTER -> register(width);
                    case LATCH -> latch(width);
                    case MEMORY -> memory(width);
                    case BUS -> bus(width);
                    case DELAY -> delayed();
                    case CARRY_CHAIN -> carryChain(2 + random.nextInt(5));
                    case GATE_ARRAY -> gateArray();
                    case SEQUENCER -> sequencer(width);
                    case GATED_RANKS -> gatedRanks(width);
                    case MODEL -> models(width);
                    case CONTROLLER -> controller();
                });
    }

    private Signal binary(List<BinaryOperator<Signal>> operations, int width) {
        return oneOf(operations).apply(net(width), net(width));
    }

    private Signal register(int width) {
        Register register = top.register(name(), width);
        later(() -> {
            Register clocked = chance(2) ? register.onRising(clock()) : register.onFalling(clock());
            clocked.next(net(width));
            sometimes(() -> register.enabledBy(net(1)));
            sometimes(() -> register.clearWhile(rare()));
            sometimes(() -> register.setWhile(rare()));
            sometimes(() -> register.initially(-1));
        });
        sometimes(() -> register.loadWhile(rare(), net(width)));
        return register;
    }

    private Signal latch(int width) {
        Latch latch = top.latch(name(), width).loadWhile(clock(), net(width));
        later(() -> sometimes(() -> latch.clearWhile(rare())));
        return latch;
    }

    private Signal memory(int width) {
        Memory memory = top.memory(name(), 3 + random.nextInt(2), width).holding(1);
        sometimes(() -> memory.writeWhile(net(1), net(2), net(width)));
        later(() -> {
            memory.writeOnRising(clock(), net(1), net(2), net(width));
            sometimes(() -> memory.writeOnFalling(clock(), net(1), net(2), net(width)));
        });
        return memory.read(net(2));
    }

    private Signal bus(int width) {
        Bus bus = top.bus(name(), width);
        for (int i = random.nextInt(4); i > 0; i--) {
            int low = chance(2) ? 0 : random.nextInt(width);
            Bus part = bus.bits(chance(2) ? width - 1 : low + random.nextInt(width - low), low);
            if (chance(3)) {
                part.driveOpenCollector(net(part.width()));
            } else {
                part.driveWhile(net(chance(2) ? 1 : part.width()), net(part.width()));
            }
        }
        sometimes(() -> bus.bits(random.nextInt(width), 0).pullDown());
        return bus;
    }

    private Signal delayed() {
        Wire input = top.wire(name(), 1);
        later(() -> input.drive(net(1)));
        return input.delayed(delay(), delay());
    }

    /** A loop of words that is no loop of bits. */
    private Signal carryChain(int width) {
        Wire carries = top.wire(name(), width);
        Signal in = Component.concat(carries.bits(width - 2, 0), net(1));
        Signal through = top.bus(name(), width).driveWhile(net(1), in).pullDown();
        carries.drive(Component.when(net(1), oneOf(GATES).apply(through, net(width)))
                .otherwise(in.bit(0).signExtend(width)));
        return carries;
    }

    /** Enough single gates and flip-flops on one clock to need many blocks. */
    private Signal gateArray() {
        List<Signal> bits = new ArrayList<>(List.of(net(1), net(1)));
        List<Register> flipFlops = new ArrayList<>();
        Signal clock = clock();
        for (int i = random.nextInt(50); i > 0; i--) {
            flipFlops.add(top.register(name(), 1).onRising(clock));
        }
        bits.addAll(flipFlops);
        for (int i = random.nextInt(chance(6) ? 1500 : 100); i > 0; i--) {
            Signal recent = bits.get(Math.max(0, bits.size() - 1 - random.nextInt(4)));
            bits.add(oneOf(GATES).apply(oneOf(bits), recent));
        }
        flipFlops.forEach(flipFlop -> flipFlop.next(oneOf(bits)));
        return Component.concat(bits.subList(Math.max(0, bits.size() - 8), bits.size()));
    }

    /** A pipeline whose ranks have gated forms of one clock, and all write to one small memory. */
    private Signal gatedRanks(int width) {
        Signal source = oneOf(clocks.subList(0, 2));
        Memory memory = top.memory(name(), 2, width);
        Signal value = memory.read(net(1)).xor(net(width));
        List<Signal> gated = new ArrayList<>();
        int ranks = chance(30) ? 90 : 2 + random.nextInt(4);
        for (int rank = 0; rank < ranks; rank++) {
            Signal open = chance(2) ? net(1) : value.bit(random.nextInt(width)).xor(net(1));
            gated.add(chance(5) ? source.and(open) : source.or(open));
            Signal clock = oneOf(gated);
            for (int i = rank == 0 && chance(6) ? 17 : 1; i > 0; i--) {
                Signal bit = top.register(name(), 1).onRising(clock).next(value.parity());
                value = top.register(name(), width).onRising(clock).next(value.plus(bit.zeroExtend(width)));
            }
            memory.writeOnRising(oneOf(gated), net(1), value.bit(0), value);
        }
        return value;
    }

    /** A small processor: two phases divided from a clock, a ROM of orders, an accumulator and a memory. */
    private Signal sequencer(int width) {
        Signal source = oneOf(clocks.subList(0, 2));
        Register early = top.register(name(), 1).onRising(source);
        Register late = top.register(name(), 1).onRising(source).next(early);
        early.next(late.not());
        Register step = top.register(name(), 4).onFalling(late);
        Signal order = top.memory(name(), 16, 10)
                .holding(random.longs(16, 0, 1024).toArray())
                .read(step);
        Register value = top.register(name(), width).onFalling(chance(3) ? late.and(order.bit(9)) : late);
        Memory memory = top.memory(name(), 2, width);
        Signal word = memory.read(order.bit(4));
        memory.writeOnFalling(oneOf(List.of(early, late)), order.bit(5).and(order.bit(6)), value.bit(0), value);
        value.next(Component.select(order.bits(8, 7), List.of(value, value.plus(word), net(width), value.not())));
        step.next(Component.when(order.bit(9).and(value.bit(0)), step.plus(1)).otherwise(order.bits(3, 0)));
        clocks.add(oneOf(List.of(early, late)));
        return oneOf(List.of(value, word, order));
    }

    /** Small registers whose gated clocks and selects share their terms, so that which edges come says much. */
    private Signal controller() {
        List<Register> registers = new ArrayList<>();
        List<Signal> terms = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Register register = top.register(name(), 2);
            registers.add(register);
            terms.add(register.eq(random.nextInt(4)));
            terms.add(chance(2) ? register.bit(1) : register.lessUnsigned(oneOf(registers)));
        }
        for (int i = 0; i < 6; i++) {
            terms.add((chance(2) ? oneOf(terms) : oneOf(terms).not()).nand(oneOf(terms)));
        }
        for (Register register : registers) {
            Signal held = register == registers.get(0) ? top.constant(0, 1) : oneOf(terms);
            Signal other = Component.when(oneOf(terms), oneOf(registers)).otherwise(register.minus(1));
            register.onRising(clocks.get(0).or(chance(2) ? held : held.and(oneOf(terms))))
                    .next(Component.when(oneOf(terms), register.plus(1)).otherwise(other));
        }
        Signal late = chance(2) ? oneOf(terms) : oneOf(terms).and(oneOf(terms)).delayed(delay(), delay());
        return Component.concat(Component.concat(registers), late);
    }

    /** Two, each of which hears the other's analog output. Some have more pins than one routine takes. */
    private Signal models(int width) {
        RandomModel one = new RandomModel(top, name(), chance(5) ? 40 : 2, width);
        RandomModel other = new RandomModel(top, name(), 1, width);
        one.in.drive(other.out);
        other.in.drive(one.out);
        for (RandomModel model : List.of(one, other)) {
            model.strobe.drive(clock());
            later(() -> model.data.forEach(pin -> pin.drive(net(width))));
        }
        return oneOf(one.results).xor(other.results.get(0));
    }

    private Signal clock() {
        return switch (random.nextInt(5)) {
            case 0 -> net(1);
            case 1 -> oneOf(clocks).and(net(1));
            default -> oneOf(clocks);
        };
    }

    private Signal rare() {
        return net(1).and(net(1));
    }

    /** Some earlier net, cut or extended to the width. */
    private Signal net(int width) {
        Signal net = chance(2) ? oneOf(nets) : nets.get(Math.max(0, nets.size() - 1 - random.nextInt(3)));
        Signal source = chance(4) ? net.not() : net;
        if (source.width() >= width) {
            int low = random.nextInt(source.width() - width + 1);
            return source.bits(low + width - 1, low);
        }
        return switch (random.nextInt(3)) {
            case 0 -> source.zeroExtend(width);
            case 1 -> source.signExtend(width);
            default -> Component.concat(source, net(width - source.width()));
        };
    }

    private Delay delay() {
        return Delay.of(new Time(random.nextInt(6)));
    }

    /** Runs once all the nets exist, so that it can close a loop. */
    private void later(Runnable connect) {
        long seed = random.nextLong();
        feedback.add(() -> {
            random.setSeed(seed);
            connect.run();
        });
    }

    private void sometimes(Runnable action) {
        if (chance(3)) {
            action.run();
        }
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn * 1001) % oneIn == 0;
    }

    private <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String name() {
        return "n" + names++;
    }
}
