<Depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:x" grade="good" motto="a&#x9;&quot;b&#xA;" x:code="x:7">
  <Name>Dock  &amp; &lt;yard&gt;&#xD;😀</Name>
  <Opened xsi:nil="true"/>
  <Grade>poor</Grade>
  <Phone>555</Phone>
  <Level>1</Level>
  <Level xsi:nil="true"/>
  <Level xmlns:xsd="http://www.w3.org/2001/XMLSchema" xsi:type="xsd:short">03</Level>
  <Crates>
    <Crate id="1">
      <Quantity>2</Quantity>
      <Weight>1.5</Weight>
      <Seal>AQID</Seal>
    </Crate>
    <Crate id="2">
      <Quantity>3</Quantity>
      <Weight>1E-7</Weight>
      <Label> </Label>
    </Crate>
  </Crates>
  <Vehicle xsi:type="Truck" plate="T-1" axles="3"/>
  <Door width="0.9"/>
  <Gate/>
  <Note>Mind <b>the</b> <n>2</n> steps</Note>
  <Annex>
    <Annex/>
  </Annex>
  <x:extra xmlns:s="http://www.w3.org/2001/XMLSchema" a="2" z="1">text<x:inner/><plain xmlns=""/></x:extra>
</Depot>
