<?xml version="1.0"?>
<!-- Magento's form pages include this handle. The editor loads itself when a field needs it. -->
<page/>
