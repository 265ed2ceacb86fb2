def own = ['pom.xml', 'it/shop/Mine.java', 'invoker.properties'].collect { new File(basedir, it) }
own.each { it.lastModified = 1000000 }
context.own = own.collectEntries { [it, it.text] }
return true
