def generated = new File(basedir, 'target/generated-sources/xsdtwin/it')
assert !new File(generated, 'order/Obsolete.java').exists()

def schema = new File(basedir, 'src/main/xsd/order.xsd')
schema.text = schema.text.replace('c:Address', 'c:Nothing')
return true
