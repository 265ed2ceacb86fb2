assert new File(basedir, 'target/classes/it/shop/ShopContract.class').exists()
assert new File(basedir, 'target/classes/it/bank/BankContract.class').exists()
