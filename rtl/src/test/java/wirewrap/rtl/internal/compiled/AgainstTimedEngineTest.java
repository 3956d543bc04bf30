package wirewrap.rtl.internal.compiled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import wirewrap.rtl.electrical.Corner;
import wirewrap.rtl.electrical.PowerUp;
import wirewrap.rtl.internal.compiled.RandomDesign.Part;
import wirewrap.rtl.internal.compiled.RandomDesign.Step;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.engine.EngineOptions;
import wirewrap.rtl.internal.engine.Pass;
import wirewrap.rtl.internal.engine.Tunings;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.timed.TimedEngine;

/** Every pass is held to the timed engine: here, or for those of lockstep, in {@code RandomCircuitTest}. */
class AgainstTimedEngineTest {
    /** The others have Z, X or propagation delays, in which the two engines are meant to differ. */
    private static final List<Part> TWO_VALUED =
            List.copyOf(EnumSet.complementOf(EnumSet.of(Part.BUS, Part.CARRY_CHAIN, Part.RESIZE)));

    /** Only the rises of their one clock source are used. */
    private static final List<Part> ON_GATED_CLOCKS =
            List.of(Part.GATED_RANKS, Part.CONTROLLER, Part.INPUT, Part.GATE, Part.COMPARISON, Part.SELECT, Part.DELAY);

    @Property(tries = 70, seed = "1988", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    @StatisticsReport(StatisticsReportMode.OFF)
    void randomDesignsWithModels(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Step> steps = steps(TWO_VALUED, 18, random);
        Tunings.requireOften(
                assertAgree(steps, random.nextInt(3) == 0 ? 1.1e10 : 0, seed),
                Pass.HASHING,
                Pass.REWRITE,
                Pass.GROUPS,
                Pass.SCRAPS,
                Pass.BRANCHES,
                Pass.BLOCK_COPIES,
                Pass.GATED_CLOCKS,
                Pass.UNUSED_FALLS,
                Pass.ACTORS,
                Pass.LATE_NETS,
                Pass.SHORTCUTS,
                Pass.WATCH_GUARDS);
    }

    @Property(tries = 70, seed = "1977", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    @StatisticsReport(StatisticsReportMode.OFF)
    void randomPipelinesOnGatedClocks(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Step> steps = steps(ON_GATED_CLOCKS, 4, random);
        steps.add(0, new Step(Part.CONTROLLER, random.nextInt()));
        Tunings.requireOften(assertAgree(steps, 0, seed), Pass.EDGE_SETS);
    }

    private static List<Step> steps(List<Part> parts, int most, Random random) {
        List<Step> steps = new ArrayList<>();
        for (int i = random.nextInt(most); i >= 0; i--) {
            steps.add(new Step(parts.get(random.nextInt(parts.size())), random.nextInt()));
        }
        return steps;
    }

    /** Gives the passes that the compiled engine made. */
    private static Set<Pass> assertAgree(List<Step> steps, double secondClock, long seed) {
        Netlist netlist = Rig.netlist(top -> RandomDesign.describe(top, steps, secondClock));
        List<Cell> nets = RandomDesign.netsOf(netlist);
        Set<Integer> observed =
                nets.stream().map(Cell::id).filter(id -> (id + seed) % 8 == 0).collect(Collectors.toSet());
        var options = new EngineOptions(Corner.TYP, PowerUp.random(seed), observed, Tunings.random(seed));
        Function<Engine, Object> values =
                engine -> nets.stream().map(net -> engine.value(net.id())).toList();
        CompiledEngine compiled = new CompiledEngine(netlist, options);
        assertThat(MeddlingBench.log(netlist, compiled, seed, values))
                .isEqualTo(MeddlingBench.log(netlist, new TimedEngine(netlist, options), seed, values));
        return compiled.fired();
    }
}
