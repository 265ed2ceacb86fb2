assert !new File(basedir, 'it/shop/Order.java').exists()
assert context.own.size() == 3
context.own.each { file, text -> assert file.text == text && file.lastModified() == 1000000 }
return true
