assert new File(basedir, 'build.log').text.contains('waived: No SKU is that long.')
assert new File(basedir, 'target/drift.json').text.contains('"backward": "waived"')
