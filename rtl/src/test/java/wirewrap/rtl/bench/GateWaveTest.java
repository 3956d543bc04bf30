package wirewrap.rtl.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wirewrap.rtl.hdl.Component;
import wirewrap.rtl.hdl.Register;
import wirewrap.rtl.hdl.Signal;
import wirewrap.rtl.hdl.Wire;
import wirewrap.waveforms.io.BadInputException;
import wirewrap.waveforms.time.Frequency;
import wirewrap.waveforms.time.Time;

/** A wave of many gates is worked out from its roots, on another thread. It must hold what the engine shows. */
class GateWaveTest {
    private static final int GATES = 150;
    private static final int STEPS = 1200;
    private static final long STEP = 500_000;

    @TempDir
    Path folder;

    private static Component gates(Component parent, String name) {
        Component top = new Component(parent, name);
        Random random = new Random(1);
        Register count = top.register("count", 8).onRising(top.clock("CLK", Frequency.mhz(1)));
        count.next(count.plus(37));
        Wire latch = top.wire("latch", 1);
        latch.drive(count.bit(0).nand(count.bit(0).not().or(count.bit(3)).nand(latch)));
        List<Signal> nets = new ArrayList<>(List.of(top.input("IN"), latch, top.constant(1, 1), top.constant(0, 1)));
        for (int bit = 0; bit < 8; bit++) {
            nets.add(count.bit(bit));
        }
        for (int gate = 0; gate < GATES; gate++) {
            Signal a = nets.get(nets.size() - 1 - random.nextInt(4));
            Signal b = nets.get(random.nextInt(nets.size()));
            Signal c = nets.get(gate % 12);
            List<Signal> kinds = List.of(
                    a.xor(b, c),
                    a.and(b),
                    a.nand(b, c),
                    a.xnor(c),
                    a.or(b, c),
                    a.nor(b),
                    a.not(),
                    Component.when(a, b).otherwise(c));
            nets.add(kinds.get(gate % kinds.size()).named("g" + gate));
        }
        return top;
    }

    @ParameterizedTest
    @ValueSource(strings = {"gates.vcd", "gates.vcd.gz"})
    void theWaveHasEveryNetsValueThroughForcesFaultsAndAnException(String name) throws IOException {
        Map<String, StringBuilder> expected = new TreeMap<>();
        assertThatThrownBy(() -> {
                    try (Bench<Component> bench = Bench.of(GateWaveTest::gates)) {
                        bench.trace(Wave.to(folder.resolve(name)));
                        bench.inject("pulse:g40@20us+30us");
                        for (int step = 0; step < STEPS; step++) {
                            act(bench, step);
                            for (int gate = 0; gate < GATES; gate += 7) {
                                expected.computeIfAbsent("g" + gate, any -> new StringBuilder())
                                        .append(bench.peekBits("g" + gate));
                            }
                            bench.run(new Time(STEP));
                        }
                        throw new IllegalStateException("the bench failed");
                    }
                })
                .hasMessage("the bench failed");

        Map<String, String> dumped = read(folder.resolve(name));
        expected.forEach((net, values) -> assertThat(dumped.get(net)).as(net).isEqualTo(values.toString()));
        assertThat(dumped.get("g147")).contains("01", "10");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void moreFlipFlopsThanAWordHoldsAreEachFollowed(boolean afterPowerUp) throws IOException {
        Map<String, StringBuilder> expected = new TreeMap<>();
        try (Bench<Component> bench = Bench.of(GateWaveTest::ring)) {
            if (afterPowerUp) {
                bench.run(Time.ZERO);
            }
            bench.trace(Wave.to(folder.resolve("ring.vcd")));
            for (int step = 0; step < STEPS; step++) {
                for (int gate = 0; gate < GATES; gate += 7) {
                    expected.computeIfAbsent("g" + gate, any -> new StringBuilder())
                            .append(bench.peekBits("g" + gate));
                }
                bench.run(new Time(STEP));
            }
        }
        Map<String, String> dumped = read(folder.resolve("ring.vcd"));
        expected.forEach((net, values) ->
                assertThat(dumped.get(net)).as(net).isEqualTo(values.toString()).contains("01", "10"));
    }

    private static Component ring(Component parent, String name) {
        Component top = new Component(parent, name);
        Signal clock = top.clock("CLK", Frequency.mhz(1));
        List<Register> ring = new ArrayList<>();
        for (int i = 0; i < GATES; i++) {
            ring.add(top.register("r" + i, 1).onRising(clock).initially(i == 0 ? 1 : 0));
        }
        for (int i = 0; i < GATES; i++) {
            Signal either = ring.get(i).or(ring.get((i + 1) % GATES)).named("e" + i);
            ring.get(i).next(either.xor(ring.get((i + GATES - 1) % GATES)).named("g" + i));
        }
        return top;
    }

    private static void act(Bench<?> bench, int step) {
        bench.poke("IN", step / 3 % 2);
        if (step == 301) {
            bench.force("g70", 1);
            bench.force("g7", 0);
        } else if (step == 700) {
            bench.release("g70");
        }
    }

    @Test
    void aFullDiskEndsTheRunWithAnError() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full));
        Path file = Files.createSymbolicLink(folder.resolve("full.vcd"), full);
        try (Bench<Component> bench = Bench.of(GateWaveTest::gates)) {
            bench.trace(Wave.to(file));

            assertThatThrownBy(() -> bench.run("1s"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("full.vcd");
            assertThat(bench.now()).isLessThan(Time.ms(2));
        }
    }

    /** Each one-bit net's value at the end of every step's first instant. */
    private static Map<String, String> read(Path file) throws IOException {
        Map<String, String> names = new HashMap<>();
        Map<String, Character> values = new HashMap<>();
        Map<String, StringBuilder> rows = new HashMap<>();
        try (InputStream bytes = Files.newInputStream(file)) {
            InputStream plain = file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes;
            long next = 0;
            for (String line : new String(plain.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList()) {
                if (line.startsWith("$var")) {
                    names.put(line.split(" ", -1)[3], line.split(" ", -1)[4]);
                } else if (line.startsWith("#")) {
                    for (; next < Long.parseLong(line.substring(1)); next += STEP) {
                        values.forEach((net, value) -> rows.computeIfAbsent(net, any -> new StringBuilder())
                                .append(value));
                    }
                } else if (line.startsWith("0") || line.startsWith("1")) {
                    values.put(names.get(line.substring(1)), line.charAt(0));
                }
            }
        }
        Map<String, String> texts = new HashMap<>();
        rows.forEach((net, row) -> texts.put(net, row.toString()));
        return texts;
    }
}
