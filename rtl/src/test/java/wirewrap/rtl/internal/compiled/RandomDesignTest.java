package wirewrap.rtl.internal.compiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import wirewrap.rtl.electrical.Corner;
import wirewrap.rtl.electrical.OscillationException;
import wirewrap.rtl.electrical.PowerUp;
import wirewrap.rtl.internal.compiled.RandomDesign.Part;
import wirewrap.rtl.internal.compiled.RandomDesign.Step;
import wirewrap.rtl.internal.compiled.code.Clocking;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.engine.EngineOptions;
import wirewrap.rtl.internal.engine.Pass;
import wirewrap.rtl.internal.engine.Tuning;
import wirewrap.rtl.internal.engine.Tunings;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.netlist.Op;

class RandomDesignTest {
    private static final int PICOS = 24;

    /** The plain simulator runs no models. */
    private static final List<Part> PLAIN_PARTS = List.copyOf(EnumSet.complementOf(EnumSet.of(Part.MODEL)));

    @Provide
    Arbitrary<List<Step>> designs() {
        Arbitrary<Part> parts = Arbitraries.frequencyOf(
                Tuple.of(6, Arbitraries.of(PLAIN_PARTS)), Tuple.of(1, Arbitraries.just(Part.REGISTER)));
        Arbitrary<Integer> seeds = Arbitraries.integers().withDistribution(RandomDistribution.uniform());
        return Combinators.combine(parts, seeds).as(Step::new).list().ofMaxSize(30);
    }

    @Property(tries = 250, seed = "1967", edgeCases = EdgeCasesMode.NONE)
    void agreesWithThePlainSimulator(@ForAll("designs") List<Step> steps, @ForAll int seed) {
        new Comparison(steps, seed, 1.5e11).run();
    }

    @Property(tries = 120, seed = "1977", edgeCases = EdgeCasesMode.NONE)
    @StatisticsReport(StatisticsReportMode.OFF)
    void agreesOverManyEdgesInOneCall(@ForAll("designs") List<Step> steps, @ForAll int seed) {
        Comparison comparison = new Comparison(steps, seed, 7e10);
        comparison.runInStrides();
        CompiledEngine engine = comparison.engine;
        Clocking clocking = engine.program().clocking();
        Tunings.requireOften(
                engine.fired(),
                Pass.REWRITE,
                Pass.SCRAPS,
                Pass.BRANCHES,
                Pass.BLOCK_COPIES,
                Pass.GATED_CLOCKS,
                Pass.UNUSED_FALLS,
                Pass.LATE_NETS,
                Pass.SHORTCUTS);
        taken("a run of edges", engine.clocks().edgesInRuns() > 0);
        taken("an unused fall", engine.clocks().sources().stream().anyMatch(clock -> clock.fallsPassed() > 0));
        taken(
                "gated clocks in one word",
                clocking.banks.stream().anyMatch(bank -> bank.edges().size() > 1));
        taken("generated writes", clocking.writes.size() > 1);
    }

    @Property(tries = 60, seed = "1983", edgeCases = EdgeCasesMode.NONE)
    @StatisticsReport(StatisticsReportMode.OFF)
    void agreesWhereAllClocksAreGatedFormsOfOne(@ForAll("designs") List<Step> steps, @ForAll int seed) {
        List<Step> gated = new ArrayList<>(steps);
        gated.removeIf(step -> Set.of(Part.REGISTER, Part.LATCH, Part.MEMORY, Part.GATE_ARRAY, Part.SEQUENCER)
                .contains(step.part()));
        gated.add(new Step(Part.GATED_RANKS, seed));
        Comparison comparison = new Comparison(gated, seed, 0);
        comparison.runInStrides();
        taken("an unused fall", comparison.engine.clocks().sources().get(0).fallsPassed() > 0);
    }

    private static void taken(String path, boolean taken) {
        Statistics.label(path)
                .collect(taken)
                .coverage(cases -> cases.check(true).count(count -> count >= 10));
    }

    /** Both simulators, given the same drives, stores and forces. The engine is often swapped for a restored one. */
    private static final class Comparison {
        final Random random;
        final Netlist netlist;
        final PowerUp powerUp;
        final Tuning tuning;
        final PlainSimulator plain;
        final List<Cell> nets;
        final Map<Integer, Long> heard = new HashMap<>();
        CompiledEngine engine;

        Comparison(List<Step> steps, int seed, double unevenHertz) {
            random = new Random(31L * seed + steps.size());
            Netlist written = Rig.netlist(top -> RandomDesign.describe(top, steps, unevenHertz));
            netlist = Rig.withForce(written, oneOf(RandomDesign.netsOf(written)).id(), "fault");
            nets = RandomDesign.netsOf(netlist);
            powerUp = PowerUp.random(seed);
            tuning = Tunings.random(seed);
            plain = new PlainSimulator(netlist, powerUp);
            engine = newEngine();
        }

        void run() {
            disturb();
            for (long time = 0; time <= PICOS; time++) {
                if (!both(time == 0 ? plain::settle : plain::tick, time)) {
                    return;
                }
                if (time == 0) {
                    listen();
                } else if (time == PICOS / 2) {
                    swapEngine();
                }
                disturb();
                if (!both(plain::settle, time)) {
                    return;
                }
            }
        }

        /** The engine is left alone for many edges, and its listeners must still hear each change at its time. */
        void runInStrides() {
            disturb();
            if (!both(plain::settle, 0)) {
                return;
            }
            Map<Integer, Long> levels = new HashMap<>();
            List<List<Long>> expected = new ArrayList<>();
            List<List<Long>> told = new ArrayList<>();
            for (int i = random.nextInt(3); i > 0; i--) {
                int cell = oneOf(nets).id();
                if (levels.put(cell, plain.values[cell]) == null) {
                    engine.watch(cell, (value, unknown) -> told.add(List.of(engine.now(), (long) cell, value)));
                }
            }
            for (long time = 0; time < 3 * PICOS; ) {
                long start = time;
                long end = start + 1 + random.nextInt(PICOS);
                Runnable stride = () -> LongStream.rangeClosed(start + 1, end).forEach(instant -> {
                    plain.tick();
                    levels.replaceAll((cell, before) -> {
                        if (before != plain.values[cell]) {
                            expected.add(List.of(instant, (long) cell, plain.values[cell]));
                        }
                        return plain.values[cell];
                    });
                });
                if (!both(stride, end)) {
                    return;
                }
                assertThat(told).containsExactlyInAnyOrderElementsOf(expected);
                time = end;
            }
            compare();
        }

        /** False once both have found that the design oscillates. */
        boolean both(Runnable plainStep, long time) {
            try {
                plainStep.run();
            } catch (PlainSimulator.Unsettled expected) {
                assertThatThrownBy(() -> engine.runUntil(time)).isInstanceOf(OscillationException.class);
                return false;
            }
            engine.runUntil(time);
            heard.forEach((cell, value) -> assertThat(value).isEqualTo(plain.values[cell]));
            // Reading runs logic, and so could hide logic that should have run by itself.
            if (time == PICOS || random.nextInt(3) == 0) {
                compare();
            }
            return true;
        }

        void compare() {
            assertThat(nets)
                    .as("nets that differ at %d ps", engine.now())
                    .noneMatch(net -> engine.value(net.id()) != plain.values[net.id()]);
            plain.memories.forEach((memory, words) -> {
                for (int word = 0; word < words.length; word++) {
                    assertThat(engine.wordValue(memory, word)).isEqualTo(words[word]);
                }
            });
        }

        void disturb() {
            for (Cell cell : netlist.cells()) {
                long value = random.nextLong() & cell.mask();
                if (cell.op() == Op.SOURCE && random.nextInt(cell.isNamed() ? 30 : 2) == 0) {
                    plain.values[cell.id()] = value;
                    engine.drive(cell.id(), value, 0);
                } else if ((cell.op() == Op.REGISTER || cell.op() == Op.LATCH) && random.nextInt(300) == 0) {
                    plain.values[cell.id()] = value;
                    engine.store(cell.id(), 0, value, 0);
                } else if (cell.op() == Op.MEMORY && random.nextInt(50) == 0) {
                    plain.memories.get(cell.id())[1] = value;
                    engine.store(cell.id(), 1, value, 0);
                }
            }
        }

        void listen() {
            heard.clear();
            for (int i = random.nextInt(6); i > 0; i--) {
                int cell = oneOf(nets).id();
                if (heard.put(cell, engine.value(cell)) == null) {
                    engine.watch(
                            cell,
                            (value, unknown) ->
                                    assertThat(heard.put(cell, value)).isNotEqualTo(value));
                }
            }
        }

        void swapEngine() {
            Engine.State state = engine.snapshot();
            engine = newEngine();
            engine.restore(state);
            assertThat(engine.snapshot()).isEqualTo(state).hasSameHashCodeAs(state);
            listen();
        }

        CompiledEngine newEngine() {
            int oneIn = oneOf(List.of(1, 3, 30));
            Set<Integer> observed = nets.stream()
                    .filter(net -> random.nextInt(oneIn) == 0)
                    .map(Cell::id)
                    .collect(Collectors.toSet());
            return new CompiledEngine(netlist, new EngineOptions(Corner.TYP, powerUp, observed, tuning));
        }

        <T> T oneOf(List<T> options) {
            return options.get(random.nextInt(options.size()));
        }
    }
}
