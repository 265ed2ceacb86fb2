package io.github.xsdtwin.servicetests.bench;

import io.github.xsdtwin.services.http.HttpTransport;
import io.github.xsdtwin.services.tcp.TcpTransport;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Runs the contenders in turns and prints a table. It exits with 1 if a reply was lost or mixed up. */
public final class ServicesBenchmark {
    private ServicesBenchmark() {}

    /** The arguments are the calls in a round, the rounds, and the items in an order. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int calls = Integer.parseInt(arguments[0]);
        int rounds = Integer.parseInt(arguments[1]);
        int items = Integer.parseInt(arguments[2]);
        System.out.printf(
                Locale.ROOT,
                "%d clients, %d rounds of %,d calls, requests of %,d bytes, %d cores, Java %s%n%n",
                Load.CLIENTS,
                rounds,
                calls,
                BareLoad.envelope(items).content().length,
                Runtime.getRuntime().availableProcessors(),
                Runtime.version());
        System.out.println(
                "| Server | Calls a second | Server CPU a call, microseconds | Live heap first and last, MiB | Lost or mixed up |");
        System.out.println("|---|---|---|---|---|");
        long wrong;
        double ratio;
        try (Contender cxf = new Contender(
                        "CXF on Jetty, bare clients", BenchServer.Kind.CXF, uri -> new BareLoad(uri, items));
                Contender ours = new Contender(
                        "SoapServer, bare clients", BenchServer.Kind.SOAP, uri -> new BareLoad(uri, items))) {
            // The compiler shares the cores with the load, and needs this long to finish with CXF.
            wrong = race(List.of(cxf, ours), 3 * calls, calls, rounds);
            ratio = ours.rate() / cxf.rate();
        }
        try (Contender soap = new Contender(
                        "SoapServer, our gateway",
                        BenchServer.Kind.SOAP,
                        uri -> new GatewayLoad(new HttpTransport(uri), items));
                Contender tcp = new Contender(
                        "TcpServer, our gateway",
                        BenchServer.Kind.TCP,
                        uri -> new GatewayLoad(new TcpTransport(uri), items))) {
            wrong += race(List.of(soap, tcp), calls / 2, calls, 1);
        }
        System.out.printf(Locale.ROOT, "%nSoapServer handles %.2f times the calls a second of CXF.%n", ratio);
        System.exit(wrong == 0 ? 0 : 1);
    }

    /** Returns the number of calls that did not get their own reply. */
    private static long race(List<Contender> contenders, int warmUpCalls, int calls, int rounds)
            throws IOException, InterruptedException {
        for (Contender contender : contenders) {
            contender.warmUp(warmUpCalls);
        }
        for (int round = 0; round < rounds; round++) {
            for (Contender contender : contenders) {
                contender.measure(calls);
            }
        }
        contenders.forEach(contender -> System.out.println(contender.row()));
        return contenders.stream().mapToLong(Contender::wrong).sum();
    }
}
