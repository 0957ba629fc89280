<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\App\FrontController">
    <plugin name="contentSecurityPolicy" type="Cerise\Csp\Plugin\SendPolicy"/>
  </type>
</config>
