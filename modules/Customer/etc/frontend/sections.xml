<?xml version="1.0"?>
<config>
  <action name="*">
    <section name="messages"/>
  </action>
  <action name="customer/account"/>
  <action name="customer/privacy"/>
</config>
