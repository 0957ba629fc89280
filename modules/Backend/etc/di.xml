<?xml version="1.0"?>
<config>
  <preference for="Cerise\Framework\Authorization" type="Cerise\Backend\Model\CallerAuthorization"/>
  <virtualType name="Cerise\Backend\Block\Template" type="Cerise\Framework\View\Element\Template"/>
</config>
