import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream

def releases = new File(localRepositoryPath, 'it/released-baseline')
new File(releases, '1').mkdirs()
new File(releases, 'maven-metadata-local.xml').text =
        '<metadata><versioning><versions><version>1</version><version>1.1-SNAPSHOT</version></versions></versioning></metadata>'
new ZipOutputStream(new FileOutputStream(new File(releases, '1/released-baseline-1.jar'))).withCloseable { jar ->
    new File(basedir, 'released/xsd').eachFile { schema ->
        jar.putNextEntry(new ZipEntry('xsd/' + schema.name))
        jar.write(schema.bytes)
    }
}
return true
