package wirewrap.rtl.hdl;

import java.util.List;
import wirewrap.rtl.internal.elaborate.Node;

/** The place of each net among a model's inputs, or its outputs. A map would take a tenth of a busy model's run. */
final class PinNumbers {
    private final Node[] nets;

    /** A net is a pin of one model at most, so it can carry its own number. */
    PinNumbers(List<Node> pins) {
        nets = pins.toArray(Node[]::new);
        for (int number = 0; number < nets.length; number++) {
            nets[number].pin = number;
        }
    }

    /** If so, {@link Node#pin} is its place. */
    boolean has(Node net) {
        return net.pin < nets.length && nets[net.pin] == net;
    }
}
