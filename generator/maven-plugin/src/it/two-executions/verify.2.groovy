def names = []
new File(basedir, 'target').eachFileRecurse { names << it.name }
assert names.containsAll(['StoreContract.java', 'StoreContract.cs', 'BankContract.java', 'BankContract.cs'])
assert names.disjoint(['ShopContract.java', 'ShopContract.cs'])
assert new File(basedir, 'build.log').text.count('The generated files are up to date.') == 1
