<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\App\FrontController">
    <arguments>
      <argument name="filters" xsi:type="array">
        <item name="formRedirect" xsi:type="object" sortOrder="900">Cerise\UiForm\Model\RedirectAsJson</item>
      </argument>
    </arguments>
  </type>
</config>
