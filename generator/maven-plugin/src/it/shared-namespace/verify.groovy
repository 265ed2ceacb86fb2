import io.github.xsdtwin.output.GeneratedFile
import io.github.xsdtwin.toolchain.CSharpUnit
import io.github.xsdtwin.toolchain.DotNet

def csharp = { String module ->
    def files = []
    new File(basedir, module).eachFileRecurse {
        if (it.name.endsWith('.cs')) {
            files << new GeneratedFile(basedir.toPath().relativize(it.toPath()).toString(), it.getText('UTF-8'))
        }
    }
    files
}

assert new File(basedir, 'order/target/xsdtwin/default.properties').text.contains('common-1.jar')
new File(basedir, 'order/target').eachFileRecurse { assert !it.name.startsWith('Address') }

def jars = ['common', 'order'].collect { new File(basedir, "$it/target/$it-1.jar").toURI().toURL() }
def xml = new URLClassLoader(jars as URL[], DotNet.classLoader).withCloseable { it.loadClass('app.Main').run() }
assert xml.contains('City>Oslo<')

def dotNet = DotNet.find()
assert dotNet.present || System.getenv('CI') != 'true'
if (dotNet.present) {
    def work = new File(basedir, 'dotnet').toPath()
    def common = dotNet.get().compile(CSharpUnit.library('Common', csharp('common')), work.resolve('common'))
    def order = dotNet.get().compile(CSharpUnit.program('Order', csharp('order')).referencing(common), work.resolve('order'))
    assert order.run().outputOrThrow() == xml
}
