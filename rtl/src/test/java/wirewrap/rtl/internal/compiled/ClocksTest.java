package wirewrap.rtl.internal.compiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wirewrap.rtl.electrical.Corner;
import wirewrap.rtl.electrical.Delay;
import wirewrap.rtl.electrical.OscillationException;
import wirewrap.rtl.electrical.PowerUp;
import wirewrap.rtl.hdl.Component;
import wirewrap.rtl.hdl.Input;
import wirewrap.rtl.hdl.Latch;
import wirewrap.rtl.hdl.Memory;
import wirewrap.rtl.hdl.Moment;
import wirewrap.rtl.hdl.Register;
import wirewrap.rtl.hdl.Signal;
import wirewrap.rtl.hdl.StatelessModel;
import wirewrap.rtl.hdl.Wire;
import wirewrap.rtl.internal.engine.ClockEdges;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.engine.EngineOptions;
import wirewrap.rtl.internal.engine.Pass;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.waveforms.time.Frequency;
import wirewrap.waveforms.time.Time;

class ClocksTest {
    private static final long MS = Time.ms(1).picos();

    private static final class Fuse extends StatelessModel {
        final Input load = input("load");

        Fuse(Component parent) {
            super(parent, "fuse");
        }

        @Override
        protected void react(Moment at) {
            if (at.rose(load)) {
                throw new AssertionError("blown");
            }
        }
    }

    @Test
    void aRippleCounterCountsHoweverItIsDeclared() {
        for (int seed = 0; seed < 12; seed++) {
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
            Collections.shuffle(order, new Random(seed));
            Rig rig = Rig.of(top -> {
                Signal clock = top.input("clk");
                Wire count = top.wire("count", 4);
                for (int bit : order) {
                    Register stage = top.register("stage" + bit, 1).onFalling(bit == 0 ? clock : count.bit(bit - 1));
                    count.bit(bit).drive(stage.next(stage.not()));
                }
            });
            for (int pulse = 1; pulse <= 16; pulse++) {
                assertThat(rig.pulse("clk").get("count")).isEqualTo(pulse % 16);
            }
        }
    }

    @Test
    void hundredsOfClocksEachKeepTheirOwnTime() {
        Rig rig = Rig.of(top -> IntStream.rangeClosed(1, 150)
                .forEach(rate -> counter(top, "count" + rate, top.clock("clk" + rate, Frequency.khz(rate)))));
        rig.until(2 * MS);
        assertThat(IntStream.rangeClosed(1, 150)).allMatch(rate -> rig.get("count" + rate) == 2L * rate);
    }

    @Test
    void aSecondOfAnAudioClockEndsOnTheSecond() {
        Rig rig = Rig.of(top ->
                counter(top, "count", top.clock("clk", Frequency.hz(44_100)).not()));
        assertThat(rig.until(Time.PICOS_PER_SECOND - 1).get("count")).isEqualTo(44_099);
        assertThat(rig.engine().nextEvent()).isEqualTo(Time.PICOS_PER_SECOND);
        assertThat(rig.until(Time.PICOS_PER_SECOND).get("count")).isEqualTo(44_100);
    }

    @Test
    void powerUpMakesNoEdges() {
        Rig rig = Rig.of(top -> {
            Signal clock = top.input("clk");
            counter(top, "direct", clock);
            counter(top, "latched", top.latch("set", 1).setWhile(clock));
        });
        assertThat(List.of(rig.set("clk", 1).get("direct"), rig.get("latched"))).containsOnly(0L);
        assertThat(rig.set("clk", 0).pulse("clk").get("direct")).isOne();
    }

    @Test
    void aCounterThatClearsItselfNeverShowsItsLimit() {
        Rig rig = Rig.of(top -> {
            Register count = counter(top, "count", top.clock("clk", Frequency.khz(1)));
            count.clearWhile(count.eq(3));
        });
        List<Long> seen = new ArrayList<>();
        rig.engine().watch(rig.id("count"), (value, unknown) -> seen.add(value));
        rig.until(5 * MS);
        assertThat(seen).containsExactly(1L, 2L, 0L, 1L, 2L);
    }

    @Test
    void aLatchThatInvertsItselfIsNamed() {
        Rig rig = Rig.of(top -> {
            Latch latch = top.latch("restless", 1);
            latch.loadWhile(top.input("open"), latch.not());
        });
        assertThatThrownBy(() -> rig.until(MS).set("open", 1).settle())
                .isInstanceOf(OscillationException.class)
                .hasMessageContainingAll("at 1ms", "top.restless (ClocksTest.java:")
                .hasMessageNotContaining("top.open");
    }

    @Test
    void aDelaySwallowsAShortPulseAndFollowsTheCorner() {
        Delay travel = new Delay(Time.ms(5), Time.ms(10), Time.ms(20));
        Netlist netlist = Rig.netlist(
                top -> top.input("coil").delayed(travel, Delay.of(Time.ms(2))).named("contact"));
        Rig rig = new Rig(netlist, new CompiledEngine(netlist, new EngineOptions(Corner.MAX, PowerUp.ZERO, Set.of())));
        rig.set("coil", 1).until(19 * MS).set("coil", 0);
        assertThat(rig.engine().nextEvent()).isEqualTo(Engine.NEVER);
        assertThat(rig.set("coil", 1).until(39 * MS - 1).get("contact")).isZero();
        assertThat(rig.until(39 * MS).get("contact")).isOne();
        assertThat(rig.set("coil", 0).engine().nextEvent()).isEqualTo(41 * MS);
        assertThat(rig.until(Engine.NEVER).get("contact")).isZero();
    }

    @Test
    void aRelayWiredThroughItsOwnContactBuzzes() {
        Rig rig = Rig.of(top -> {
            Wire contact = top.wire("contact", 1);
            contact.drive(contact.not().delayed(Delay.of(Time.ms(3)), Delay.of(Time.ms(1))));
            counter(top, "count", contact);
        });
        assertThat(rig.until(40 * MS).get("count")).isEqualTo(10);
    }

    private static Register counter(Component top, String name, Signal clock) {
        Register count = top.register(name, 20).onRising(clock);
        return count.next(count.plus(1));
    }

    @Test
    void aDelayThatClosesAGateWhileTheClockIsLowMakesAnEdge() {
        Rig rig = Rig.of(top -> {
            Delay afterTheFall = Delay.of(Time.ns(1200));
            Signal shut = top.constant(1, 1).delayed(afterTheFall, afterTheFall);
            counter(top, "count", top.clock("clk", Frequency.mhz(1)).or(shut));
        });
        assertThat(rig.until(MS).get("count")).isEqualTo(2);
        assertThat(rig.engine().fired()).contains(Pass.UNUSED_FALLS);
    }

    @Test
    void aModelThatThrowsLeavesEveryClockAtItsLevel() {
        Rig rig = Rig.of(top -> {
            counter(top, "count", top.clock("fast", Frequency.mhz(1)));
            new Fuse(top).load.drive(top.clock("slow", Frequency.ofPeriod(Time.ns(10_400))));
        });
        assertThatThrownBy(() -> rig.until(MS)).hasMessage("blown");
        assertThat(rig.engine().now()).isEqualTo(Time.ns(5200).picos());
        assertThat(rig.get("fast")).isZero();
        assertThat(rig.engine().nextEvent()).isEqualTo(Time.ns(5500).picos());
    }

    @Test
    void thousandsOfDelaysInARowAddUp() {
        Rig rig = Rig.of(top -> {
            Signal signal = top.clock("clk", Frequency.khz(1));
            for (int i = 0; i < 3000; i++) {
                signal = signal.delayed(Delay.of(Time.ns(1 + i % 3)), Delay.of(Time.ZERO));
            }
            counter(top, "count", signal);
        });
        long secondRise = Time.us(1506).picos();
        assertThat(rig.until(secondRise - 1).get("count")).isEqualTo(1);
        assertThat(rig.until(secondRise).get("count")).isEqualTo(2);
        assertThat(rig.engine().fired()).doesNotContain(Pass.ACTORS);
    }

    @Test
    void manyEdgesAtOnceEndWhereSingleOnesDo() {
        for (Frequency rate : List.of(Frequency.hz(44_100), Frequency.mhz(1), Frequency.ofPeriod(new Time(7)))) {
            ClockEdges singly = new ClockEdges(rate);
            ClockEdges together = new ClockEdges(rate);
            for (int count : new int[] {0, 1, 4, 5, 8191, 2, 8192}) {
                IntStream.range(0, count).forEach(edge -> singly.advance());
                together.advance(count);
                assertThat(List.of(together.nextEdge(), together.edgeAfterNext(), together.isHigh()))
                        .isEqualTo(List.of(singly.nextEdge(), singly.edgeAfterNext(), singly.isHigh()));
            }
        }
    }

    @Test
    void aClockThatIsWrittenToAMemoryFallsOnTime() {
        Rig rig = Rig.of(top -> {
            Signal fast = top.clock("fast", Frequency.ofPeriod(new Time(10)));
            Signal slow = top.clock("slow", Frequency.ofPeriod(new Time(104)));
            top.register("unused", 1).onRising(fast).next(top.constant(1, 1));
            Memory seen = top.memory("seen", 2, 1).holding(1, 1);
            seen.writeOnRising(slow, top.constant(1, 1), top.constant(0, 1), fast);
        });

        // The slow clock rises at 52 ps, two after the fast one has fallen.
        assertThat(rig.until(60).engine().wordValue(rig.id("seen"), 0)).isZero();
    }
}
