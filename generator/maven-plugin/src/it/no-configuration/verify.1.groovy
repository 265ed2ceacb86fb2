def generated = new File(basedir, 'target/generated-sources/xsdtwin/it')
assert new File(generated, 'order/Obsolete.java').exists()
assert new File(basedir, 'target/classes/app/Main.class').exists()

// A new time on a schema is no change, and the compiler still has to find the generated sources.
generated.eachFileRecurse { it.lastModified = 1000000 }
new File(basedir, 'src/main/xsd/order.xsd').lastModified = System.currentTimeMillis()
assert new File(basedir, 'target/classes').deleteDir()
return true
