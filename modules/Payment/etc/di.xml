<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Payment\Api\PaymentMethods" type="Cerise\Payment\Model\MethodPool"/>
  <virtualType name="Cerise\Payment\Model\Config\Source\Allspecificcountries" type="Cerise\Quote\Model\Config\Source\Allspecificcountries"/>
</config>
