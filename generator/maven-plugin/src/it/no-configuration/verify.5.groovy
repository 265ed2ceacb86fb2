def generated = new File(basedir, 'target/generated-sources/xsdtwin/it')
assert new File(basedir, 'build.log').text =~ /order\.xsd:6:\d+: error: .*Nothing/
assert new File(generated, 'order/Order.java').exists()
