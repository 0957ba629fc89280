<?xml version="1.0"?>
<config>
  <default>
    <payment>
      <stripe>
        <active>0</active>
        <title translate="true">Credit or debit card</title>
        <instructions translate="true">You will pay on Stripe's secure page, and then come back here.</instructions>
        <payment_action>authorize_capture</payment_action>
        <allowspecific>0</allowspecific>
      </stripe>
    </payment>
  </default>
</config>
