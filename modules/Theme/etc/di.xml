<?xml version="1.0"?>
<config>
  <virtualType name="Cerise\Framework\View\Element\Html\Link" type="Cerise\Theme\Block\Element\Link"/>
  <virtualType name="Cerise\Framework\View\Element\Html\Link\Current" type="Cerise\Theme\Block\Element\Link"/>
  <virtualType name="Cerise\Framework\View\Element\Html\Links" type="Cerise\Theme\Block\Element\Links"/>
  <virtualType name="Cerise\Framework\View\Element\Messages" type="Cerise\Theme\Block\Element\Messages"/>
  <virtualType name="Cerise\Framework\View\Element\Text" type="Cerise\Theme\Block\Element\Text"/>
  <virtualType name="Cerise\Framework\View\Element\Text\ListText" type="Cerise\Theme\Block\Element\ListText"/>
</config>
