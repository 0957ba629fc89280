<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="footer_links">
      <block name="contact-us-link" class="Cerise\Framework\View\Element\Html\Link\Current" ifconfig="contact/contact/enabled">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Contact us</argument>
          <argument name="path" xsi:type="string">contact</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
