package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** The documents of a workload that every library writes back whole, and the bytes that xsdtwin writes for them. */
record KeptDocuments(List<Path> documents, long bytesWritten) {
    /** Prints why any other document does not count. */
    static KeptDocuments of(Contract contract, Workload workload, List<WorkerProcess> workers)
            throws IOException, XMLStreamException {
        Content content = new Content(contract);
        List<Path> documents = new ArrayList<>();
        long bytesWritten = 0;
        for (Path document : workload.documents()) {
            try {
                long size = 0;
                for (WorkerProcess worker : workers) {
                    byte[] copy = wholeCopy(worker, contract, document, content);
                    size += worker.library == Library.XSDTWIN ? copy.length : 0;
                }
                documents.add(document);
                bytesWritten += size;
            } catch (Commands.Failure failure) {
                System.out.printf(
                        "%nLeft out of %s: %s, as %.300s%n",
                        workload.name(), document.getFileName(), failure.getMessage());
            }
        }
        return new KeptDocuments(documents, bytesWritten);
    }

    private static byte[] wholeCopy(WorkerProcess worker, Contract contract, Path document, Content content)
            throws IOException, XMLStreamException {
        byte[] copy = worker.copy(contract, document);
        byte[] xml = worker.library == Library.JSON ? JsonCodec.toXml(copy) : copy;
        String difference = content.firstDifference(Files.readAllBytes(document), xml);
        if (difference != null) {
            throw new Commands.Failure(worker.library.label + " " + difference);
        }
        return copy;
    }
}
