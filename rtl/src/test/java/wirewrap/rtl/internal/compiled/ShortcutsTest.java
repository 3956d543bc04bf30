package wirewrap.rtl.internal.compiled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.junit.jupiter.api.Test;
import wirewrap.rtl.electrical.Corner;
import wirewrap.rtl.electrical.PowerUp;
import wirewrap.rtl.hdl.Register;
import wirewrap.rtl.internal.compiled.RandomDesign.Part;
import wirewrap.rtl.internal.compiled.RandomDesign.Step;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.engine.EngineOptions;
import wirewrap.rtl.internal.engine.Pass;
import wirewrap.rtl.internal.engine.Tuning;
import wirewrap.rtl.internal.engine.Tunings;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.waveforms.time.Frequency;

/** Runs that are too long for the plain simulator, so that shortcuts are taken from states that they were not made in. */
class ShortcutsTest {
    private static final List<Part> PARTS = List.of(Part.values());
    private static final Tuning WITHOUT = new Tuning(Set.of(Pass.SHORTCUTS), false);

    @Property(tries = 35, seed = "1975", edgeCases = EdgeCasesMode.NONE)
    @StatisticsReport(StatisticsReportMode.OFF)
    void theyChangeNothing(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Step> steps = new ArrayList<>();
        for (int i = random.nextInt(14); i >= 0; i--) {
            Part part = random.nextInt(4) == 0 ? Part.SEQUENCER : PARTS.get(random.nextInt(PARTS.size()));
            steps.add(new Step(part == Part.GATE_ARRAY ? Part.REGISTER : part, random.nextInt()));
        }
        double secondClock = random.nextInt(3) == 0 ? 1.1e10 : 0;
        Netlist netlist = Rig.netlist(top -> RandomDesign.describe(top, steps, secondClock));
        Set<Integer> observed = RandomDesign.netsOf(netlist).stream()
                .filter(net -> random.nextInt(8) == 0)
                .map(Cell::id)
                .collect(Collectors.toSet());
        PowerUp powerUp = PowerUp.random(seed);
        var with = new CompiledEngine(netlist, new EngineOptions(Corner.TYP, powerUp, observed, Tunings.random(seed)));
        var without = new CompiledEngine(netlist, new EngineOptions(Corner.TYP, powerUp, observed, WITHOUT));
        assertThat(MeddlingBench.log(netlist, with, seed, Engine::snapshot))
                .isEqualTo(MeddlingBench.log(netlist, without, seed, Engine::snapshot));
        Tunings.requireOften(with.fired(), Pass.SHORTCUTS);
    }

    @Test
    void theyWaitUntilARunHasProvedLongAndNoticeAChangedRom() {
        Rig rig = Rig.of(top -> {
            var clock = top.clock("clk", Frequency.mhz(1));
            Register step = top.register("step", 4).onRising(clock);
            step.next(step.plus(1));
            Register sum = top.register("sum", 32).onRising(clock);
            long[] words = new long[16];
            words[5] = 3;
            sum.next(
                    sum.plus(top.memory("rom", 16, 32).holding(words).read(step).times(step.zeroExtend(32))));
        });
        long turn = 16_000_000;
        assertThat(rig.until(10_000 * turn).engine().fired()).doesNotContain(Pass.SHORTCUTS);
        assertThat(rig.until(550_000 * turn).get("sum")).isEqualTo(15 * 550_000);
        assertThat(rig.engine().fired()).contains(Pass.SHORTCUTS);
        rig.engine().store(rig.id("rom"), 5, 4, 0);
        assertThat(rig.until(550_100 * turn).get("sum")).isEqualTo(15 * 550_000 + 20 * 100);
    }

    @Test
    void aRestartedEngineForgetsWhatItsLastRunStoredInARom() {
        Netlist netlist = Rig.netlist(top -> {
            Register sum = top.register("sum", 32).onRising(top.clock("clk", Frequency.mhz(1)));
            sum.next(sum.plus(top.memory("rom", 2, 32).holding(3, 0).read(top.constant(0, 1))));
        });
        var eager = new EngineOptions(Corner.TYP, PowerUp.ZERO, Set.of(), new Tuning(Set.of(), true));
        Rig rig = new Rig(netlist, new CompiledEngine(netlist, eager));
        Runnable restart = rig.engine().restarter().orElseThrow();
        long hundredCycles = 100_000_000;
        rig.engine().store(rig.id("rom"), 0, 4, 0);
        assertThat(rig.until(hundredCycles).get("sum")).isEqualTo(400);
        assertThat(rig.engine().fired()).contains(Pass.SHORTCUTS);
        restart.run();
        assertThat(rig.until(hundredCycles).get("sum")).isEqualTo(300);
    }
}
