def generated = new File(basedir, 'target/generated-sources/xsdtwin/it')
assert new File(generated, 'common/Address.java').text.contains('getTown')
assert new File(generated, 'order/Obsolete.java').lastModified() == 1000000

def schema = new File(basedir, 'src/main/xsd/order.xsd')
schema.text = schema.text.replace('<xs:complexType name="Obsolete"/>', '')
return true
