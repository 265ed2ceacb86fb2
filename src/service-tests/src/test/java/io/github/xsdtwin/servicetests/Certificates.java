package io.github.xsdtwin.servicetests;

import io.github.xsdtwin.toolchain.ProcessResult;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Self-signed keys, made afresh for each run. */
final class Certificates {
    private static final String PASSWORD = "test-only";

    private Certificates() {}

    static Path create(Path file, String subjectName) {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        // Mono opens only the older ciphers of PKCS #12.
        List<String> command = new ArrayList<>(List.of(keytool, "-J-Dkeystore.pkcs12.legacy", "-genkeypair"));
        command.addAll(List.of("-keyalg", "RSA", "-dname", "CN=test", "-ext", "san=" + subjectName));
        command.addAll(List.of("-keystore", file.toString(), "-storepass", PASSWORD));
        ProcessResult.of(new ProcessBuilder(command), Waiting.PATIENCE).outputOrThrow();
        return file;
    }

    /** Returns a context that trusts the certificate in the file, and may also hold its key. */
    static SSLContext context(Path file, boolean withKey) {
        try {
            KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, PASSWORD.toCharArray());
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(withKey ? keys.getKeyManagers() : null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
