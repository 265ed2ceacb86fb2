def log = new File(basedir, 'build.log').text
assert log =~ /types\.xsd:2:\d+: error: breaks backward: the type Sku .* \[value-narrowed]/
assert log =~ /old: .*released-baseline-1\.jar!\/xsd\/types\.xsd:2/
assert new File(basedir, 'target/xsdtwin-witnesses/default-cli/backward').listFiles()*.text.any { it.contains('sku="aaaaaaaaa"') }

def fingerprint = (new File(basedir, 'target/drift.json').text =~ /"fingerprint": "(\w+)"/)[0][1]
new File(basedir, 'waivers.xml').text =
        "<waivers version='1'><waiver fingerprint='$fingerprint' reason='No SKU is that long.'/></waivers>"
return true
