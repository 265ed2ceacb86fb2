<?xml version="1.0" encoding="utf-8"?>
<Depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:x"
       xmlns:s="http://www.w3.org/2001/XMLSchema" grade="good" motto="a&#9;&quot;b&#10;" x:code="x:7">
  <Name>Dock <!-- split --> &amp; <![CDATA[<yard>]]>&#13;&#x1F600;</Name>
  <Opened xsi:nil="true"/>
  <Grade> poor </Grade>
  <Phone>555</Phone>
  <Level>1</Level>
  <Level xsi:nil="1"/>
  <Level xsi:type="s:short">0<!-- split -->3</Level>
  <Crates>
    <Crate id="1"><Quantity>2</Quantity><Weight/><Seal>AQID</Seal></Crate>
    <Crate id="2"><Quantity>3</Quantity><Weight>1e-7</Weight><Label> </Label></Crate>
  </Crates>
  <Vehicle xsi:type="Truck" plate="T-1" axles="3"/>
  <Door width="0.9"/>
  <Gate/>
  <Note>Mind <b>the</b> <n>2</n> steps</Note>
  <Annex><Annex/></Annex>
  <x:extra z="1" a="2">text<x:inner/><plain xmlns=""/></x:extra>
</Depot>
