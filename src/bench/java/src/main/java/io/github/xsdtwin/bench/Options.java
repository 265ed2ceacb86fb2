package io.github.xsdtwin.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The command line, which src/bin/bench describes. */
final class Options {
    List<Platform> platforms = List.of();
    List<Table> tables = List.of(Table.values());
    List<Operation> operations = List.of(Operation.values());
    int rounds = 3;
    int warmUpSeconds = 30;
    boolean buildOnly;
    final List<String> operands = new ArrayList<>();

    private List<Library> libraries = List.of(Library.values());
    private List<String> workloads = List.of("");

    static Options parse(List<String> arguments) {
        Options options = new Options();
        Deque<String> rest = new ArrayDeque<>(arguments);
        try {
            while (!rest.isEmpty()) {
                options.take(rest.remove(), rest);
            }
        } catch (IllegalArgumentException problem) {
            System.err.println("bench: " + problem.getMessage());
            System.exit(2);
        }
        return options;
    }

    boolean wants(Library library) {
        return libraries.contains(library);
    }

    boolean wants(String workload) {
        return workloads.stream().anyMatch(workload.toLowerCase(Locale.ROOT)::contains);
    }

    private void take(String argument, Deque<String> rest) {
        switch (argument) {
            case "--platforms" -> platforms = choices(Platform.values(), rest.remove());
            case "--tables" -> tables = choices(Table.values(), rest.remove());
            case "--tasks" -> operations = choices(Operation.values(), rest.remove());
            case "--peers" -> libraries = choices(Library.values(), rest.remove());
            case "--workloads" ->
                workloads = List.of(rest.remove().toLowerCase(Locale.ROOT).split(",", -1));
            case "--rounds" -> rounds = Integer.parseInt(rest.remove());
            case "--warm-up" -> warmUpSeconds = Integer.parseInt(rest.remove());
            case "--build" -> buildOnly = true;
            default -> operands.add(argument);
        }
    }

    private static <E extends Enum<E>> List<E> choices(E[] all, String list) {
        List<String> names = Stream.of(all)
                .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        List<E> chosen = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            if (!names.contains(name)) {
                throw new IllegalArgumentException(name + " is none of " + String.join(", ", names));
            }
            chosen.add(all[names.indexOf(name)]);
        }
        return chosen;
    }
}
