assert new File(basedir, 'it/shop/Order.java').exists()

def schema = new File(basedir, 'src/main/xsd/shop.xsd')
schema.text = schema.text.replace('Order', 'Invoice')
return true
