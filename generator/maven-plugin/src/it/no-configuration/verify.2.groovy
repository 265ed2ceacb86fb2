def generated = new File(basedir, 'target/generated-sources/xsdtwin/it')
def log = new File(basedir, 'build.log').text
assert log.count('The generated files are up to date.') == 1
assert log.contains('xsdtwin:check')
generated.eachFileRecurse { assert it.lastModified() == 1000000 }
assert new File(basedir, 'target/classes/it/order/Order.class').exists()

def imported = new File(basedir, 'imported/common.xsd')
imported.text = imported.text.replace('City', 'Town')
return true
