<xsdtwin version="1">
  <name>Order</name>
  <csharp out="target/csharp" runtime="false"/>
  <namespace uri="urn:it:common" external="true" java-package="com.example.common" csharp-namespace="Example.Common"/>
</xsdtwin>
