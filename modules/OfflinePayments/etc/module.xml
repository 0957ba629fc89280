<?xml version="1.0"?>
<config>
  <module name="Cerise_OfflinePayments">
    <sequence>
      <module name="Cerise_Payment"/>
    </sequence>
  </module>
</config>
