assert new File(basedir, 'build.log').text.contains('two executions generate a contract named Bank')
