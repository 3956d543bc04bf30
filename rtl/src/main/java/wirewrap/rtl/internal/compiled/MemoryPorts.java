package wirewrap.rtl.internal.compiled;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.compiled.code.Actor;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.logic.Gates;
import wirewrap.rtl.internal.compiled.logic.Logic;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;
import wirewrap.rtl.internal.netlist.Detail.Trigger;
import wirewrap.rtl.internal.netlist.WritePort;

/** One memory's place in a snapshot, and its write ports if one of them writes on a level. Reads are logic. */
final class MemoryPorts implements Keeper {
    private static final int IDLE = -1;
    private static final int NO_READER = -1;

    private static final class Port {
        final @Nullable Edge edge;
        final int enable;
        final int address;
        final int data;
        int word = IDLE;
        long before;
        long after;

        Port(@Nullable Edge edge, int enable, int address, int data) {
            this.edge = edge;
            this.enable = enable;
            this.address = address;
            this.data = data;
        }
    }

    private final Cell memory;
    private final long[] words;
    private final int leaf;
    private final int reader;
    private final Port[] ports;
    private Pages saved = Pages.NONE;

    MemoryPorts(Logic logic, Plan plan, Cell memory, long[] words, Present present) {
        this.memory = memory;
        this.words = words;
        leaf = plan.slotOf(logic.of(memory.id()));
        List<Trigger> triggers = memory.detail(Detail.Words.class).writePorts();
        ports = new Port[EdgePlanner.takes(memory) ? 0 : triggers.size()];
        reader = ports.length > 0 ? plan.newActor() : NO_READER;
        for (int i = 0; i < ports.length; i++) {
            ports[i] = port(logic, plan, triggers.get(i), WritePort.INPUTS * i);
        }
        if (ports.length > 0) {
            plan.actors.add(new Actor.Other(reader, program -> sample(program, present.hasEdges), this::commit));
        }
    }

    private Port port(Logic logic, Plan plan, Trigger trigger, int firstInput) {
        int clock = logic.input(memory, firstInput);
        int enable = logic.input(memory, firstInput + WritePort.ENABLE);
        int address = logic.input(memory, firstInput + WritePort.ADDRESS);
        int data = logic.input(memory, firstInput + WritePort.DATA);
        if (trigger == Trigger.LEVEL) {
            Gates gates = logic.gates();
            int writing = gates.and(clock, enable);
            // An idle port sees only zeros, so traffic on its buses does not wake it.
            IntUnaryOperator whileWriting = literal -> plan.follow(
                    gates.select(writing, gates.constant(0, gates.width(literal)), literal), Plan.ALWAYS, reader);
            return new Port(
                    null,
                    plan.follow(writing, Plan.ALWAYS, reader),
                    whileWriting.applyAsInt(address),
                    whileWriting.applyAsInt(data));
        }
        Edge edge =
                new Edge(plan, trigger == Trigger.RISING ? clock : logic.gates().not(clock), reader);
        int demand = edge.demand();
        return new Port(edge, plan.need(enable, demand), plan.need(address, demand), plan.need(data, demand));
    }

    private boolean sample(Program program, boolean edges) {
        boolean any = false;
        for (Port port : ports) {
            port.word = IDLE;
            if ((port.edge == null || port.edge.came(program, edges)) && program.get(port.enable) != 0) {
                long address = program.get(port.address);
                if (address >= 0 && address < words.length) {
                    port.word = (int) address;
                    port.before = words[port.word];
                    port.after = program.get(port.data);
                    any |= port.before != port.after;
                }
            }
        }
        return any;
    }

    private void commit(Program program) {
        for (Port port : ports) {
            if (port.word != IDLE) {
                words[port.word] = port.after;
            }
        }
        for (Port port : ports) {
            if (port.word != IDLE && words[port.word] != port.before) {
                program.touch(leaf);
            }
            if (port.word != IDLE && port.edge != null) {
                // The edge is over, and a level that it overrode still holds.
                program.raise(reader);
            }
        }
    }

    @Override
    public void save(Snapshot.Builder snapshot) {
        saved = saved.updatedTo(words);
        snapshot.put(memory, saved);
    }

    @Override
    public void restore(Snapshot snapshot) {
        snapshot.part(memory, Pages.class).ifPresent(pages -> pages.copyTo(words));
    }
}
