<?xml version="1.0" encoding="UTF-8"?>
<!-- The launcher generates warm-up.xsd with these settings once, to learn which classes a run loads. -->
<xsdtwin version="1">
  <name>WarmUp</name>
</xsdtwin>
