package wirewrap.rtl.internal.iscas;

import static wirewrap.rtl.internal.iscas.Complaints.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.iscas.BenchFile.Gate;
import wirewrap.rtl.internal.iscas.BenchFile.GateType;
import wirewrap.rtl.internal.iscas.BenchFile.Port;
import wirewrap.waveforms.io.BadInputException;
import wirewrap.waveforms.io.TextFiles;

/** Reads lines of the forms {@code INPUT(a)}, {@code OUTPUT(y)} and {@code y = NAND(a, b)}, in any order. */
final class BenchParser {
    private static final long MOST_BYTES = 1 << 28;
    private static final String NAME = "[^\\s\\p{Z}\\p{Cc}(),=]++";
    private static final Pattern PORT = Pattern.compile("(?i)(INPUT|OUTPUT)\\s*+\\(\\s*+(" + NAME + ")\\s*+\\)");
    private static final Pattern NET = Pattern.compile(NAME);
    private static final Map<String, GateType> TYPES = types();

    private final List<Port> inputs = new ArrayList<>();
    private final List<Port> outputs = new ArrayList<>();
    private final List<Gate> gates = new ArrayList<>();
    private final Map<String, Integer> definitions = new HashMap<>();
    private final Map<String, List<String>> byLowerCase = new HashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final Complaints complaints;

    private BenchParser(Path file) {
        complaints = new Complaints(file);
    }

    static BenchFile parse(Path file) {
        if (file.toFile().length() > MOST_BYTES) {
            throw new BadInputException(file + ": is over 256 MiB, which is too large for a .bench file");
        }
        BenchParser parser = new BenchParser(file);
        TextFiles.forEachLine(file, parser::line);
        parser.resolveNets();
        parser.complaints.throwIfAny();
        if (parser.outputs.isEmpty()) {
            throw new BadInputException(file + ": this circuit has no OUTPUT line");
        }
        return new BenchFile(
                String.valueOf(file.getFileName()),
                List.copyOf(parser.inputs),
                List.copyOf(parser.outputs),
                List.copyOf(parser.gates));
    }

    private void line(String whole, int line) {
        int comment = whole.indexOf('#');
        String text = (comment < 0 ? whole : whole.substring(0, comment)).strip();
        int equals = text.indexOf('=');
        String net = text.substring(0, Math.max(0, equals)).strip();
        if (isName(net)) {
            define(net, line);
            gate(net, text.substring(equals + 1).strip(), line);
        } else {
            port(text, line);
        }
    }

    private void port(String text, int line) {
        Matcher port = PORT.matcher(text);
        if (port.matches() && port.group(1).equalsIgnoreCase("INPUT")) {
            define(port.group(2), line);
            inputs.add(new Port(port.group(2), line));
        } else if (port.matches()) {
            outputs.add(new Port(port.group(2), line));
        } else if (!text.isEmpty()) {
            complaints.add(line, quote(text) + " is not INPUT(net), OUTPUT(net) or net = GATE(net, ...)");
        }
    }

    private void define(String net, int line) {
        Integer earlier = definitions.putIfAbsent(net, line);
        if (earlier != null) {
            complaints.add(line, "the net " + net + " is already defined, on line " + earlier);
        }
    }

    /** Most names are plain ASCII, and a pattern would take half of the time to read a large file. */
    private static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isInWord(text.charAt(i))) {
                return NET.matcher(text).matches();
            }
        }
        return !text.isEmpty();
    }

    private static boolean isInWord(char c) {
        return c < 0x80 && (c == '_' || Character.isLetterOrDigit(c));
    }

    private void gate(String net, String formula, int line) {
        int end = 0;
        while (end < formula.length() && isInWord(formula.charAt(end))) {
            end++;
        }
        String word = formula.substring(0, end);
        String arguments = formula.substring(end).strip();
        GateType type = TYPES.get(word.toUpperCase(Locale.ROOT));
        List<String> nets = nets(arguments);
        if (type == null) {
            String known = "AND, NAND, OR, NOR, XOR, XNOR, NOT, BUFF or DFF";
            complaints.add(line, quote(word.isEmpty() ? arguments : word) + " is not a gate: use " + known);
            return;
        }
        if (nets == null) {
            complaints.add(line, quote(arguments) + " is not a list of nets, such as (a, b)");
            return;
        }
        String wanted = switch (type) {
            case NOT, BUFF, DFF -> nets.size() == 1 ? null : "one input";
            case VDD, GND -> nets.isEmpty() ? null : "no inputs";
            default -> nets.isEmpty() ? "at least one input" : null;
        };
        if (wanted != null) {
            complaints.add(line, type + " takes " + wanted + ", not " + nets.size());
        }
        gates.add(new Gate(net, type, nets, line));
    }

    private static Map<String, GateType> types() {
        Map<String, GateType> types = new HashMap<>(Map.of("BUF", GateType.BUFF));
        for (GateType type : GateType.values()) {
            types.put(type.name(), type);
        }
        return types;
    }

    private static @Nullable List<String> nets(String arguments) {
        if (!arguments.startsWith("(") || !arguments.endsWith(")")) {
            return arguments.isEmpty() ? List.of() : null;
        }
        String inside = arguments.substring(1, arguments.length() - 1);
        String[] nets = inside.isBlank() ? new String[0] : inside.split(",", -1);
        for (int i = 0; i < nets.length; i++) {
            nets[i] = nets[i].strip();
            if (!isName(nets[i])) {
                return null;
            }
        }
        return List.of(nets);
    }

    private void resolveNets() {
        outputs.replaceAll(output -> new Port(resolve(output.net(), output.line()), output.line()));
        gates.replaceAll(gate -> definitions.keySet().containsAll(gate.inputs())
                ? gate
                : new Gate(
                        gate.net(),
                        gate.type(),
                        gate.inputs().stream()
                                .map(net -> resolve(net, gate.line()))
                                .toList(),
                        gate.line()));
    }

    /** The net as its definition spells it. Case counts only between nets that differ in nothing else. */
    private String resolve(String net, int line) {
        if (definitions.containsKey(net)) {
            return net;
        }
        if (byLowerCase.isEmpty()) {
            definitions
                    .keySet()
                    .forEach(name -> byLowerCase
                            .computeIfAbsent(name.toLowerCase(Locale.ROOT), any -> new ArrayList<>(1))
                            .add(name));
        }
        List<String> alike = byLowerCase.getOrDefault(net.toLowerCase(Locale.ROOT), List.of());
        if (alike.size() != 1 && reported.add(net)) {
            complaints.add(
                    line,
                    "the net " + net
                            + (alike.isEmpty()
                                    ? " is not defined: no INPUT or gate gives it"
                                    : " could be " + String.join(" or ", new TreeSet<>(alike))
                                            + ", which differ only in case"));
        }
        return alike.size() == 1 ? alike.get(0) : net;
    }
}
