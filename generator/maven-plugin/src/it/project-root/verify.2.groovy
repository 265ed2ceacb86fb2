def log = new File(basedir, 'build.log').text
assert log.contains('Order.java: left over') && log.contains('Invoice.cs: missing')
assert log.contains('run: mvn xsdtwin:generate@committed')
assert !new File(basedir, 'it/shop/Invoice.java').exists()
