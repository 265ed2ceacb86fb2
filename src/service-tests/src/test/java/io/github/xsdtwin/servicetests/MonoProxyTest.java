package io.github.xsdtwin.servicetests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.toolchain.ProcessResult;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An ASMX-style proxy, which Mono's wsdl tool makes from what the running server publishes. */
class MonoProxyTest {
    @Test
    void itCallsOurJavaServer(@TempDir Path folder) {
        Programs.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry, "wsdl"))
                        .filter(Files::isExecutable)
                        .findFirst(),
                "Mono's wsdl tool");
        String program =
                Programs.MODULE.resolve("src/test/csharp/proxy/Program.cs").toString();
        try (Server server = Side.JAVA.serve(Wire.HTTP)) {
            run(folder, "wsdl", "-nologo", "-o:Proxy.cs", server.uri() + "?wsdl");
            run(folder, "mcs", "-r:System.Web.Services", "-out:Client.exe", "Proxy.cs", program);
            assertThat(run(folder, "mono", "Client.exe").lines())
                    .containsExactly("3 tea for Ann, tracked as T-tea", "BARE", "Server: sold out <&>, 1 left");
            server.await("announce news");
            assertThat(server.events()).contains("ping");
        }
    }

    private static String run(Path folder, String... command) {
        return ProcessResult.of(new ProcessBuilder(command).directory(folder.toFile()), Waiting.PATIENCE)
                .outputOrThrow();
    }
}
