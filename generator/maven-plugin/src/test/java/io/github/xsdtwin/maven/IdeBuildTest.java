package io.github.xsdtwin.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Runs the goal as m2e does: again and again on one project, with a build context that stands for the workspace. */
class IdeBuildTest {
    @TempDir
    Path dir;

    private final MavenProject project = new MavenProject();
    private final List<File> refreshed = new ArrayList<>();
    private final Map<File, Integer> markedLines = new HashMap<>();
    private final Map<Object, Object> values = new HashMap<>();

    @BeforeEach
    void setUp() throws IOException {
        project.setFile(dir.resolve("pom.xml").toFile());
        project.getBuild().setDirectory(dir.resolve("target").toString());
        Files.createDirectories(dir.resolve("src/main/xsd"));
        schema("order.xsd", "Order", "xs:string");
    }

    @Test
    void onlyABuildThatChangesFilesAsksForAnother() throws Exception {
        mojo().execute();
        assertThat(refreshed).containsExactly(sourceRoot().toFile());

        refreshed.clear();
        mojo().execute();
        Files.writeString(dir.resolve("src/main/xsd/order.xsd"), "<!-- -->", StandardOpenOption.APPEND);
        mojo().execute();
        assertThat(refreshed).isEmpty();
    }

    @Test
    void anErrorIsMarkedAtItsLineUntilItIsUndone() throws Exception {
        mojo().execute();
        Path schema = schema("order.xsd", "Order", "xs:nothing");
        assertThatThrownBy(() -> mojo().execute()).isInstanceOf(MojoFailureException.class);
        assertThat(markedLines).containsExactly(Map.entry(schema.toFile(), 2));

        schema("order.xsd", "Order", "xs:string");
        mojo().execute();
        assertThat(markedLines).isEmpty();
    }

    @Test
    void aNewSchemaAndADeletedOutputAreNoticed() throws Exception {
        Path contract = sourceRoot().resolve("shop/OrderContract.java");
        mojo().execute();
        Files.delete(contract);
        mojo().execute();
        assertThat(contract).exists();

        schema("order-return.xsd", "Refund", "xs:int");
        mojo().execute();
        assertThat(contract).content().contains("refund()");
    }

    @Test
    void skippingStillRegistersTheSourceRoot() throws Exception {
        GenerateMojo mojo = mojo();
        mojo.skip = true;

        mojo.execute();

        assertThat(project.getCompileSourceRoots()).containsExactly(sourceRoot().toString());
        assertThat(sourceRoot()).doesNotExist();
    }

    private Path sourceRoot() {
        return dir.resolve("target/generated-sources/xsdtwin");
    }

    private Path schema(String file, String element, String type) throws IOException {
        return Files.writeString(
                dir.resolve("src/main/xsd").resolve(file),
                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:shop'>\n"
                        + "<xs:element name='" + element + "' type='" + type + "'/></xs:schema>");
    }

    private GenerateMojo mojo() {
        MojoDescriptor descriptor = new MojoDescriptor();
        descriptor.setPluginDescriptor(new PluginDescriptor());
        descriptor.getPluginDescriptor().setArtifacts(List.of());
        GenerateMojo mojo = new GenerateMojo(null, workspace());
        mojo.project = project;
        mojo.execution = new MojoExecution(descriptor, "default");
        return mojo;
    }

    private BuildContext workspace() {
        return (BuildContext) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BuildContext.class},
                (proxy, method, args) -> switch (method.getName()) {
                    case "refresh" -> refreshed.add((File) args[0]);
                    case "addMessage" -> markedLines.put((File) args[0], (Integer) args[1]);
                    case "removeMessages" -> markedLines.remove((File) args[0]);
                    case "getValue" -> values.get(args[0]);
                    case "setValue" -> values.put(args[0], args[1]);
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }
}
