package wirewrap.rtl.internal.compiled.shortcut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;

/** Works back from one literal's value to those of the nodes behind it: an AND that is 1 has both its inputs at 1. */
final class Facts {
    private final Dag dag;
    private final Map<Integer, Long> values = new HashMap<>();
    private final Deque<Integer> fresh = new ArrayDeque<>();

    /** One-bit ANDs that are 0, which say nothing until one input is known to be 1. */
    private final List<Integer> lowGates = new ArrayList<>();

    private Facts(Dag dag) {
        this.dag = dag;
    }

    /** By node. */
    static Map<Integer, Long> given(Dag dag, int literal, long value) {
        Facts facts = new Facts(dag);
        facts.learn(literal, value);
        while (!facts.fresh.isEmpty()) {
            while (!facts.fresh.isEmpty()) {
                facts.follow(facts.fresh.remove());
            }
            facts.lowGates.forEach(facts::blame);
        }
        return facts.values;
    }

    private void learn(int literal, long value) {
        int node = Dag.node(literal);
        if (values.putIfAbsent(node, (Dag.isInverted(literal) ? ~value : value) & dag.mask(node)) == null) {
            fresh.add(node);
        }
    }

    private void follow(int node) {
        long value = values.getOrDefault(node, 0L);
        int first = dag.operand(node, 0);
        int second = dag.operand(node, 1);
        Kind kind = dag.kind(node);
        if (kind == Kind.CONCAT) {
            learn(first, value);
            learn(second, value >>> dag.width(Dag.node(first)));
        } else if (kind == Kind.AND && value == dag.mask(node)) {
            learn(first, value);
            learn(second, value);
        } else if (kind == Kind.AND && dag.width(node) == 1) {
            lowGates.add(node);
        } else if (kind == Kind.EQUAL && value == 1 && dag.kind(Dag.node(second)) == Kind.CONSTANT) {
            learn(first, dag.parameter(Dag.node(second)));
        }
    }

    private void blame(int gate) {
        for (int i = 0; i < 2; i++) {
            int input = dag.operand(gate, i);
            Long known = values.get(Dag.node(input));
            if (known != null && (known == 1) != Dag.isInverted(input)) {
                learn(dag.operand(gate, 1 - i), 0);
            }
        }
    }
}
