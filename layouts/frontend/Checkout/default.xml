<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="header-wrapper">
      <block name="minicart" as="minicart" template="Cerise_Checkout::cart/minicart" after="logo">
        <arguments>
          <argument name="jsLayout" xsi:type="array">
            <item name="components" xsi:type="array">
              <item name="minicart_content" xsi:type="array">
                <item name="component" xsi:type="string">Cerise_Checkout/js/view/minicart</item>
              </item>
            </item>
          </argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
