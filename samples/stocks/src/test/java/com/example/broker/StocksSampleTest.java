package com.example.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class StocksSampleTest {
    private static final int NO_DOTNET = 3;

    @Test
    void printsWhatTheReadmeShows() throws Exception {
        ProcessBuilder run = new ProcessBuilder("./run", "--no-build").redirectError(ProcessBuilder.Redirect.INHERIT);
        run.environment().put("SAMPLE_CLASSPATH", System.getProperty("java.class.path"));
        Process process = run.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assumeTrue(process.waitFor() != NO_DOTNET || "true".equals(System.getenv("CI")), "no .NET toolchain");

        assertThat(process.exitValue()).isZero();
        assertThat(Files.readString(Path.of("README.md"))).endsWith("run\n" + out.indent(4));
    }
}
